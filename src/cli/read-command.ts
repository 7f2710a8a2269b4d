import type { Command } from '../analyses/command-contract';
import { UsageError } from '../core/errors';
import { type Corpus, documentsOf } from '../corpus/table';

const BATCH_CHARACTERS = 1 << 16;

function* jsonLines(corpus: Corpus): Generator<string> {
  let batch = '';
  for (const record of documentsOf(corpus)) {
    batch += `${JSON.stringify(record)}\n`;
    if (batch.length < BATCH_CHARACTERS) continue;
    yield batch;
    batch = '';
  }
  yield batch;
}

export const readCommand: Command = {
  name: 'read',
  summary: 'Print what the page would load: a JSON line for each document.',
  readsCorpus: true,
  flags: {},

  async run(_flags, inputs, host) {
    if (inputs.length === 0)
      throw new UsageError('Name a file or folder to read, or - for standard input.');
    await host.print(jsonLines(await host.readCorpus(inputs)), host.shared.out);
  },
};
