import { UsageError } from '../../core/errors';
import { type Schema, pickOptions } from '../../core/options';
import { counted, quoted } from '../../core/wording';
import type { Command } from '../command-contract';
import { checkFolder, outFolder, requireInputs, writeFolder } from '../command-steps';
import { availableFiles } from '../contract';
import { topics } from '.';
import { MALLET_ALIASES, modelFlags, rowsInYears } from './command-flags';
import { topicOptions } from './options';

const USUAL_FILES = [
  'topic-keys.txt',
  'doc-topics.txt',
  'state.gz',
  'summary.json',
  'word-topic-counts.txt',
  'diagnostics.xml',
  'model.topics',
];

const flags = {
  ...modelFlags,
  files: {
    kind: 'text',
    label: 'File names',
    help: `The files to write, with commas between, or all. The default is ${USUAL_FILES.join(', ')}.`,
    default: undefined,
  },
} as const satisfies Schema;

function wantedFiles(list: string | undefined): string[] {
  const known = Object.keys(topics.files);
  if (list === undefined || list === 'all') return list ? known : USUAL_FILES;
  const names = list.split(',').map((name) => name.trim());
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new UsageError(`There is no file ${quoted(unknown)}. The files are ${known.join(', ')}.`);
  return names;
}

export const topicsCommand: Command<typeof flags> = {
  name: 'topics',
  summary: 'Fit a topic model, and write MALLET’s files.',
  readsCorpus: true,
  flags,
  aliases: MALLET_ALIASES,

  async run(given, inputs, host) {
    requireInputs(inputs);
    const [folder, wanted] = [outFolder(host), wantedFiles(given.files)];
    const corpus = await host.readCorpus(inputs);
    checkFolder(host, wanted);
    const options = { ...pickOptions(topicOptions, given), seed: host.shared.seed };
    const result = await host.run(topics.run, {
      corpus,
      options,
      rows: rowsInYears(corpus, given),
    });
    const names = availableFiles(topics, result).filter((name) => wanted.includes(name));
    await writeFolder(host, topics, result, { names, corpus });
    host.note(
      `Fitted ${counted(result.model.topics, 'topic')} to ${counted(result.units.types.length, 'token')}; the files are in ${folder}.`,
    );
  },
};
