// Sparse matrices that are built a row at a time.
import { Growable } from '../../core/arrays';
import type { SparseMatrix } from '../../numeric/sparse';

/** Sums positive amounts by column, and is cleared in the time of the columns that were touched. */
export class Tally {
  readonly sums: Float64Array;
  private readonly touched: Uint32Array;
  private size = 0;

  constructor(columns: number) {
    this.sums = new Float64Array(columns);
    this.touched = new Uint32Array(columns);
  }

  add(column: number, amount: number): void {
    if (this.sums[column] === 0) this.touched[this.size++] = column;
    this.sums[column] += amount;
  }

  /** Visits each column that has a sum, and clears it. */
  drain(visit: (column: number, sum: number) => void): void {
    for (let at = 0; at < this.size; at++) {
      const column = this.touched[at];
      visit(column, this.sums[column]);
      this.sums[column] = 0;
    }
    this.size = 0;
  }
}

export class RowsBuilder {
  private readonly starts = new Growable<Uint32Array>(Uint32Array);
  private readonly indices = new Growable<Uint32Array>(Uint32Array);
  private readonly values = new Growable<Float32Array>(Float32Array);

  constructor(private readonly columns: number) {
    this.starts.push(0);
  }

  add(column: number, value: number): void {
    this.indices.push(column);
    this.values.push(value);
  }

  endRow(): void {
    this.starts.push(this.indices.length);
  }

  finish(): SparseMatrix {
    return {
      rows: this.starts.length - 1,
      columns: this.columns,
      starts: this.starts.finish(),
      indices: this.indices.finish(),
      values: this.values.finish(),
    };
  }
}
