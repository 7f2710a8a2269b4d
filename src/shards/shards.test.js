import fc from 'fast-check';
import { expect, test } from 'vitest';
import { context } from '../../tests/support/context';
import { inShards, mergeOf, shardsOf } from '../../tests/support/shards';
import { soloContext } from '../../workers/context';

let calls = 0;
const jobs = {
  square: ({ values }) => (calls++, { squares: values.map((value) => value * value), none: NaN }),
  async twoSteps(lists, context) {
    const square = { module: 'test', name: 'square' };
    const heard = [];
    const inputs = lists.map((values) => ({ values: Float64Array.from(values) }));
    const first = await context.spread(square, inputs, (output, at) => (heard[at] = output));
    const again = await context.spread(square, [{ values: first.map(({ none }) => none) }]);
    return { first, heard, again };
  },
};
const own = soloContext({ kernels: context.kernels }, async () => jobs);
const requestFor = (input) => ({
  job: { module: 'test', name: 'twoSteps' },
  input,
  step: 'square',
});

test('any number of shards do each task once, and merge to the output of one run', async () => {
  const lists = fc.array(fc.array(fc.double()), { maxLength: 20 });
  await fc.assert(
    fc.asyncProperty(lists, fc.integer({ min: 1, max: 7 }), async (input, count) => {
      calls = 0;
      const merged = await inShards(requestFor(input), count, own);
      expect(calls).toBe(input.length + 1);
      expect(merged).toEqual(await jobs.twoSteps(input, own));
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('no shortened, lengthened or altered shard is merged', async () => {
  const request = requestFor([[1, 2], [3]]);
  const [{ data }] = await shardsOf(request, 1, own);
  const variants = [...data.keys()].flatMap((at) => [
    data.subarray(0, at),
    data.with(at, data[at] ^ 4),
  ]);
  for (const variant of [...variants, Uint8Array.of(...data, 0)]) {
    const { output, problems } = await mergeOf(request, [{ name: 'shard', data: variant }], own);
    expect([output, problems.length]).toEqual([undefined, 1]);
  }
});

test('only the shards whose tasks have changed are named, and so is a newer format', async () => {
  const files = await shardsOf(requestFor([[1], [2], [3], [4]]), 3, own);
  files[0].data['LEXISCOPE SHARD '.length]++;
  expect((await mergeOf(requestFor([[1], [2], [3], [5]]), files, own)).problems).toEqual([
    { shard: 1, reason: 'it is in shard format 2, and this Lexiscope reads up to format 1' },
    { shard: 3, reason: 'it was made from other input or options' },
  ]);
});
