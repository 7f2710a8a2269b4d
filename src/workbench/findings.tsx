// Carries what one analysis has found to another.
import type { JSX } from 'preact';
import { analyses } from '../analyses';
import type { Analysis } from '../analyses/contract';
import { type Findings, mergeFindings } from '../analyses/findings';
import type { Control } from '../core/jobs';
import { useLatest } from '../ui/hooks';
import { changeResult, changeState, corpus, currentOutcome, outcomes } from './project';
import { goTo } from './route';
import { pool, runTask } from './tasks';

const NONE: Findings = {};

async function findingsOf({ id, offers }: Analysis, control: Control): Promise<Findings> {
  const { result, state } = outcomes.peek()[id] ?? {};
  if (!offers || !result || !state) return NONE;
  return pool.run(offers.job, { corpus: corpus.peek(), result, state }, control);
}

/** What the other analyses offer to one that needs no corpus. */
export function useFindings(reader: Analysis): Findings {
  const others = reader.blank ? analyses.filter((other) => other !== reader && other.offers) : [];
  const found = useLatest(
    (signal) =>
      reader.blank &&
      Promise.all(others.map((other) => findingsOf(other, { signal }))).then(mergeFindings),
    others.map(({ id }) => outcomes.value[id]),
  );
  return found.value ?? NONE;
}

async function send(from: Analysis, to: Analysis): Promise<void> {
  const findings = await runTask('Gathering the findings', (control) => findingsOf(from, control));
  const outcome = currentOutcome(to);
  if (!findings || !outcome || !to.takes) return;
  const { result, state } = to.takes.into(outcome.result, findings);
  changeResult(to, result);
  changeState(to, state);
  goTo(to.id);
}

export function SendButtons({ from }: { from: Analysis }): JSX.Element {
  const takers = analyses.filter(({ takes }) => takes && takes.kind === from.offers?.kind);
  return (
    <>
      {takers.map((to) => (
        <button
          key={to.id}
          type="button"
          title={to.takes?.help}
          onClick={() => void send(from, to)}
        >
          {to.takes?.label}
        </button>
      ))}
    </>
  );
}
