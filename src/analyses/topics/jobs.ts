// The work of the views and commands, for the pool.
export {
  mapMasses,
  mapPoints,
  mapTerms,
  termMatrix,
  transitionExamples,
  transitions,
  typesOfTerm,
} from './picture-jobs';
