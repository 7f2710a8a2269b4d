import type { Sheet } from './learn';

function joined<Numbers extends Int32Array | Uint32Array | Float32Array>(
  first: Numbers,
  second: ArrayLike<number>,
): Numbers {
  const Type = first.constructor as new (length: number) => Numbers;
  const both = new Type(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** The rows of one sheet above those of another with the same features and codebook. */
export function stacked(top: Sheet, bottom: Sheet): Sheet {
  const [upper, lower] = [top.matrix, bottom.matrix];
  const laterStarts = lower.starts.slice(1).map((start) => start + upper.indices.length);
  return {
    ...top,
    labels: joined(top.labels, bottom.labels),
    truth: joined(top.truth, bottom.truth),
    // The user has made the split.
    dialogues: undefined,
    matrix: {
      rows: upper.rows + lower.rows,
      columns: upper.columns,
      starts: joined(upper.starts, laterStarts),
      indices: joined(upper.indices, lower.indices),
      values: joined(upper.values, lower.values),
    },
  };
}
