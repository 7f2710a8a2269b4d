import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { withCommas } from '../../../core/wording';
import type { Categories } from '../../../corpus/table';
import { useRoving } from '../../../ui/roving';
import { confusionOf } from '../scores';
import { Badge } from './badge';
import type { PartProps } from './model';

export function AnswersTab(props: PartProps & { answers: Categories }): JSX.Element {
  const roving = useRoving<HTMLTableSectionElement>();
  const { model, answers, result } = props;
  const found = useMemo(() => confusionOf(result.clusters, answers), [result.keys.groups]);
  const edited = useMemo(() => confusionOf(model.groups, answers), [model.groups]);
  const isEdited = model.groups.some((group, use) => group !== result.clusters[use]);
  const { rows, columns } = edited;
  const sizeOf = (answer: number): number =>
    rows.reduce((sum, { counts }) => sum + counts[answer], 0);
  const sizes = columns.map(sizeOf);

  function pick(group: number, answer: number): void {
    const has = (use: number): boolean => answers.codes[use] === answer;
    model.show(group, { narrowing: { label: `Answer: ${answers.names[answer]}`, has } });
  }
  const scoreLine = (title: string, { scores }: typeof found): JSX.Element => (
    <p class="sense-scores">
      {isEdited && <span class="muted">{title}</span>}
      {Object.entries(scores).map(([name, value]) => (
        <span key={name}>
          <small>{name}</small> <b>{value.toFixed(3)}</b>{' '}
        </span>
      ))}
    </p>
  );
  return (
    <div class="sense-answers" tabIndex={0}>
      {scoreLine('As found', found)}
      {isEdited && scoreLine('As edited', edited)}
      <table aria-label="Groups by answers" style={{ '--answers': columns.length }}>
        <thead>
          <tr>
            <td />
            {columns.map((answer) => (
              <th key={answer} scope="col" class="clip" dir="auto" title={answers.names[answer]}>
                {answers.names[answer]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody {...roving}>
          {rows.map(({ group, match, counts }) => (
            <tr key={group}>
              <th scope="row" title={model.nameOf(group)}>
                <Badge group={group} />
              </th>
              {columns.map((answer, at) => (
                <td key={answer}>
                  {counts[answer] > 0 && (
                    <button
                      class={answer === match ? 'matched' : undefined}
                      style={{ '--part': `${(40 * counts[answer]) / sizes[at]}%` }}
                      onClick={() => pick(group, answer)}
                    >
                      {withCommas(counts[answer])}
                    </button>
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <small>Outlined: the best one-to-one matching. The grouping never reads the answers.</small>
    </div>
  );
}
