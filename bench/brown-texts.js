import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from './measure.js';

/** Copies of a text, each with its own spelling of all but the `shared` commonest words. */
export function multiplied(text, copies, shared = 100) {
  const original = readFileSync(text, 'utf8');
  const counts = new Map();
  for (const word of original.match(/\S+/g)) counts.set(word, (counts.get(word) ?? 0) + 1);
  const common = new Set(
    [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a)).slice(0, shared),
  );
  const path = join(scratch, `${copies}-${shared}.txt`);
  for (let copy = 0; copy < copies; copy++) {
    writeFileSync(
      path,
      original.replace(/\S+/g, (word) => (common.has(word) ? word : `${word}_${copy}`)),
      { flag: 'a' },
    );
  }
  return path;
}
