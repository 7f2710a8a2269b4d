import { wordClusters } from './brown';
import type { Analysis } from './contract';

/** The one list of analyses, in the order that the page shows them. */
export const analyses = [wordClusters] as readonly unknown[] as readonly Analysis[];
