// The frame of a matrix: headings that stay in sight, and a cursor for pointer and keys.
import { pointer } from 'd3';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import './figures.css';
import { clipped, textWidth } from './text';

export interface Heading {
  text: string;
  colour?: string;
}

/** A heading's own row or column is −1. */
export interface Cell {
  row: number;
  column: number;
}

interface GridProps {
  picture: string;
  label: string;
  rows: readonly Heading[];
  columns: readonly Heading[];
  /** The room there is. A larger matrix scrolls. */
  width: number;
  height: number;
  /** What the corner says of the columns and of the rows. */
  titles: [string, string];
  largestRow: number;
  /** Draws the cells from the origin. It is called again only when it, or a cell's size, changes. */
  cells: (width: number, height: number) => ComponentChildren;
  marked: Partial<Cell>;
  describe: (cell: Cell) => string;
  /** What the line below says while there is no cursor. */
  hint: ComponentChildren;
  onChoose: (cell: Cell) => void;
}

const [FONT, SMALLEST, WIDEST, FOOT, SCROLL_BAR] = [11, 14, 56, 26, 12];
/** Below the headings, for marks that outgrow their cells. */
const GAP = 4;
const SLANT = 58;
const MOVES: Readonly<Record<string, [number, number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

const within = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, value));

function useHeadings(headings: readonly Heading[], room: number): [Heading[], number] {
  return useMemo(() => {
    const cut = headings.map((one) => ({ ...one, text: clipped(one.text, FONT, room) }));
    return [cut, Math.max(56, ...cut.map(({ text }) => textWidth(text, FONT)))];
  }, [headings, room]);
}

