import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { measureExplorer } from './brown-page.js';
import { multiplied } from './brown-texts.js';
import { middleRun, report, scratch, timedCommand, unpacked } from './measure.js';
import { projectWcluster, runWcluster } from './wcluster.js';

const STRETCH = 1500;
/** This many before wcluster's run and as many after, since the machine's pace drifts. */
const RUNS = 5;
const OUT = join(scratch, 'out');

const rowsOf = (path) =>
  readFileSync(path, 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
const brown = (text, ...flags) =>
  timedCommand(['brown', '--text', text, '--output_dir', OUT, ...flags]);

/** Each merge as its two sets of words, since the programs name a cluster by different members. */
function mergedSets(rows) {
  const members = new Map();
  return rows.map(([kept, merged]) => {
    const halves = [kept, merged].map((word) => members.get(word) ?? [word]);
    members.set(kept, halves.flat().sort());
    return halves
      .map((words) => words.join(' '))
      .sort()
      .join('\n');
  });
}

function compareMerges(wcluster) {
  const text = unpacked('brown/tiefree.txt.gz');
  const flags = ['--a', 50, '--min-occur', 2];
  brown(text, ...flags);
  const [ours, theirs] = [join(OUT, 'merges'), runWcluster(wcluster, text, flags).merges].map(
    rowsOf,
  );
  const ourSets = mergedSets(ours);
  const same = mergedSets(theirs).filter((sets, at) => sets === ourSets[at]).length;
  const worst = Math.max(...theirs.map((row, at) => Math.abs(ours[at][3] / row[3] - 1)));
  const figure = `${same} of ${theirs.length} merges the same; largest relative difference in a printed loss ${worst.toPrecision(2)}`;
  report('`tiefree`, a = 50', figure, 'all, within 1e-8', same === theirs.length && worst <= 1e-8);
}

function reportSpeed(what, ours, theirs, least) {
  const ratio = theirs.seconds / ours.seconds;
  const figure = `${ours.seconds.toFixed(2)} s against ${theirs.seconds.toFixed(1)} s: ${ratio.toFixed(0)} times faster`;
  report(what, figure, `at least ${least}`, ratio >= least);
}

export default async function benchBrown({ wcluster, full }) {
  if (!wcluster)
    return report('Not run', 'give the path of a wcluster binary with --wcluster', 'all', false);
  compareMerges(wcluster);
  const sotu = unpacked('brown/sotu.txt.gz');

  const runs = (active) => Array.from({ length: RUNS }, () => brown(sotu, '--a', active));
  const earlier = runs(1000);
  const ours = rowsOf(join(OUT, 'merges'));
  const peer = full
    ? runWcluster(wcluster, sotu, ['--a', 1000])
    : await projectWcluster(wcluster, sotu, ['--a', 1000], ours.length - 999, STRETCH);
  const base = middleRun([...earlier, ...runs(1000)]);
  const [bits, peerBits] = [
    ours,
    rowsOf(peer.merges ?? unpacked('brown/sotu-a1000.merges.gz')),
  ].map((rows) => Number(rows.at(-1000)[4]));
  const share = bits / peerBits;
  report(
    '`sotu`, a = 1000, mutual information',
    `${bits.toFixed(5)} bits against ${peerBits.toFixed(5)}: ${share.toFixed(5)}`,
    'at least 0.999',
    share >= 0.999,
  );
  reportSpeed(
    `\`sotu\`, a = 1000, time${full ? '' : ` (wcluster’s projected from ${STRETCH} merges)`}`,
    base,
    peer,
    200,
  );
  const [first, smallPeer] = [runs(100), runWcluster(wcluster, sotu, ['--a', 100])];
  reportSpeed('`sotu`, a = 100, time', middleRun([...first, ...runs(100)]), smallPeer, 15);
  report(
    '`sotu`, a = 1000, peak memory',
    `${base.megabytes.toFixed(0)} MB`,
    'under 400 MB',
    base.megabytes < 400,
  );

  const large = multiplied(sotu, 10);
  for (const [what, text, active] of [
    ['`sotu`', sotu, 4000],
    ['Tenfold `sotu`', large, 1000],
    ['Tenfold `sotu`', large, 4000],
  ]) {
    const { seconds, megabytes } = brown(text, '--a', active);
    const growth = (value, first, unit, digits) =>
      `${value.toFixed(digits)} ${unit} (× ${(value / first).toFixed(1)})`;
    const words = (rowsOf(join(OUT, 'merges')).length + 1).toLocaleString('en');
    report(
      `${what}, ${words} types, a = ${active}`,
      `${growth(seconds, base.seconds, 's', 1)}, ${growth(megabytes, base.megabytes, 'MB', 0)}`,
      'it finishes',
    );
  }
  await measureExplorer(sotu, large);
}
