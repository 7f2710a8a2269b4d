// Search servers on the command line: their addresses, their flags and those of the bulk file.
import type { Command as Program } from 'commander';
import type { Command, CommandHost } from '../analyses/command-contract';
import { UsageError } from '../core/errors';
import { type Schema, flagOf, pickOptions, resolveOptions } from '../core/options';
import type { Input } from '../corpus/input';
import { NO_COLUMN, type ReadOptions } from '../corpus/options';
import { isAddress, withoutCredentials } from '../node/search/address';
import { type SearchOptions, searchOptions } from '../node/search/options';
import { bulkOptions } from '../selection/bulk-options';
import { cancellable } from './cancelling';
import { addFlags } from './flags';
import { clearProgress, showProgress } from './status';

const bulkFlags = {
  bulk: {
    kind: 'text',
    label: 'File',
    help: 'Write the documents and their results as an Elasticsearch bulk file.',
    default: undefined,
  },
  ...bulkOptions,
} as const satisfies Schema;

/** Each address as the commands see it, and as it was written. */
const written = new Map<string, string>();

/** Nothing after this, be it the parser's errors or a command's files, can then show any. */
export function hideCredentials(words: readonly string[]): string[] {
  return words.map((word, at) => {
    const [, flag = '', value] = /^(--?[-\w]+=)?(.*)$/s.exec(word)!;
    if (!isAddress(value) || flag === '--query=' || words[at - 1] === '--query') return word;
    const shown = withoutCredentials(value);
    if (shown !== value || !written.has(shown)) written.set(shown, value);
    return flag + shown;
  });
}

function fetcher(options: SearchOptions, reading: ReadOptions): (shown: string) => Promise<Input> {
  const { textField, timeField, idField, labelField } = reading;
  const isName = (name?: string): name is string =>
    !!name && name !== NO_COLUMN && !/^\d+$/.test(name);
  const request = {
    ...options,
    field: isName(textField) ? textField : undefined,
    fields:
      options.fields && [options.fields, ...[timeField, idField, labelField].filter(isName)].join(),
  };
  // Some commands look at an input before they read it as a corpus.
  const fetched = new Map<string, Promise<Input>>();

  async function fetch(address: string): Promise<Input> {
    const { searchServer } = await import('../node/search');
    return cancellable((signal) =>
      searchServer({ ...request, address }, { signal, onProgress: showProgress }),
    ).finally(clearProgress);
  }

  return (shown) => {
    if (!fetched.has(shown)) fetched.set(shown, fetch(written.get(shown) ?? shown));
    return fetched.get(shown)!;
  };
}

interface Servers extends Pick<CommandHost, 'bulk'> {
  fetch?: (address: string) => Promise<Input>;
}

/** Adds the flags, and returns a function that gives the host what they ask for. */
export function addServerFlags(
  parser: Program,
  command: Command,
): (own: Record<string, unknown>, reading: ReadOptions) => Servers {
  // The `--query` of snippets, whose documents are the results of one, serves both purposes.
  const free = Object.entries(searchOptions).filter(
    ([name]) => !Object.hasOwn(command.flags, name),
  );
  const searching = addFlags(parser, command.readsCorpus ? Object.fromEntries(free) : {});
  const writing = addFlags(parser, command.writesBulk ? bulkFlags : {});

  return (own, reading) => {
    const [search, { bulk: path, ...options }] = [searching(), writing()];
    const idle = free.find(([name]) => name in search);
    if (idle && written.size === 0)
      throw new UsageError(
        `--${flagOf(...idle)} is for a search server, and no input is the address of one.`,
      );
    if (path === '' || (path === undefined && Object.keys(options).length > 0))
      throw new UsageError('Name the bulk file: --bulk FILE.');
    const ownQuery = pickOptions({ query: searchOptions.query }, own);
    return {
      fetch: command.readsCorpus ? fetcher({ ...ownQuery, ...search }, reading) : undefined,
      bulk:
        typeof path === 'string'
          ? { path, options: resolveOptions(bulkOptions, options) }
          : undefined,
    };
  };
}
