// What the cells of a matrix can hold: circles by area, or heat.
import { range, rgb } from 'd3';
import type { JSX } from 'preact';

const SMALLEST_RADIUS = 0.7;

/** One path for each column, since most cells of a large matrix are empty. */
export function circleCells(rows: readonly ArrayLike<number>[], colours: readonly string[]) {
  const most = Math.max(1e-9, ...rows.map((row) => Math.max(...Array.from(row))));
  return (width: number, height: number): JSX.Element[] => {
    const across = rows.map((_, row) => `M0,${(row + 0.5) * height}h${width * colours.length}`);
    const down = colours.map((_, column) => `M${(column + 0.5) * width},0v${height * rows.length}`);
    const largest = Math.min(width, 1.5 * height) * 0.62;
    const discs = colours.map((colour, column) => {
      const circles = rows.map((values, row) => {
        const radius = Number((largest * Math.sqrt(values[column] / most)).toFixed(2));
        const half = (span: number): string => `a${radius},${radius} 0 1 0 ${span},0`;
        const start = `M${(column + 0.5) * width - radius},${(row + 0.5) * height}`;
        return radius < SMALLEST_RADIUS ? '' : start + half(2 * radius) + half(-2 * radius);
      });
      return <path key={column} class="disc" d={circles.join('')} style={{ color: colour }} />;
    });
    return [<path key="rules" class="rule faint" d={[...across, ...down].join('')} />, ...discs];
  };
}

/** Laid thinly or thickly on the page's own colour, so that they suit both themes. */
const [ABOVE, BELOW] = [rgb('#2b7fe0'), rgb('#e08a1e')];
const MOST_SHAPES = 10_000;

/** For heat from −1 to 1. */
export const heatColour = (heat: number): string =>
  (heat < 0 ? BELOW : ABOVE).copy({ opacity: Math.min(1, Math.abs(heat)) }).formatRgb();

type ByCell<Value> = (row: number, column: number) => Value;

function pixelsOf(size: number, heatAt: ByCell<number>): string {
  const pixels = new ImageData(size, size);
  for (let at = 0; at < size * size; at++) {
    const heat = heatAt(Math.floor(at / size), at % size);
    const { r, g, b } = heat < 0 ? BELOW : ABOVE;
    pixels.data.set([r, g, b, 255 * Math.abs(heat)], 4 * at);
  }
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
  canvas.getContext('2d')?.putImageData(pixels, 0, 0);
  return canvas.toDataURL();
}

/** A square matrix. Its cells have their text where there is room; a large one is an image. */
export function heatCells(size: number, heatAt: ByCell<number>, textAt: ByCell<string>) {
  const href = size * size > MOST_SHAPES ? pixelsOf(size, heatAt) : undefined;
  return (width: number, height: number): JSX.Element | JSX.Element[] => {
    if (href) {
      const frame = { href, width: size * width, height: size * height };
      return (
        <image {...frame} preserveAspectRatio="none" style={{ imageRendering: 'pixelated' }} />
      );
    }
    return range(size * size).map((at) => {
      const [row, column] = [Math.floor(at / size), at % size];
      const text = width >= 20 && textAt(row, column);
      return (
        <g key={at} transform={`translate(${column * width},${row * height})`}>
          <rect width={width - 1} height={height - 1} fill={heatColour(heatAt(row, column))} />
          {text && (
            <text class="middle value" x={width / 2} y={height / 2}>
              {text}
            </text>
          )}
        </g>
      );
    });
  };
}
