export { runExperiment } from './discriminate/experiment';
export { writeMatrix } from './discriminate/matrix-file';
