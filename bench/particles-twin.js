// The kernel's own algorithm in JavaScript, to tell what its speed owes to the algorithm.
import {
  bestOf,
  chanceOfOpening,
  drawParameters,
  emptyGroup,
  join,
} from '../tests/support/plain-particles.js';

/** Sets each family's `dot` from the words' running totals, and adds the post to those. */
function compare({ starts, words, values, weights, wordCount }, post, families, histories) {
  let sum = 0;
  for (const family of families) family.dot = 0;
  for (let at = starts[post]; at < starts[post + 1]; at++) {
    const { posts, totals } = (histories[words[at]] ??= { posts: [-1], totals: [0] });
    let low = posts.length - 1;
    const total = totals[low];
    for (let index = families.length - 1; index >= 0; index--) {
      const { start } = families[index];
      let high = low;
      for (let step = 1; posts[low] >= start; step *= 4) {
        high = low;
        low = Math.max(0, low - step);
      }
      while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (posts[middle] < start) low = middle;
        else high = middle;
      }
      families[index].dot += values[at] * (total - totals[low]);
    }
    posts.push(post);
    totals.push(total + weights[post] * values[at]);
    sum += values[at];
  }
  return sum / Math.sqrt(wordCount || 1);
}

export function twinParticles(posts, [from, to], count, random) {
  const histories = new Array(posts.wordCount).fill(undefined);
  const opened = (start, parent) => ({
    start,
    parent,
    particles: 1,
    score: parent?.score ?? 0,
    owed: parent?.debt ?? 0,
    ...drawParameters(random, posts.timeScale),
    ...emptyGroup(),
  });
  let families = Array.from({ length: count }, () => opened(from));

  for (let post = from; post < to; post++) {
    const plainness = compare(posts, post, families, histories);
    for (let index = 0, old = post > from ? families.length : 0; index < old; index++) {
      const family = families[index];
      const chance = chanceOfOpening(family, posts, post, plainness);
      for (let left = family.particles; left > 0; left--) {
        if (random.uniform() >= chance) continue;
        family.particles--;
        families.push(opened(post, family));
      }
    }
    const weights = families.map((family) => family.particles * join(family, posts.weights[post]));
    const total = weights.reduce((sum, weight) => sum + weight);
    let [reached, drawn] = [random.uniform(), 0];
    families = families.filter((family, index) => {
      reached += (weights[index] / total) * count;
      family.particles = Math.floor(reached) - drawn;
      drawn += family.particles;
      return family.particles > 0;
    });
  }
  const firsts = [];
  for (let family = bestOf(families); family; family = family.parent) firsts.unshift(family.start);
  return firsts;
}
