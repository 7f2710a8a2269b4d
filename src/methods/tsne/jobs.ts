// The work that t-SNE hands to other workers.
export { helpMap } from './crew';
