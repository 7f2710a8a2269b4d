import type { JSX } from 'preact';
import { cancelTask, problem, task } from './tasks';

function timeLeft(seconds?: number): string {
  if (seconds === undefined) return '';
  return seconds < 90
    ? `about ${Math.ceil(seconds)} s left`
    : `about ${Math.round(seconds / 60)} min left`;
}

/** Floats above the page, so that nothing moves when it comes and goes. */
export function Status(): JSX.Element {
  const running = task.value;
  return (
    <div class="status">
      {problem.value && (
        <div class="problem" role="alert">
          <p>{problem.value}</p>
          <button class="quiet" aria-label="Dismiss" onClick={() => (problem.value = undefined)}>
            ✕
          </button>
        </div>
      )}
      {running && (
        <div class="task">
          <b role="status">{running.stage}</b>
          <progress aria-label={running.stage} max={1} value={running.fraction} />
          <small>{timeLeft(running.secondsLeft)}</small>
          <button onClick={cancelTask}>Cancel</button>
        </div>
      )}
    </div>
  );
}
