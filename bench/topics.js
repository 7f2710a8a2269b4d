// TOPICS_PARTS=peers,scale,page, TOPICS_K=20,100,500, TOPICS_THREADS=1,2 and TOPICS_ITERATIONS (a
// multiple of 10) each cut the suite down. The targets are for the whole.
import { appendFileSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { median, middleRun, report, scratch, unpacked } from './measure.js';
import { timeInPage } from './topics-page.js';
import { runLexiscope, runMallet, runTomotopy } from './topics-samplers.js';

const listed = (name, whole) => (process.env[`TOPICS_${name}`] ?? whole).split(',');
const iterationsOr = (whole) => Number(process.env.TOPICS_ITERATIONS ?? whole);
const PRIORS = { alpha: 5, beta: 1 / 128, optimizeInterval: 0 };
const inSeconds = ({ seconds }) => `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;

function compare(job, { mallet, tomotopy, python = 'python3' }) {
  // One of our runs before, between and after the peers', since the machine's pace drifts.
  const runs = [runLexiscope(job)];
  const java = runMallet(mallet, job);
  runs.push(runLexiscope(job));
  const native = runTomotopy(python, tomotopy, job);
  const ours = middleRun([...runs, runLexiscope(job)]);
  if (java.tokens !== ours.tokens || native.tokens !== ours.tokens)
    throw new Error('The samplers did not read the same tokens.');

  const what = `K = ${job.topics}, ${job.threads} thread${job.threads > 1 ? 's' : ''}`;
  const ratio = Math.min(java.seconds, native.seconds) / ours.seconds;
  report(
    `\`bbc-tokens\`, ${job.iterations} iterations, ${what}`,
    `${ratio.toFixed(1)} times as fast: ${inSeconds(ours)} against MALLET’s ${inSeconds(java)} and ${inSeconds(native)} for tomotopy (${native.isa})`,
    'at least 1.5',
    ratio >= 1.5,
  );
  report(
    `LL/token, ${what}`,
    `${ours.likelihood.toFixed(3)} against MALLET’s ${java.likelihood.toFixed(3)}`,
    'at most 0.02 below',
    ours.likelihood >= java.likelihood - 0.02,
  );
}

function measurePeers(path, peers) {
  if (!peers.mallet || !peers.tomotopy) {
    const remedy = 'give MALLET’s launcher with --mallet, and tomotopy’s folder with --tomotopy';
    return report('Not compared', remedy, 'both', false);
  }
  for (const topics of listed('K', '20,100,500').map(Number))
    for (const threads of listed('THREADS', '1,2').map(Number))
      compare({ path, topics, threads, iterations: iterationsOr(500), ...PRIORS }, peers);
}

/** Each copy has its own spelling of all but the 5,000 commonest words, so the vocabulary grows. */
function copied(path, copies) {
  const rows = readFileSync(path, 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
  const counts = new Map();
  for (const word of rows.flatMap(([, , text]) => text.split(' ')))
    counts.set(word, (counts.get(word) ?? 0) + 1);
  const ranked = [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a));
  const common = new Set(ranked.slice(0, 5000));
  const target = join(scratch, `copies-${copies}.tsv`);
  for (let copy = 0; copy < copies; copy++) {
    const respelt = (word) => (common.has(word) ? word : `${word}_${copy}`);
    const lines = rows.map(
      ([name, label, text]) => `${name}_${copy}\t${label}\t${text.replace(/\S+/g, respelt)}\n`,
    );
    appendFileSync(target, lines.join(''));
  }
  return target;
}

const largeJob = (path, copies) => ({
  path: copied(path, copies),
  topics: 100,
  threads: availableParallelism(),
  iterations: iterationsOr(60),
  ...PRIORS,
});

const millions = ({ tokens }) => `${(tokens / 1e6).toFixed(1)} million tokens`;

function measureScale(path, job) {
  const jobs = [largeJob(path, 6), largeJob(path, 13), job];
  const rounds = [1, 2, 3].map(() => jobs.map(runLexiscope));
  const runs = jobs.map((_, size) => middleRun(rounds.map((round) => round[size])));
  const paces = runs.map(({ seconds, tokens }) => (1e9 * seconds) / (tokens * job.iterations));
  runs.forEach((run, size) =>
    report(
      `${millions(run)}, K = 100, ${job.iterations} iterations, ${job.threads} threads`,
      `${inSeconds(run)}, or ${paces[size].toFixed(1)} ns a token and iteration; ${run.megabytes.toFixed(0)} MB`,
      'under 1 GB',
      run.megabytes < 1000,
    ),
  );
  const growth = paces[2] / paces[0];
  report(
    `Time a token, ${millions(runs[2])} against ${millions(runs[0])}`,
    growth.toFixed(2),
    'linear: within 1.25',
    growth <= 1.25,
  );
}

async function measurePage(job) {
  const [inNode, inPage] = [[], []];
  for (let run = 0; run < 3; run++) {
    inNode.push(runLexiscope(job));
    inPage.push(await timeInPage(job));
    if (Math.abs(inPage[run].likelihood - inNode[run].likelihood) > 1e-8)
      throw new Error('The page fitted another model than Node did.');
  }
  const [page, node] = [inPage, inNode].map((runs) => median(runs.map(({ seconds }) => seconds)));
  report(
    `${millions(inNode[0])}, K = ${job.topics}, ${job.iterations} iterations, in Chromium`,
    `${page.toFixed(2)} s against ${node.toFixed(2)} s in Node: ${(page / node).toFixed(2)}`,
    'within 1.3',
    page / node <= 1.3,
  );
}

export default async function benchTopics(peers) {
  const parts = listed('PARTS', 'peers,scale,page');
  const path = unpacked('topics/bbc-tokens.tsv.gz');
  if (parts.includes('peers')) measurePeers(path, peers);
  if (!parts.includes('scale') && !parts.includes('page')) return;
  const job = largeJob(path, 26);
  if (parts.includes('scale')) measureScale(path, job);
  if (parts.includes('page')) await measurePage(job);
}
