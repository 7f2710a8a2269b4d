// CLUTO's matrix files.
import { ByteWriter } from '../../../core/byte-writer';
import type { Vectors } from '../../../methods/clustering/types';

export interface MatrixFile {
  matrix: Vectors;
  decimals: number;
  /** A matrix of similarities names its size once. */
  isSquare?: boolean;
}

/** The entries of a row in the order of their columns, unless they are in it already. */
function byColumn(indices: Uint32Array, start: number, end: number): number[] | undefined {
  let at = start + 1;
  while (at < end && indices[at - 1] < indices[at]) at++;
  if (at >= end) return undefined;
  const entries = Array.from({ length: end - start }, (_, offset) => start + offset);
  return entries.sort((a, b) => indices[a] - indices[b]);
}

/** Dense rows list every value; sparse ones pair each column, counted from 1, with its value. */
export function writeMatrix({ matrix, decimals, isSquare }: MatrixFile): Uint8Array {
  const { rows, columns, values } = matrix;
  const sparse = 'starts' in matrix ? matrix : undefined;
  const scale = 10 ** decimals;
  const isWhole = values.every(Number.isInteger);
  const writer = new ByteWriter(values.length * (decimals + (sparse ? 11 : 5)) + rows + 64);

  function write(value: number): void {
    const magnitude = Math.abs(value);
    let whole = Math.floor(magnitude);
    let fraction = Math.round((magnitude - whole) * scale);
    if (fraction === scale) [whole, fraction] = [whole + 1, 0];
    if (value < 0 && whole + fraction > 0) writer.text('-');
    writer.integer(whole);
    if (isWhole || decimals === 0) return;
    writer.text('.');
    for (let place = scale / 10; place > fraction && place > 1; place /= 10) writer.text('0');
    writer.integer(fraction);
  }

  const header = [rows, ...(isSquare ? [] : [columns]), ...(sparse ? [values.length] : [])];
  writer.text(`${header.join(' ')}\n`);
  for (let row = 0; row < rows; row++) {
    const [start, end] = sparse
      ? [sparse.starts[row], sparse.starts[row + 1]]
      : [row * columns, (row + 1) * columns];
    const order = sparse && byColumn(sparse.indices, start, end);
    for (let at = start; at < end; at++) {
      const entry = order ? order[at - start] : at;
      if (at > start) writer.text(' ');
      if (sparse) writer.integer(sparse.indices[entry] + 1).text(' ');
      write(values[entry]);
    }
    writer.text('\n');
  }
  return writer.finish();
}
