import { wordClusters } from './brown';
import type { Analysis } from './contract';
import { moments } from './moments';
import { phrases } from './phrases';
import { topics } from './topics';

/** The one list of analyses, in the order that the page shows them. */
export const analyses = [
  wordClusters,
  moments,
  phrases,
  topics,
] as readonly unknown[] as readonly Analysis[];
