import type { Schema } from '../../core/options';
import type { Command } from '../command-contract';
import { checkFolder, outFolder, requireInputs } from '../command-steps';
import { norms, normsJob } from '.';
import { buildCommand, checkCommand, listsCommand } from './study-commands';
import { thresholds } from './thresholds';

const people = (help: string) =>
  ({ kind: 'text', label: 'Names', help, default: undefined }) as const;

const flags = {
  ...thresholds,
  exclude: people('Participants to exclude, separated by commas.'),
  keep: people('Participants to keep, whatever the thresholds say.'),
} as const satisfies Schema;

const scoreCommand: Command<typeof flags> = {
  name: 'norms score',
  summary: 'Score the ratings of a study. Nobody is excluded unless a flag says so.',
  readsCorpus: false,
  argument: [
    '[responses...]',
    'Response files, folders or archives of them, or tables with the columns participant, word, meaning and percent. A table of published norms among them is correlated with the result.',
  ],
  flags,

  async run({ exclude = '', keep = '', ...limits }, paths, host) {
    requireInputs(paths);
    const out = outFolder(host);
    const inputs = await host.files(paths);
    const names = Object.keys(norms.files);
    checkFolder(host, names);
    const state = { ...limits, seed: host.shared.seed };
    const request = { inputs, state, chosen: { exclude, keep }, names };
    const { files, notes } = await host.run(normsJob('score'), request);
    host.writeFiles(new Map(names.map((name, at) => [`${out}/${name}`, files[at]])));
    for (const note of notes) host.note(note);
  },
};

export const commands = [listsCommand, checkCommand, buildCommand, scoreCommand];
