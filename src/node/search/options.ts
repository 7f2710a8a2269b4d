import type { Schema, Values } from '../../core/options';

export const searchOptions = {
  query: {
    kind: 'text',
    label: 'Query',
    help: 'Which documents to read from a search server, in Lucene’s syntax or as Elasticsearch’s JSON. The default is all; a ?q= in the address wins.',
    default: undefined,
  },
  fields: {
    kind: 'text',
    label: 'Field names',
    help: 'The fields to fetch from a search server beside the text, with commas between. The default is all.',
    default: undefined,
  },
  engine: {
    kind: 'choice',
    label: 'Engine',
    help: 'The kind of search server. The default is solr for an address with /solr/ in it.',
    choices: { elasticsearch: 'Elasticsearch', opensearch: 'OpenSearch', solr: 'Solr' },
    aliases: { elastic: 'elasticsearch' },
    default: undefined,
  },
  pageSize: {
    kind: 'integer',
    label: 'Page size',
    help: 'How many documents to ask a search server for at once.',
    default: 1000,
    min: 1,
    max: 10_000,
  },
  retries: {
    kind: 'integer',
    label: 'Retries',
    help: 'How often to ask a search server again after a failure that may pass.',
    default: 6,
    min: 0,
    max: 100,
  },
  timeout: {
    kind: 'number',
    label: 'Seconds',
    help: 'How many seconds to wait for each answer of a search server.',
    default: 120,
    min: 0,
    aboveMin: true,
    max: 3600,
  },
} as const satisfies Schema;

export type SearchOptions = Partial<Values<typeof searchOptions>>;
