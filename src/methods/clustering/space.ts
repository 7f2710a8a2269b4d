// Rows in the memory of the kernel `assembly/clustering`, and the similarities between them.
import { InputError } from '../../core/errors';
import type { JobContext } from '../../core/jobs';
import type { ArrayType, Kernel, KernelVariable } from '../../core/kernels';
import { counted, inBytes } from '../../core/wording';
import { transposed } from '../../numeric/sparse';
import { CRITERIA, LINKAGES, type Settled } from './check';
import type { Rows } from './rows';
import type { Criterion, Linkage } from './types';

type Routine =
  | 'externalOf'
  | 'scoreOf'
  | 'setCriterion'
  | 'termOf'
  | 'beginMerging'
  | 'layOutMerges'
  | 'mergeBest'
  | 'compare'
  | 'mirror'
  | 'sumSquare'
  | 'findPulls'
  | 'refine'
  | 'beginTrial'
  | 'score'
  | 'seedLabels'
  | 'setProblem'
  | 'tally'
  | 'layOut'
  | 'setStorage';
type Region =
  | 'absorbed'
  | 'heights'
  | 'kept'
  | 'scores'
  | 'columnRows'
  | 'columnStarts'
  | 'columnValues'
  | 'indices'
  | 'labels'
  | 'members'
  | 'offsets'
  | 'pulls'
  | 'selves'
  | 'square'
  | 'squares'
  | 'starts'
  | 'values';
type Exports = Record<Routine, (...numbers: number[]) => number> & Record<Region, KernelVariable>;
type Similarity = Settled['similarity'];

const [DENSE, SPARSE, SQUARE] = [0, 1, 2];
const MEASURES: Record<Similarity, number> = {
  cos: 0,
  corr: 0,
  mat: 0,
  jacc: 1,
  jac: 1,
  dic: 2,
  ovr: 3,
  dist: 4,
};
/** Rows compared in one call. */
export const STRIP = 32;

/** The kernel maximises, so it negates the criteria that are to be least. */
export const valueOf = (score: number, criterion: Criterion | Linkage): number =>
  criterion === 'e1' || criterion === 'g1' || criterion === 'g1p' ? -score : score;

export class Space {
  readonly routines: Exports;
  /** The length of a row of `square`. */
  readonly stride: number;
  /** The vectors, for as long as the kernel works from them and not from their similarities. */
  rows?: Rows;
  private shape: number[] = [];

  private constructor(
    private readonly kernel: Kernel<Exports>,
    readonly size: number,
    readonly context: JobContext,
  ) {
    this.routines = kernel.exports;
    this.stride = Math.ceil(size / 8) * 8;
  }

  /** With room for the similarities of `pairRows` rows to all others. */
  static async ofRows(rows: Rows, pairRows: number, context: JobContext): Promise<Space> {
    const { origins, width, values, sparse, offsets, selves } = rows;
    const size = origins.length;
    const space = new Space(await context.kernels.start<Exports>('clustering'), size, context);
    space.rows = rows;
    space.open(sparse ? SPARSE : DENSE, width, values.length, pairRows);
    space.write(Float32Array, 'values', values);
    space.write(Float32Array, 'offsets', offsets);
    space.write(Float64Array, 'selves', selves);
    if (!sparse) return space;
    space.write(Uint32Array, 'starts', sparse.starts);
    space.write(Uint32Array, 'indices', sparse.indices);
    if (pairRows === 0) return space;
    const turned = transposed({ rows: size, columns: width, values, ...sparse });
    space.write(Uint32Array, 'columnStarts', turned.starts);
    space.write(Uint32Array, 'columnRows', turned.indices);
    space.write(Float32Array, 'columnValues', turned.values);
    return space;
  }

  static async ofSimilarities(
    values: ArrayLike<number>,
    size: number,
    context: JobContext,
  ): Promise<Space> {
    const space = new Space(await context.kernels.start<Exports>('clustering'), size, context);
    space.open(SQUARE, 0, 0, size);
    const square = space.square();
    for (let row = 0; row < size; row++)
      for (let other = 0; other <= row; other++)
        square[row * space.stride + other] = values[row * size + other];
    space.routines.mirror();
    return space;
  }

  private open(storage: number, width: number, entries: number, pairRows: number): void {
    this.shape = [storage, this.size, width, entries, pairRows];
    this.routines.setStorage(storage);
    this.makeRoom(0);
  }

  /** For the sums of so many clusters. Earlier views may no longer be valid. */
  makeRoom(clusters: number): void {
    this.routines.layOut(...this.shape, clusters);
    const bytes = this.routines.layOutMerges();
    if (!this.kernel.tryReserve(bytes))
      throw new InputError(
        `Clustering ${counted(this.size, 'row')} would need ${inBytes(bytes)} of memory, more than is available here. Use fewer features or clusters.`,
      );
  }

  view<View>(type: ArrayType<View>, region: Region, length: number): View {
    return this.kernel.view(type, this.routines[region], length);
  }

  write(
    type: ArrayType<{ set(values: ArrayLike<number>): void }>,
    region: Region,
    values: ArrayLike<number>,
  ): void {
    this.view(type, region, values.length).set(values);
  }

  square(rows = this.size): Float32Array {
    return this.view(Float32Array, 'square', rows * this.stride);
  }

  setCriterion(criterion: Criterion | Linkage): void {
    this.routines.setCriterion([...CRITERIA, ...LINKAGES].indexOf(criterion));
  }

  /** Fills `square`. */
  compareAll(similarity: Similarity): void {
    for (let first = 0; first < this.size; first += STRIP) {
      this.context.progress('Comparing', (first / this.size) ** 2);
      const end = Math.min(first + STRIP, this.size);
      this.routines.compare(MEASURES[similarity], first, end, end, first);
    }
    this.routines.mirror();
  }

  /** Hands over each row's similarities to itself and the rows before it, keeping only a strip of them. */
  compareEach(
    similarity: Similarity,
    take: (row: number, similarities: Float32Array) => void,
  ): void {
    const { size, stride } = this;
    const strip = this.square(STRIP);
    for (let first = 0; first < size; first += STRIP) {
      this.context.progress('Comparing', (first / size) ** 2);
      const end = Math.min(first + STRIP, size);
      this.routines.compare(MEASURES[similarity], first, end, end, 0);
      for (let row = first, at = 0; row < end; row++, at += stride)
        take(row, strip.subarray(at, at + row + 1));
    }
  }

  /** From now on, partitions go by `square`. */
  forgetVectors(): void {
    this.rows = undefined;
    this.routines.sumSquare(this.routines.pulls.value);
    this.routines.setStorage(SQUARE);
  }
}
