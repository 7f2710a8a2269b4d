import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { categoryColour } from '../../../core/palette';
import { drawSpreadChart } from '../../../charts/spread-chart';
import { useSize } from '../../../ui/hooks';
import { MODEL_CHOICES } from '../options';
import { bestTrial, spreadOf } from '../sweep/recommend';
import type { Measure, Score, Sweep, SweepPoint, Trial } from '../sweep/types';

export const MODELS = Object.keys(MODEL_CHOICES) as Trial['model'][];

export const FIGURE_TITLES: Record<Score | 'stability', string> = {
  c_npmi: 'Coherence, c_npmi',
  c_v: 'Coherence, c_v',
  c_uci: 'Coherence, c_uci',
  u_mass: 'Coherence, u_mass',
  stability: 'Stability between seeds',
  perplexity: 'Held-out perplexity (lower is better)',
  spearman: 'Word similarity, Spearman’s ρ',
  accuracy: 'Label accuracy',
};

interface Props {
  sweep: Sweep;
  figure: Score | 'stability';
  /** Decides which seed a click opens. */
  measure: Measure;
  marked?: SweepPoint;
  onOpen: (trial: Trial) => void;
}

export function SweepChart({ sweep, figure, measure, marked, onOpen }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const svg = useRef<SVGSVGElement>(null);
  const size = useSize(box);
  useLayoutEffect(() => {
    if (!svg.current || size.width === 0) return;
    const series = sweep.plan.models.map((model) => ({
      name: MODEL_CHOICES[model],
      colour: categoryColour(MODELS.indexOf(model)),
      points: sweep.points.flatMap((point) => {
        const { mean, deviation = 0 } =
          figure === 'stability' ? { mean: point.stability } : (spreadOf(point, figure) ?? {});
        if (point.model !== model || mean === undefined) return [];
        return {
          x: point.topics,
          y: mean,
          spread: deviation,
          isMarked: point === marked,
          pick: () => onOpen(bestTrial(point, measure)),
        };
      }),
    }));
    drawSpreadChart(svg.current, {
      ...size,
      series,
      xs: sweep.plan.sizes,
      xTitle: 'Topics, K',
      yTitle: FIGURE_TITLES[figure],
    });
  });
  return (
    <div ref={box}>
      <svg
        ref={svg}
        class="spread-chart"
        role="img"
        aria-label={`${FIGURE_TITLES[figure]} by number of topics`}
        data-picture={`sweep-${figure}`}
      />
    </div>
  );
}
