// Products and factorisation steps on matrices that the host places. A dense matrix is row-major,
// of 32-bit floats, with a width that is a multiple of 8 and a height that is a multiple of 4.
import { beginLayout, layoutBytes, reserve } from '../shared/memory';

export { addScaled, dot, gram, multiply, transform } from './dense';
export { descend, sparseGram } from './nmf';
export { expect, logLikelihood, maximise, normaliseColumns } from './plsa';
export { gather } from './sparse';

beginLayout();

export function place(bytes: f64): f64 {
  return <f64>changetype<usize>(reserve<u8>(bytes));
}

export function bytesPlaced(): f64 {
  return layoutBytes();
}
