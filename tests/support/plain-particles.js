// The particle filter as docs/stream-methods.md describes it. Each particle has a centroid of its
// own, which is copied when the particle is.

/** The words of a post, with their values. */
export function vectorOf({ starts, words, values }, post) {
  const vector = [];
  for (let at = starts[post]; at < starts[post + 1]; at++) vector.push([words[at], values[at]]);
  return vector;
}

/** A new group's λ and β, as one rate, and its α. */
export function drawParameters(random, timeScale) {
  const lambda = [random.uniform(), random.uniform(), random.uniform()].sort((a, b) => a - b)[1];
  const beta = timeScale * -Math.log(random.uniform());
  return { rate: Math.log(lambda) / beta, alpha: 0.25 - Math.log(random.uniform()) };
}

/** The state of a group that has no posts yet. */
export const emptyGroup = () => ({ mass: 0, squares: 0, agreement: 0, debt: 0.7, dot: 0 });

/** `plainness` is the post's cosine with a vector of ones. */
export function chanceOfOpening(particle, { times, weights }, post, plainness) {
  const timeShare = 0.45 + 0.45 * 0.9 ** particle.mass;
  const closeness = Math.exp(particle.rate * (times[post] - times[particle.start]));
  const cosine = particle.squares > 0 ? particle.dot / Math.sqrt(particle.squares) : 0;
  const stay = Math.min(100, particle.mass) * (timeShare * closeness + (1 - timeShare) * cosine);
  const open = weights[post] * particle.alpha * (timeShare + (1 - timeShare) * plainness);
  return open / (stay + open);
}

/** Scores the post's joining the open group, and gives the particle's weight for resampling. */
export function join(particle, weight) {
  const before = Math.sqrt(particle.agreement);
  const paid = particle.debt * 0.02 * weight;
  particle.agreement += 2 * weight * particle.dot;
  particle.squares += weight * (2 * particle.dot + weight);
  particle.mass += weight;
  particle.debt -= paid;
  const gain = Math.sqrt(particle.agreement) - before - paid - particle.owed;
  particle.score += gain;
  particle.owed = 0;
  return Math.exp(6 * gain);
}

export const bestOf = (particles) =>
  particles.reduce((a, b) => (b.score - b.debt > a.score - a.debt + 1e-9 ? b : a));

function resample(particles, weights, random) {
  const total = weights.reduce((sum, weight) => sum + weight);
  const drawn = [];
  let reached = random.uniform();
  particles.forEach((particle, index) => {
    reached += (weights[index] / total) * particles.length;
    const copies = Math.floor(reached) - drawn.length;
    if (copies > 0) drawn.push(particle);
    for (let copy = 1; copy < copies; copy++)
      drawn.push({ ...particle, centroid: new Map(particle.centroid) });
  });
  return drawn;
}

/** The first post of each group among the posts from `from` to `to`. */
export function plainParticles(posts, [from, to], count, random) {
  const opened = (start, { firsts, score, debt }) => ({
    start,
    firsts: [...firsts, start],
    score,
    owed: debt,
    centroid: new Map(),
    ...drawParameters(random, posts.timeScale),
    ...emptyGroup(),
  });
  let particles = Array.from({ length: count }, () =>
    opened(from, { firsts: [], score: 0, debt: 0 }),
  );

  for (let post = from; post < to; post++) {
    const vector = vectorOf(posts, post);
    const plainness =
      vector.reduce((sum, [, value]) => sum + value, 0) / Math.sqrt(posts.wordCount || 1);
    const [staying, opening] = [[], []];
    for (const particle of particles) {
      particle.dot = 0;
      for (const [word, value] of vector)
        particle.dot += value * (particle.centroid.get(word) ?? 0);
      if (post > from && random.uniform() < chanceOfOpening(particle, posts, post, plainness))
        opening.push(opened(post, particle));
      else staying.push(particle);
    }
    particles = [...staying, ...opening];

    const weight = posts.weights[post];
    for (const { centroid } of particles)
      for (const [word, value] of vector)
        centroid.set(word, (centroid.get(word) ?? 0) + weight * value);
    const weights = particles.map((particle) => join(particle, weight));
    particles = resample(particles, weights, random);
  }
  return bestOf(particles).firsts;
}
