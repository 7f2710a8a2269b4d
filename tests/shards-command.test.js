import {
  copyFileSync,
  readFileSync,
  renameSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from './support/command';
import { madeUses, sensevalOf } from './support/made-senses';
import { blobsCsv } from './support/plain-mixtures';
import { reviewsCsv } from './support/reviews';
import { classText } from './support/texts';

const TEXT = classText({ tokens: 3000, types: 200 }).join(' ');
const FILES = {
  'reviews.csv': reviewsCsv(60),
  'line.xml': sensevalOf(madeUses(60)),
  'blobs.csv': blobsCsv(
    [
      [0, 0],
      [3, 3],
      [0, 4],
    ],
    20,
  ),
};

// Sweeps are run in shards-schedulers.test.js.
test.each([
  ['code --train reviews.csv --folds 3', '2 of 3'],
  ['discriminate line.xml --prefix p --cluststop gap --B 3', '2 of 3'],
  ['discriminate line.xml --prefix p --clmethod direct --clusters 7 --ntrials 30', '8 of 16'],
  ['mixture blobs.csv --starts 30 --iterations 20 --model gaussian', '2 of 3'],
])('%s: two shards give the files and words of one run', (line, share) => {
  const folder = folderWith(FILES);
  expect(folder.run(`${line} --out a --shard 1/2 --threads 1`).status).toBe(0);
  expect(folder.run(`${line} --out a --shard 2/2`).stderr).toContain(`did ${share} tasks`);
  expect(folder.list()).not.toContain('a');
  const merged = folder.run(`${line} --out a --merge 2`);
  renameSync(join(folder.path, 'a'), join(folder.path, 'merged'));
  const { stdout, stderr } = folder.run(`${line} --out a`);
  expect(merged).toMatchObject({ status: 0, stdout, stderr });
  expect(folder.checksums('merged')).toEqual(folder.checksums('a'));
});

test('each shard that is wrong is named with its cause and its command', () => {
  const folder = folderWith({ 'a.txt': TEXT });
  const at = (name) => join(folder.path, name);
  const brown = (flags) => folder.run(`brown --text a.txt --a 5 --comment it's ${flags}`);
  for (const shard of [1, 2, 3, 8]) brown(`--shard ${shard}/8`);
  brown('--shard 4/8 --case lower');
  truncateSync(at('shards/2-of-8.shard'), 1000);
  const bytes = readFileSync(at('shards/3-of-8.shard'));
  bytes[bytes.length - 1] ^= 1;
  writeFileSync(at('shards/3-of-8.shard'), bytes);
  copyFileSync(at('shards/1-of-8.shard'), at('shards/5-of-8.shard'));
  rmSync(at('a.txt'));
  expect(brown('--shard=6/8')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Shard 6\/8 failed\. To rerun it: .*'s' --shard 6\/8\n/),
  });
  // Of the same length, and different only in the last shard's part.
  writeFileSync(at('a.txt'), TEXT.replace(/w(\d+)$/, 'v$1'));

  const causes = [
    'it is cut short.',
    'a checksum does not match.',
    'it was made from other input or options.',
    'its file holds shard 1/8.',
    'it failed: a.txt: no such file or directory. Check the path.',
    'it is missing.',
    'it was made from other input or options.',
  ];
  const { status, stderr } = brown('--merge 8');
  expect([status, ...stderr.split('\n').slice(1, -1)]).toEqual([
    1,
    ...causes.flatMap((cause, at) => [
      `Shard ${at + 2}/8: ${cause}`,
      `  lexiscope brown --text a.txt --a 5 --comment 'it'\\''s' --shard ${at + 2}/8`,
    ]),
    'lexiscope: shards: nothing was merged. Shards to rerun: 2,3,4,5,6,7,8',
  ]);
  expect(folder.list()).toEqual(['a.txt', 'shards']);
  expect(brown('--merge 4').stderr).toMatch(/none of the 4 shards.*give --merge 8/);
  brown('--shard 6/8');
  expect(folder.list('shards')).not.toContain('6-of-8.failed');
});

test.each([
  ['sweep reviews.csv --shard 0/4', 2, /I from 1 to N/],
  ['sweep reviews.csv --shard 1/4 --merge 4', 2, /either --shard/],
  ['sweep reviews.csv --merge 4', 1, /--shard 1\/4\n.*none of the 4 shards.*rerun: 1-4\n$/],
  ['code --train reviews.csv --out a --folds 0 --shard 1/2', 2, /folds of cross-validation/],
  ['discriminate line.xml --shard 1/2', 2, /references of --cluststop gap/],
  ['discriminate line.xml --clmethod direct --clusters 1 --shard 1/2', 2, /nothing can be cut/],
  ['mixture blobs.csv --out a --shard 1/2', 2, /--starts above 12/],
  ['brown reviews.csv --shard 1/2', 2, /Give --tokenizer/],
  ['brown --text reviews.csv --plen 2 --shard 1/2', 2, /--plen must be 1/],
  ['brown --counts reviews.csv', 1, /reviews.csv: it is not a counts file/],
])('%s is refused', (line, status, message) => {
  const folder = folderWith(FILES);
  expect(folder.run(line)).toMatchObject({ status, stderr: expect.stringMatching(message) });
  expect(folder.list()).toEqual(Object.keys(FILES).sort());
});
