import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bestMatching } from './matching';

function bestTotal(table, taken = [], spare = Math.max(0, table.length - table[0].length)) {
  if (taken.length === table.length) return 0;
  const options = table[taken.length].flatMap((gain, column) =>
    taken.includes(column) ? [] : gain + bestTotal(table, [...taken, column], spare),
  );
  return Math.max(...options, spare > 0 ? bestTotal(table, [...taken, -1], spare - 1) : -Infinity);
}

test('the matching is as good as the best of all', () => {
  const side = fc.integer({ min: 1, max: 5 });
  const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });
  const tables = fc
    .tuple(side, side)
    .chain(([rows, columns]) => exactly(exactly(fc.integer({ min: -3, max: 9 }), columns), rows));
  fc.assert(
    fc.property(tables, (table) => {
      const matches = [
        ...bestMatching(table.length, table[0].length, (row, column) => table[row][column]),
      ];
      const used = matches.filter((column) => column >= 0);
      expect(new Set(used).size).toBe(Math.min(table.length, table[0].length));
      expect(matches.reduce((sum, column, row) => sum + (table[row][column] ?? 0), 0)).toBe(
        bestTotal(table),
      );
    }),
    { seed: 1 },
  );
});
