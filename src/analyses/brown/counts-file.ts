// The counts of a text as a file, from which it can be clustered again. See docs/shards.md.
import { InputError } from '../../core/errors';
import type { Job } from '../../core/jobs';
import type { Input } from '../../corpus/input';
import type { CountedText } from '../../methods/brown/units';
import { isRecord } from '../../projects/values';
import { type Kind, readContainer, writeContainer } from '../../shards/container';

const COUNTS: Kind = { name: 'counts', version: 1 };

export const writeCounts: Job<CountedText, Blob> = ({ tokens, pairs }) =>
  writeContainer(COUNTS, [{ vocabulary: tokens.vocabulary, counts: tokens.counts, pairs }]);

function textOf(name: string, values: unknown[]): CountedText {
  const [value] = values;
  if (!value) throw new InputError('it is cut short');
  if (
    values.length === 1 &&
    isRecord(value) &&
    isRecord(value.vocabulary) &&
    isRecord(value.pairs)
  ) {
    const { bytes, offsets } = value.vocabulary;
    const { firsts, seconds, counts: pairCounts } = value.pairs;
    const { counts } = value;
    const isList = (list: unknown, length: unknown): list is Uint32Array =>
      list instanceof Uint32Array && list.length === length;
    if (
      bytes instanceof Uint8Array &&
      counts instanceof Uint32Array &&
      pairCounts instanceof Uint32Array &&
      isList(offsets, counts.length + 1) &&
      isList(firsts, pairCounts.length) &&
      isList(seconds, pairCounts.length) &&
      [firsts, seconds].every((words) => words.every((word) => word < counts.length))
    ) {
      const tokens = { vocabulary: { bytes, offsets }, counts };
      return { documents: { name }, tokens, pairs: { firsts, seconds, counts: pairCounts } };
    }
  }
  throw new InputError('it does not hold words and pairs');
}

export const readCounts: Job<Input, CountedText> = async (input, context) => {
  context.progress('Reading the counts');
  try {
    const values = [];
    for await (const value of readContainer(COUNTS, input, context)) values.push(value);
    return textOf(input.name, values);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${input.name}: ${error.message}. Make it with --save-counts.`);
  }
};
