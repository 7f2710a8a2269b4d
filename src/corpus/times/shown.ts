import { stringAt } from '../../core/strings';
import { zoneNamed } from '../../core/zones';
import type { Documents } from '../table';

const zones = new WeakMap<Documents, ReturnType<typeof zoneNamed>>();

/** On the corpus's clock, and no more exactly than it seems to be known. */
export function timeOf(documents: Documents, document: number): string {
  const instant = documents.times[document];
  if (Number.isNaN(instant)) return '';
  const zone = zones.get(documents) ?? zoneNamed(documents.timezone);
  zones.set(documents, zone);
  return new Date(zone.toWall(instant))
    .toISOString()
    .slice(0, -5)
    .replace(/(-01-01)?T00:00:00$/, '')
    .replace('T', ' ');
}

/** What heads a line of a concordance: the document's time, or else the end of its id. */
export function shortSourceOf(documents: Documents, document: number): string {
  const id = stringAt(documents.ids, document);
  return timeOf(documents, document) || (id.length > 18 ? `…${id.slice(-17)}` : id);
}
