// The clusters joined by average link, as a page of PostScript.
import type { Profile } from './profiles';

interface Branch {
  leaves: number[];
  size: number;
  /** The mean cosine between its two parts. */
  cosine: number;
  parts?: [Branch, Branch];
}

function treeOf(profiles: readonly Profile[]): Branch {
  const branches = profiles.map(({ size }, leaf): Branch => ({ leaves: [leaf], size, cosine: 1 }));
  function linkOf(one: Branch, other: Branch): number {
    let sum = 0;
    for (const a of one.leaves)
      for (const b of other.leaves)
        sum += profiles[Math.max(a, b)].links[Math.min(a, b)] * profiles[a].size * profiles[b].size;
    return sum / (one.size * other.size);
  }
  while (branches.length > 1) {
    let [first, second, cosine] = [0, 1, -Infinity];
    for (let a = 0; a < branches.length; a++) {
      for (let b = a + 1; b < branches.length; b++) {
        const link = linkOf(branches[a], branches[b]);
        if (link > cosine) [first, second, cosine] = [a, b, link];
      }
    }
    const [one, [other]] = [branches[first], branches.splice(second, 1)];
    branches[first] = {
      leaves: [...one.leaves, ...other.leaves],
      size: one.size + other.size,
      cosine,
      parts: [one, other],
    };
  }
  return branches[0];
}

const [MARGIN, TREE_WIDTH, PAGE_WIDTH, ROW_HEIGHT] = [40, 360, 560, 16];

export function dendrogramOf(profiles: readonly Profile[]): string {
  const root = treeOf(profiles);
  const height = 2 * MARGIN + ROW_HEIGHT * profiles.length;
  const steps: string[] = [];
  const point = (x: number, y: number): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

  function draw({ leaves: [leaf], size, cosine, parts }: Branch): [x: number, y: number] {
    const x = MARGIN + TREE_WIDTH * (parts ? (cosine - root.cosine) / (1 - root.cosine || 1) : 1);
    if (!parts) {
      const y = height - MARGIN - ROW_HEIGHT * (root.leaves.indexOf(leaf) + 0.5);
      steps.push(`${point(x + 6, y - 3)} moveto (Cluster ${leaf}, size ${size}) show`);
      return [x, y];
    }
    const [top, bottom] = parts.map(draw);
    const y = (top[1] + bottom[1]) / 2;
    steps.push(
      `${point(...top)} moveto ${point(x, top[1])} lineto ${point(x, bottom[1])} lineto ${point(...bottom)} lineto stroke`,
      `${point(x + 3, y - 3)} moveto (${cosine.toFixed(2)}) show`,
    );
    return [x, y];
  }
  draw(root);
  return [
    '%!PS-Adobe-3.0 EPSF-3.0',
    `%%BoundingBox: 0 0 ${PAGE_WIDTH} ${height}`,
    '/Helvetica findfont 9 scalefont setfont 0.6 setlinewidth',
    `${MARGIN} ${height - MARGIN + 12} moveto (Clusters joined by their mean cosine) show`,
    ...steps,
    'showpage\n',
  ].join('\n');
}
