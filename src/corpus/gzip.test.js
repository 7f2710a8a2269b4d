import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unzipped } from './gzip';
import { readAll } from './streams';

async function unpack(bytes, step = bytes.length) {
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += step) yield bytes.subarray(at, at + step);
  }
  return Buffer.from(await readAll(await unzipped(chunks())));
}

const members = fc.array(fc.string({ maxLength: 200 }), { minLength: 1, maxLength: 4 });
const packed = (texts) => Buffer.concat(texts.map((text) => gzipSync(text)));

test('any members are read, however the stream is cut, and with a line break or padding after them', async () => {
  const property = fc.asyncProperty(
    members,
    fc.integer({ min: 1, max: 90 }),
    fc.constantFrom('', '\n', '\r\n', '\0', '\0'.repeat(5), '\0'.repeat(700)),
    async (texts, step, stray) => {
      const bytes = Buffer.concat([packed(texts), Buffer.from(stray)]);
      expect(String(await unpack(bytes, step))).toBe(texts.join(''));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

test('zeros within the data are not taken for padding', async () => {
  const text = Buffer.concat([Buffer.from('a'), Buffer.alloc(200_000)]);
  expect((await unpack(gzipSync(text, { level: 0 }), 5000)).equals(text)).toBe(true);
});

test('a checksum is found behind a header with the longest extras', async () => {
  const second = gzipSync('second');
  second[3] |= 4;
  const extras = Buffer.alloc(2 + 0xffff, 0xff);
  const first = gzipSync(Buffer.alloc(600_000, 'first '), { level: 0 });
  const bytes = Buffer.concat([first, second.subarray(0, 10), extras, second.subarray(10)]);
  expect((await unpack(bytes, 5000)).equals(gunzipSync(bytes))).toBe(true);
});

test('a changed bit gives an error or the same text, never another', async () => {
  const texts = ['one word after another, and another word', 'and then a second member'];
  const bytes = packed(texts);
  // The first three bytes are what says that it is gzip.
  for (let bit = 24; bit < 8 * bytes.length; bit++) {
    const changed = Buffer.from(bytes);
    changed[bit >> 3] ^= 1 << (bit & 7);
    const outcome = await unpack(changed).then(String, ({ message }) => message);
    if (outcome !== texts.join('')) expect(outcome, `bit ${bit}`).toMatch(/gzip data is damaged/);
  }
});

test('a file that has lost its checksum is cut short', async () => {
  await expect(unpack(gzipSync('whole').subarray(0, -6))).rejects.toThrow(/cut short/);
});
