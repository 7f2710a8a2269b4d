// A sweep's figures, for programs and for spreadsheets.
import { csvRow } from '../../../core/escape';
import { recommend, spreadOf } from './recommend';
import { type Measure, SCORES, type Score, type Sweep } from './types';

/** Those that some model has. */
export function scoresIn({ points }: Sweep): Score[] {
  return SCORES.filter((score) => points.some((point) => spreadOf(point, score)));
}

export function sweepCsv(sweep: Sweep): string {
  const scores = scoresIn(sweep);
  const rows = sweep.points.flatMap(({ trials, stability }) =>
    trials.map(({ model, topics, seed, scores: own }) =>
      csvRow([model, topics, seed, ...scores.map((score) => own[score] ?? ''), stability ?? '']),
    ),
  );
  return csvRow(['model', 'topics', 'seed', ...scores, 'stability']) + rows.join('');
}

export function sweepJson(sweep: Sweep, measure: Measure): string {
  const best = recommend(sweep, measure);
  const scores = scoresIn(sweep);
  const file = {
    recommended: best
      ? { model: best.point.model, topics: best.point.topics, seed: best.seed, reason: best.reason }
      : null,
    points: sweep.points.map((point) => ({
      model: point.model,
      topics: point.topics,
      seeds: point.trials.map(({ seed }) => seed),
      stability: point.stability ?? null,
      ...Object.fromEntries(scores.map((score) => [score, spreadOf(point, score) ?? null])),
    })),
    notes: sweep.notes,
  };
  return `${JSON.stringify(file, null, 2)}\n`;
}