export function Grid(props: GridProps): JSX.Element {
  const { marked } = props;
  const box = useRef<HTMLDivElement>(null);
  const [rows, rowText] = useHeadings(props.rows, within(props.width / 4.5, 90, 170));
  const [columns, columnText] = useHeadings(props.columns, within(props.height / 5, 84, 130));
  const angle = (SLANT * Math.PI) / 180;
  const [left, top] = [Math.ceil(rowText) + 26, Math.ceil(columnText * Math.sin(angle)) + 26];
  const right = Math.ceil(columnText * Math.cos(angle));
  const fit = (room: number, count: number, most: number): number =>
    within(Math.floor(room / count), SMALLEST, most);
  const across = fit(props.width - left - right - SCROLL_BAR, columns.length, WIDEST);
  const down = fit(props.height - top - FOOT - 4, rows.length, props.largestRow);
  const [wide, tall] = [across * columns.length, down * rows.length];
  const cells = useMemo(() => <g>{props.cells(across, down)}</g>, [props.cells, across, down]);

  const [cursor, setCursor] = useState<Cell>();
  const cellOf = (row: number, column: number): Cell => ({
    row: within(row, -1, rows.length - 1),
    column: within(column, -1, columns.length - 1),
  });
  const current = cursor && cellOf(cursor.row, cursor.column);
  const isCorner = (cell: Cell): boolean => cell.row < 0 && cell.column < 0;

  function reveal({ row = -1, column = -1 }: Partial<Cell>): void {
    if (!box.current) return;
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = box.current;
    const [x, y] = [column * across, row * down];
    box.current.scrollTo(
      column < 0 ? scrollLeft : within(scrollLeft, x + across + left + right - clientWidth, x),
      row < 0 ? scrollTop : within(scrollTop, y + down + top - clientHeight, y),
    );
  }
  useLayoutEffect(() => reveal(marked), []);

  function cellAt(event: MouseEvent): Cell {
    const [x, y] = pointer(event, box.current);
    const { scrollLeft = 0, scrollTop = 0 } = box.current ?? {};
    const slant = Math.max(0, top - 8 - y) / Math.tan(angle);
    return cellOf(
      y < top ? -1 : Math.floor((y + scrollTop - top) / down),
      x < left ? -1 : Math.floor((x - slant + scrollLeft - left) / across),
    );
  }
  const choose = (cell: Cell): void => void (isCorner(cell) || props.onChoose(cell));

  function onKeyDown(event: KeyboardEvent): void {
    if (Object.hasOwn(MOVES, event.key)) {
      const [downBy, acrossBy] = MOVES[event.key];
      const next = current
        ? cellOf(current.row + downBy, current.column + acrossBy)
        : cellOf(Math.max(0, marked.row ?? 0), Math.max(0, marked.column ?? 0));
      setCursor(next);
      reveal(next);
    } else if (current && ['Enter', ' '].includes(event.key)) choose(current);
    else return;
    event.preventDefault();
  }

  // Styles, unlike attributes, are left out of an exported picture, whose headings so stay put.
  function onScroll({ currentTarget: scrolled }: { currentTarget: HTMLElement }): void {
    scrolled.style.setProperty('--left', `${scrolled.scrollLeft}px`);
    scrolled.style.setProperty('--top', `${scrolled.scrollTop}px`);
  }

  const bands = ({ row = -1, column = -1 }: Partial<Cell>, name: string): JSX.Element => (
    <g class={name}>
      {row >= 0 && <rect y={row * down} width={wide} height={down} />}
      {column >= 0 && <rect x={column * across} width={across} height={tall} />}
    </g>
  );
  const outline = ({ row = -1, column = -1 }: Partial<Cell>): JSX.Element | false =>
    row >= 0 &&
    column >= 0 && (
      <rect class="outline" x={column * across} y={row * down} width={across} height={down} />
    );
  const toneOf = (side: keyof Cell, index: number): string =>
    `${marked[side] === index ? 'lit' : ''} ${current?.[side] === index ? 'pointed' : ''}`;

  return (
    <>
      <div
        ref={box}
        class="grid-box"
        role="application"
        aria-label={props.label}
        tabIndex={0}
        onBlur={() => setCursor(undefined)}
        {...{ onKeyDown, onScroll }}
      >
        <svg
          class="figure grid"
          data-picture={props.picture}
          width={left + wide + right}
          height={top + tall + 4}
          aria-hidden="true"
          onPointerMove={(event) => setCursor(cellAt(event))}
          onPointerLeave={() => setCursor(undefined)}
          onClick={(event) => choose(cellAt(event))}
        >
          <g transform={`translate(${left},${top})`}>
            {cells}
            {bands(marked, 'marked-bands')}
            {current && bands(current, 'pointed-bands')}
            {outline(marked)}
            {current && outline(current)}
            <g class="row-headings">
              <rect class="ground" x={-left} width={left} height={tall + 4} />
              {rows.map(({ text, colour }, row) => (
                <g key={row} transform={`translate(0,${(row + 0.5) * down})`}>
                  {colour && (
                    <rect
                      x={-6}
                      y={1 - down / 2}
                      width={4}
                      height={down - 2}
                      style={{ fill: colour }}
                    />
                  )}
                  <text class={`end ${toneOf('row', row)}`} x={-10}>
                    {text}
                  </text>
                </g>
              ))}
            </g>
            <g class="column-headings">
              <rect
                class="ground"
                x={-left}
                y={-top}
                width={left + wide + right}
                height={top - GAP}
              />
              {columns.map(({ text, colour }, column) => (
                <g key={column} transform={`translate(${(column + 0.5) * across},${-GAP})`}>
                  {colour && (
                    <rect
                      x={1 - across / 2}
                      y={-6}
                      width={across - 2}
                      height={4}
                      style={{ fill: colour }}
                    />
                  )}
                  <text
                    class={toneOf('column', column)}
                    transform={`translate(-1,-12) rotate(${-SLANT})`}
                  >
                    {text}
                  </text>
                </g>
              ))}
            </g>
            <g class="corner">
              <rect class="ground" x={-left} y={-top} width={left} height={top} />
              <text class="caption end" x={-10} y={-30}>
                {props.titles[0]} →
              </text>
              <text class="caption end" x={-10} y={-14}>
                {props.titles[1]} ↓
              </text>
            </g>
          </g>
        </svg>
      </div>
      <p class="clip grid-foot" aria-live="polite">
        {current && !isCorner(current) ? props.describe(current) : props.hint}
      </p>
    </>
  );
}
