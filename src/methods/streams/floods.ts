// Finds accounts that post far more often than the others around them.
import { quantile } from 'd3-array';
import { forEachString } from '../../core/strings';
import type { Documents } from '../../corpus/table';

const AUTHOR =
  /^(?:user|author|account|handle|speaker|from)(?:[ _.]?(?:screen_?)?name|[ _.]?id)?$|^screen[ _]?name$/i;
/** How many posts on either side count as near. */
const NEAR = 150;
/** Times the usual number of an account's posts that are near one another. */
const ALLOWANCE = 3;

/**
 * For each post of `order`, how many times over its account exceeds what is usual there; at least 1.
 * Nothing if there is no column of authors.
 */
export function floodFactors({ fields }: Documents, order: Uint32Array): Float64Array | undefined {
  const column = fields.find(({ name }) => AUTHOR.test(name));
  if (!column) return;
  const ids = new Map([['', 0]]);
  const authors: number[] = [];
  forEachString(column.values, (name) => {
    if (!ids.has(name)) ids.set(name, ids.size);
    authors.push(ids.get(name) ?? 0);
  });

  const inWindow = new Uint32Array(ids.size);
  const near = new Float64Array(order.length);
  for (let last = 0; last < order.length + NEAR; last++) {
    if (last < order.length) inWindow[authors[order[last]]]++;
    if (last > 2 * NEAR) inWindow[authors[order[last - 2 * NEAR - 1]]]--;
    if (last < NEAR) continue;
    const author = authors[order[last - NEAR]];
    near[last - NEAR] = author === 0 ? 1 : inWindow[author];
  }
  // A low quantile, since floods can be most of a stream. In a chat or a diary it is high for all.
  const allowed = ALLOWANCE * (quantile(near, 0.2) ?? 1);
  return near.map((count) => Math.max(1, count / allowed));
}
