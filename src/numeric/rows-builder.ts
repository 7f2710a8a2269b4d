// Sparse matrices that are built a row at a time.
import { Growable } from '../core/arrays';
import type { SparseMatrix } from './sparse';

export class RowsBuilder {
  private readonly starts = new Growable<Uint32Array>(Uint32Array);
  protected readonly indices = new Growable<Uint32Array>(Uint32Array);
  protected readonly values = new Growable<Float32Array>(Float32Array);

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
