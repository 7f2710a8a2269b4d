// Matrices in the memory of the kernel `assembly/matrices`. Place them all, `open`, then fill them.
import { InputError } from '../../core/errors';
import type { JobContext } from '../../core/jobs';
import type { ArrayType, Kernel } from '../../core/kernels';
import { inBytes } from '../../core/wording';
import type { SparseMatrix } from '../../numeric/sparse';

type Routine =
  | 'place'
  | 'bytesPlaced'
  | 'gather'
  | 'addScaled'
  | 'dot'
  | 'multiply'
  | 'transform'
  | 'gram'
  | 'sparseGram'
  | 'descend'
  | 'expect'
  | 'maximise'
  | 'normaliseColumns'
  | 'logLikelihood';
type Routines = Record<Routine, (...numbers: number[]) => number>;

/** Padded with zeros to `height` rows of `width`. */
export interface Dense {
  address: number;
  rows: number;
  columns: number;
  height: number;
  width: number;
}

/** As the kernel's routines take it. */
export type Sparse = readonly [starts: number, indices: number, values: number, rows: number];

const roundUp = (count: number, step: number): number => Math.ceil(count / step) * step;

export class Workspace {
  readonly routines: Routines;
  private readonly loads: (() => void)[] = [];

  private constructor(private readonly kernel: Kernel<Routines>) {
    this.routines = kernel.exports;
  }

  static async start(context: JobContext): Promise<Workspace> {
    return new Workspace(await context.kernels.start<Routines>('matrices'));
  }

  dense(rows: number, columns: number, bytesEach = 4): Dense {
    const [height, width] = [roundUp(rows, 4), roundUp(columns, 8)];
    return {
      address: this.routines.place(height * width * bytesEach),
      rows,
      columns,
      height,
      width,
    };
  }

  /** Enough for any routine that works on matrices of this many columns. */
  scratch(columns: number): number {
    return this.dense(32, columns, 8).address;
  }

  sparse({ starts, indices, values, rows }: SparseMatrix): Sparse {
    const placed = (array: Uint32Array | Float32Array): number => {
      const address = this.routines.place(array.byteLength);
      const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
      this.loads.push(() => this.view(Uint8Array, address, bytes.length).set(bytes));
      return address;
    };
    return [placed(starts), placed(indices), placed(values), rows];
  }

  /** Takes the memory, or refuses: "`task` would need 5.2 GB… `advice`". */
  open(task: string, advice: string): void {
    const bytes = this.routines.bytesPlaced();
    if (!this.kernel.tryReserve(bytes))
      throw new InputError(
        `${task} would need ${inBytes(bytes)} of memory, more than is available here. ${advice}`,
      );
    for (const load of this.loads.splice(0)) load();
  }

  private view<View>(type: ArrayType<View>, address: number, length: number): View {
    return this.kernel.view(type, { value: address }, length);
  }

  floats({ address, height, width }: Dense): Float32Array {
    return this.view(Float32Array, address, height * width);
  }

  doubles({ address, height, width }: Dense): Float64Array {
    return this.view(Float64Array, address, height * width);
  }

  /** Fills a matrix from rows that have no padding. */
  write(matrix: Dense, values: ArrayLike<number>): void {
    const { rows, columns, width } = matrix;
    const floats = this.floats(matrix);
    for (let row = 0, at = 0; row < rows; row++)
      for (let column = 0; column < columns; column++) floats[row * width + column] = values[at++];
  }

  fill(matrix: Dense, next: () => number): void {
    const { rows, columns, width } = matrix;
    const floats = this.floats(matrix);
    for (let row = 0; row < rows; row++)
      for (let column = 0; column < columns; column++) floats[row * width + column] = next();
  }

  /** A copy without padding, cut or extended with zeros to so many columns. */
  read(matrix: Dense, columns = matrix.columns): Float32Array {
    const { rows, width } = matrix;
    const [floats, copy] = [this.floats(matrix), new Float32Array(rows * columns)];
    const kept = Math.min(columns, matrix.columns);
    for (let row = 0; row < rows; row++)
      for (let column = 0; column < kept; column++)
        copy[row * columns + column] = floats[row * width + column];
    return copy;
  }

  /** out = sparse · dense. */
  gather(sparse: Sparse, dense: Dense, out: Dense): void {
    this.routines.gather(...sparse, dense.address, dense.width, out.address);
  }

  /** out = left · right, where `right` has a row for each of `left`'s padded columns. */
  multiply(left: Dense, right: Dense, out: Dense): void {
    this.routines.multiply(
      left.address,
      left.height,
      left.width,
      right.address,
      right.width,
      out.address,
      0,
    );
  }
}
