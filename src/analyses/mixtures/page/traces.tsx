import { curveLinear, curveStepAfter, extent, line, range, scaleLinear } from 'd3';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { AXIS_ROOM, ScatterAxes } from '../../../charts/scatter-axes';
import { counted, wholePercent, withCommas } from '../../../core/wording';
import { useSize } from '../../../ui/hooks';
import { type Mixture, componentShares, modelOf } from '../result';

interface TraceProps {
  picture: string;
  title: string;
  values: number[];
  /** How many of the values come after the start. */
  iterations: number;
  isCount?: boolean;
}

const [MARGIN, MOST_DRAWN] = [16, 1000];

function Trace({ picture, title, values, iterations, isCount }: TraceProps): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const left = isCount ? 44 : 76;
  const width = size.width - left - MARGIN;
  const height = size.height - AXIS_ROOM.below - MARGIN;
  const first = 1 + iterations - values.length;
  const [low = 0, high = 0] = extent(values);
  const pad = Math.max(1, (high - low) / 20);
  const scales = {
    x: scaleLinear([first, Math.max(iterations, first + 5)], [0, width]),
    y: scaleLinear(isCount ? [0, Math.max(3, high + pad)] : [low - pad, high + pad], [height, 0]),
  };
  const steps = range(values.length - 1, -1, -Math.ceil(values.length / MOST_DRAWN));
  const path = line<number>(
    (step) => scales.x(first + step),
    (step) => scales.y(values[step]),
  );
  const last = withCommas(Math.round(values[values.length - 1]));
  return (
    <div ref={box} class="mixture-stage">
      {width > 0 && (
        <svg
          class="figure"
          data-picture={picture}
          role="img"
          aria-label={`${title} by iteration, now ${last}`}
          {...size}
        >
          <g transform={`translate(${left},${MARGIN})`}>
            {first < 0 && <rect class="mixture-start" width={scales.x(0)} height={height} />}
            <ScatterAxes titles={['Iteration', title]} {...{ scales, width, height, left }} />
            <path
              class="mixture-trace"
              d={path.curve(isCount ? curveStepAfter : curveLinear)(steps.reverse()) ?? ''}
            />
          </g>
        </svg>
      )}
    </div>
  );
}

function summaryOf(result: Mixture): string {
  const { finite, iterations, agreement } = result;
  const likeliest = componentShares(result).sort((a, b) => b[1] - a[1])[0];
  return [
    modelOf(result),
    counted(iterations, 'iteration'),
    !finite &&
      likeliest &&
      `${counted(likeliest[0], 'component')} in ${wholePercent(likeliest[1])} of the later draws`,
    agreement !== undefined && `agreement with the labels (ARI) ${agreement.toFixed(2)}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

/** How the chain has moved. The shaded steps, up to iteration 0, are those of its start. */
export function Traces({ result }: { result: Mixture }): JSX.Element {
  const { trace, iterations } = result;
  return (
    <section class="mixture-traces" aria-label="The chain">
      <small>{summaryOf(result)}</small>
      <Trace
        picture="components"
        title="Components"
        values={trace.map(({ components }) => components)}
        iterations={iterations}
        isCount
      />
      <Trace
        picture="likelihood"
        title="Log likelihood"
        values={trace.map(({ logLikelihood }) => logLikelihood)}
        iterations={iterations}
      />
    </section>
  );
}
