import type { JSX } from 'preact';
import { MODEL_CHOICES } from '../options';
import { spreadOf } from '../sweep/recommend';
import type { Score, Sweep, SweepPoint, Trial } from '../sweep/types';

interface Props {
  sweep: Sweep;
  scores: Score[];
  marked?: SweepPoint;
  onOpen: (trial: Trial) => void;
}

const UNAVAILABLE = <span class="muted">unavailable</span>;

function figureOf(point: SweepPoint, score: Score): JSX.Element {
  const spread = spreadOf(point, score);
  if (!spread) return UNAVAILABLE;
  const digits = score === 'perplexity' ? 0 : 3;
  return (
    <>
      {spread.mean.toFixed(digits)}{' '}
      {point.trials.length > 1 && <small>± {spread.deviation.toFixed(digits)}</small>}
    </>
  );
}

export function SweepTable({ sweep, scores, marked, onOpen }: Props): JSX.Element {
  return (
    <table aria-label="Models of the sweep">
      <thead>
        <tr>
          {['Model', 'K', ...scores, 'stability', 'Open seed'].map((title) => (
            <th key={title}>{title}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {sweep.points.map((point) => (
          <tr key={`${point.model} ${point.topics}`} class={point === marked ? 'marked' : ''}>
            <td>{MODEL_CHOICES[point.model]}</td>
            <td>{point.topics}</td>
            {scores.map((score) => (
              <td key={score}>{figureOf(point, score)}</td>
            ))}
            <td>{point.stability?.toFixed(2) ?? UNAVAILABLE}</td>
            <td>
              {point.trials.map((trial) => (
                <button
                  key={trial.seed}
                  class="link"
                  aria-label={`Open ${MODEL_CHOICES[trial.model]} with ${trial.topics} topics, seed ${trial.seed}`}
                  onClick={() => onOpen(trial)}
                >
                  {trial.seed}
                </button>
              ))}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
