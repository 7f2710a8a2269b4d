import { UsageError } from '../../core/errors';
import { type Schema, pickOptions } from '../../core/options';
import { counted, withCommas } from '../../core/wording';
import type { Command } from '../command-contract';
import { checkFolder, outFolder, requireInputs, writeFolder } from '../command-steps';
import { topics } from '.';
import { MALLET_ALIASES, modelFlags, rowsInYears } from './command-flags';
import { topicOptions } from './options';
import { MOST_PICTURED } from './picture-options';

const FILES = ['transitions.csv', 'transitions.json', 'transitions.dot', 'topic-keys.txt'];

const flags = {
  ...modelFlags,
  unit: { ...modelFlags.unit, default: 'sentences' },
  links: {
    kind: 'integer',
    label: 'Links',
    help: 'How many links the graph has at most. The default is two for each topic, up to 40.',
    default: undefined,
    min: 1,
  },
  measure: {
    kind: 'choice',
    label: 'Measure',
    help: 'What makes a link of the graph strong: its probability, or that over the next topic’s share.',
    choices: { probability: 'Probability', lift: 'Lift' },
    default: 'probability',
  },
} as const satisfies Schema;

export const transitionsCommand: Command<typeof flags> = {
  name: 'transitions',
  summary: 'Find which topic follows which, from sentence to sentence.',
  readsCorpus: true,
  flags,
  aliases: MALLET_ALIASES,

  async run(given, inputs, host) {
    requireInputs(inputs);
    const folder = outFolder(host);
    if (given.topics > MOST_PICTURED)
      throw new UsageError(`The matrix is for up to ${withCommas(MOST_PICTURED)} topics.`);
    const corpus = await host.readCorpus(inputs);
    checkFolder(host, FILES);
    const options = { ...pickOptions(topicOptions, given), seed: host.shared.seed };
    const rows = rowsInYears(corpus, given);
    const result = await host.run(topics.run, { corpus, options, rows });
    const state = { sequence: { links: given.links, measure: given.measure } };
    await writeFolder(host, topics, result, { names: FILES, state, corpus });
    host.note(`Followed ${counted(result.model.topics, 'topic')}; the files are in ${folder}.`);
  },
};
