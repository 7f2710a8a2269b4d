// Labels as flags: each stands on a pole at its time, in one of a few lanes, facing left or right.

export interface Flag {
  x: number;
  /** The widths of its wordings, fullest first. */
  widths: number[];
}

export interface PlacedFlag {
  /** An index into the flags, and one into its widths. */
  flag: number;
  wording: number;
  /** Lane 0 is the furthest from the chart, so a pole runs through all the lanes after its own. */
  lane: number;
  x: number;
  left: number;
  right: number;
  facesLeft: boolean;
}

export interface FlagRoom {
  left: number;
  right: number;
  lanes: number;
  /** How far a flag reaches behind its pole. */
  overhang: number;
}

const GAP = 8;
const CLEARANCE = 3;

const covers = ({ left, right }: PlacedFlag, x: number): boolean =>
  x > left - CLEARANCE && x < right + CLEARANCE;

function overlap(a: PlacedFlag, b: PlacedFlag): boolean {
  return a.lane === b.lane && a.left < b.right + GAP && b.left < a.right + GAP;
}

function crosses(a: PlacedFlag, b: PlacedFlag): boolean {
  return a.lane !== b.lane && (a.lane < b.lane ? covers(b, a.x) : covers(a, b.x));
}

function* placesFor({ x, widths }: Flag, flag: number, room: FlagRoom): Generator<PlacedFlag> {
  for (const [wording, width] of widths.entries()) {
    for (let lane = 0; lane < room.lanes; lane++) {
      for (const facesLeft of [false, true]) {
        const left = facesLeft ? x + room.overhang - width : x - room.overhang;
        if (left >= room.left && left + width <= room.right)
          yield { flag, wording, lane, x, left, right: left + width, facesLeft };
      }
    }
  }
}

/**
 * Places flags in the order given, most important first, and leaves out those that find no room.
 * No two overlap. Each avoids cutting poles, and then prefers full wording that leaves room for the rest.
 */
export function placeFlags(flags: readonly Flag[], room: FlagRoom): PlacedFlag[] {
  const placed: PlacedFlag[] = [];
  for (let flag = 0; flag < flags.length; flag++) {
    const later = flags.slice(flag + 1);
    let best: PlacedFlag | undefined;
    let leastCost = Infinity;
    for (const place of placesFor(flags[flag], flag, room)) {
      if (placed.some((other) => overlap(place, other))) continue;
      const cut = placed.filter((other) => crosses(place, other)).length;
      const hindered = later.filter(({ x }) => covers(place, x)).length;
      const cost = 5 * cut + 1.5 * place.wording ** 2 + place.lane + 0.8 * hindered;
      if (cost < leastCost) [best, leastCost] = [place, cost];
    }
    if (best) placed.push(best);
  }
  return placed;
}
