import { wordClusters } from './brown';
import type { Analysis } from './contract';
import { mixtures } from './mixtures';
import { moments } from './moments';
import { phrases } from './phrases';
import { senses } from './senses';
import { snippets } from './snippets';
import { topics } from './topics';

/** The one list of analyses, in the order that the page shows them. */
export const analyses = [
  wordClusters,
  senses,
  moments,
  phrases,
  topics,
  mixtures,
  snippets,
] as readonly unknown[] as readonly Analysis[];
