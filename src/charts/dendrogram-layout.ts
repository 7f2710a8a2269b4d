// Where the nodes of a binary tree go, and which of them get a label at a given zoom.

export interface Branch {
  id: number;
  parent?: Branch;
  children?: [Branch, Branch];
  /** It has children, which are hidden. */
  folded: boolean;
  /** Its leaves are `leaves` rows from `firstRow` on. */
  firstRow: number;
  leaves: number;
  row: number;
  /** From 0 at the leaves to 1 at the root. */
  height: number;
}

export interface TreeShape {
  root: number;
  childrenOf(id: number): [number, number] | undefined;
  folded: ReadonlySet<number>;
}

/** Keeps a chain of single leaves from collapsing into one line. */
const MIN_STEP = 0.16;

/** Every visible node, parents before their children. */
export function layOutTree(shape: TreeShape): Branch[] {
  const make = (id: number, parent?: Branch): Branch => ({
    id,
    parent,
    children: undefined,
    folded: false,
    firstRow: 0,
    leaves: 1,
    row: 0,
    height: 0,
  });
  const branches: Branch[] = [];
  const pending = [make(shape.root)];
  for (let rows = 0, branch; (branch = pending.pop());) {
    branches.push(branch);
    branch.firstRow = rows;
    const ids = shape.childrenOf(branch.id);
    branch.folded = ids !== undefined && shape.folded.has(branch.id);
    if (ids && !branch.folded) {
      branch.children = [make(ids[0], branch), make(ids[1], branch)];
      pending.push(branch.children[1], branch.children[0]);
    } else {
      branch.row = rows++ + 0.5;
    }
  }
  for (const branch of branches.toReversed()) {
    if (!branch.children) continue;
    const [first, second] = branch.children;
    branch.leaves = first.leaves + second.leaves;
    branch.row = (first.row + second.row) / 2;
    // By the logarithm of its size, so that the twigs have room when the view is zoomed in.
    branch.height = Math.max(
      Math.log(branch.leaves),
      Math.max(first.height, second.height) + MIN_STEP,
    );
  }
  const tallest = branches[0].height || 1;
  for (const branch of branches) branch.height /= tallest;
  return branches;
}

export interface RowWindow {
  first: number;
  last: number;
  /** The rows that one line of text covers. */
  perLine: number;
}

export function isInSight({ firstRow, leaves }: Branch, { first, last }: RowWindow): boolean {
  return firstRow + leaves >= first && firstRow <= last;
}

export function middleRow({ firstRow, leaves }: Branch): number {
  return firstRow + leaves / 2;
}

/** Subtrees of about one line's height, less those whose labels would overlap a weightier one. */
export function chooseLabelled(
  root: Branch,
  window: RowWindow,
  isPreferred: (branch: Branch) => boolean,
): Branch[] {
  const candidates: Branch[] = [];
  // A margin, so that panning does not change which labels win near the edges.
  const margin = 4 * window.perLine;
  const wider = { ...window, first: window.first - margin, last: window.last + margin };
  const pending = [root];
  for (let branch; (branch = pending.pop());) {
    if (!isInSight(branch, wider)) continue;
    if (branch.children && branch.leaves >= 1.9 * window.perLine) pending.push(...branch.children);
    else candidates.push(branch);
  }
  const rank = (branch: Branch): number => 2 * Number(isPreferred(branch)) + Number(branch.folded);
  candidates.sort((a, b) => rank(b) - rank(a) || b.leaves - a.leaves || a.firstRow - b.firstRow);
  const chosen: Branch[] = [];
  for (const branch of candidates) {
    const isClear = (other: Branch): boolean =>
      Math.abs(middleRow(other) - middleRow(branch)) >= window.perLine;
    if (chosen.every(isClear)) chosen.push(branch);
  }
  return chosen;
}
