// Shards and their merge in the test's own thread, with files in memory.
import { mergeShards, runShard } from '../../src/shards/jobs';

export async function shardsOf(request, shards, context) {
  const files = [];
  for (let shard = 1; shard <= shards; shard++) {
    const { file } = await runShard({ ...request, shard, shards }, context);
    files.push({ name: `shard ${shard}`, data: new Uint8Array(await file.arrayBuffer()) });
  }
  return files;
}

export const mergeOf = (request, files, context) => mergeShards({ ...request, files }, context);

export async function inShards(request, shards, context) {
  return (await mergeOf(request, await shardsOf(request, shards, context), context)).output;
}
