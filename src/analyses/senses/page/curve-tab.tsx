import { line } from 'd3';
import type { JSX } from 'preact';
import { Plot } from '../../../charts/plot';
import { counted, withCommas } from '../../../core/wording';
import type { StoppingRule } from '../../../methods/clustering/types';
import { Alert } from '../../../ui/alert';
import type { Answer } from '../../../ui/hooks';
import { SaveTable } from '../../../ui/save-table';
import { RULES } from '../options';
import type { Curve } from '../result';
import type { PartProps } from './model';

const RULE_HELP: Record<StoppingRule, string> = {
  pk1: 'The last number before the criterion comes near its mean',
  pk2: 'Where the criterion stops gaining much on the number before',
  pk3: 'Where the curve bends',
  gap: 'Where the lead over random data stops growing',
};

function tableOf({ criterion, values, scores, choices }: Curve): (string | number)[][] {
  const rules = Object.keys(scores) as StoppingRule[];
  return [
    ['groups', criterion, ...rules, 'chosen by'],
    ...values.map((value, at) => [
      at + 1,
      value,
      ...rules.map((rule) => scores[rule]?.[at] ?? NaN),
      rules.filter((rule) => choices[rule] === at + 1).join(' '),
    ]),
  ];
}

export function CurveTab(props: PartProps & { curve: Answer<Curve | undefined> }): JSX.Element {
  const { result, options, onOptions, runAgain } = props;
  const { value: curve, error, pending } = props.curve;
  if (error) return <Alert>{error}</Alert>;
  if (pending || !curve) return <p class="empty stale">Trying each number of groups…</p>;

  function regroup(groups: number | undefined): void {
    if (options.groups !== undefined) onOptions({ groups });
    runAgain({ ...result.options, word: result.word, groups, sameSelection: true });
  }
  const { values, choices } = curve;
  const count = result.names.length;
  const rules = (Object.keys(RULES) as StoppingRule[]).filter((rule) => choices[rule]);
  const known = values.filter(Number.isFinite);
  const [least, most] = [Math.min(...known), Math.max(...known)];
  const points = values.flatMap((value, at) => (Number.isFinite(value) ? [[at + 1, value]] : []));
  const isSample = curve.uses < result.clusters.length;
  return (
    <>
      <Plot
        picture="senses-criterion"
        description="The clustering criterion for each number of groups"
        xTitle={`Number of groups${isSample ? `, on a sample of ${withCommas(curve.uses)} uses` : ''}`}
        yTitle={`Criterion ${curve.criterion.toUpperCase()}`}
        xDomain={[0.5, values.length + 0.5]}
        yDomain={[least, most + 0.1 * (most - least || 1)]}
        xTicks={values.map((_, at) => ({ at: at + 1, label: `${at + 1}` }))}
        yFormat=",~f"
        readAt={(at) => `Click for ${counted(Math.round(at), 'group')}`}
      >
        {(x, y) => (
          <g class="trace sense-curve">
            <path d={line()(points.map(([k, value]) => [x(k), y(value)])) ?? ''} />
            {points.map(([k, value]) => (
              <g key={k} class={k === count ? 'current' : undefined} onClick={() => regroup(k)}>
                <rect
                  x={x(k - 0.5)}
                  width={x(1) - x(0)}
                  y={y.range()[1]}
                  height={y.range()[0] - y.range()[1]}
                />
                <circle cx={x(k)} cy={y(value)} r={k === count ? 4.5 : 2.5} />
                {rules
                  .filter((rule) => choices[rule] === k)
                  .map((rule, at) => {
                    const isLow = 2 * y(value) > y.range()[0] + y.range()[1];
                    const away = isLow ? -14 - 12 * at : 20 + 12 * at;
                    return (
                      <text key={rule} x={x(k)} y={y(value) + away}>
                        {RULES[rule]}
                      </text>
                    );
                  })}
              </g>
            ))}
          </g>
        )}
      </Plot>
      <div class="sense-bar sense-rules">
        <div class="sense-chips" role="group" aria-label="The choice of each rule">
          <button
            aria-pressed={result.options.groups === undefined}
            title="Let the method choose"
            onClick={() => regroup(undefined)}
          >
            Auto
          </button>
          {rules.map((rule) => (
            <button
              key={rule}
              aria-pressed={choices[rule] === count}
              title={RULE_HELP[rule]}
              onClick={() => regroup(choices[rule])}
            >
              {RULES[rule]}: {choices[rule]}
            </button>
          ))}
        </div>
        <SaveTable name="senses-criterion.csv" rows={() => tableOf(curve)} />
      </div>
    </>
  );
}
