// Partitional and agglomerative clustering, for src/methods/clustering.
export { externalOf, scoreOf, setCriterion, termOf } from './criteria';
export { absorbed, beginMerging, heights, kept, layOutMerges, mergeBest, scores } from './merging';
export { compare, mirror, sumSquare } from './pairs';
export { findPulls, refine, beginTrial, score, seedLabels, setProblem, tally } from './partition';
export {
  columnRows,
  columnStarts,
  columnValues,
  indices,
  labels,
  layOut,
  members,
  offsets,
  pulls,
  selves,
  setStorage,
  square,
  squares,
  starts,
  values,
} from './state';
