// Judges a map by the definitions, over all pairs, whichever program made it.

const range = (length) => Array.from({ length }, (_, at) => at);
const squareOn = ({ x, y }, a, b) => (x[a] - x[b]) ** 2 + (y[a] - y[b]) ** 2;

/** Each row's Gaussian probabilities of the others, as one square matrix. */
export function conditionals({ rows, columns, values }, perplexity) {
  const chances = new Float64Array(rows * rows);
  const squares = new Float64Array(rows);
  for (let row = 0; row < rows; row++) {
    squares.fill(0);
    for (let other = 0; other < rows; other++)
      for (let at = 0; at < columns; at++)
        squares[other] += (values[row * columns + at] - values[other * columns + at]) ** 2;
    const own = chances.subarray(row * rows, (row + 1) * rows);
    let [low, high, total] = [0.01, 1000, 0];
    for (let step = 0; step < 16; step++) {
      const precision = Math.sqrt(low * high);
      let energy = (total = 0);
      for (let other = 0; other < rows; other++) {
        total += own[other] = other === row ? 0 : Math.exp(-precision * squares[other]);
        energy += own[other] * precision * squares[other];
      }
      if (Math.log(total) + energy / total > Math.log(perplexity)) low = precision;
      else high = precision;
    }
    for (let other = 0; other < rows; other++) own[other] /= total;
  }
  return chances;
}

export function divergenceOf(map, chances) {
  const rows = map.x.length;
  let [sum, total] = [0, 0];
  for (let a = 0; a < rows; a++) {
    for (let b = 0; b < a; b++) {
      const joint = (chances[a * rows + b] + chances[b * rows + a]) / rows;
      const far = 1 + squareOn(map, a, b);
      total += 1 / far;
      if (joint > 0) sum += joint * Math.log(joint * far);
    }
  }
  return sum + Math.log(total);
}

/** The share of each point's 10 nearest on the map that have its label. */
export function sameClassShare(map, labels) {
  let same = 0;
  for (const row of range(labels.length)) {
    const squares = Float64Array.from(labels, (_, other) => squareOn(map, row, other));
    squares[row] = Infinity;
    for (let rank = 0; rank < 10; rank++) {
      const nearest = squares.indexOf(Math.min(...squares));
      squares[nearest] = Infinity;
      if (labels[nearest] === labels[row]) same++;
    }
  }
  return same / (10 * labels.length);
}
