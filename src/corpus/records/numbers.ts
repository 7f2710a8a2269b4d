// Cells that are numbers, and tables that hold nothing else.
import { isMissing } from '../times/column';

const PLAIN = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const WITH_MARKS = /^[-+−]?[$€£¥]?[.,]?\d[\d.,\u00A0\u202F' ]*(e[-+]?\d+)?\s?[%$€£¥]?$/i;
const NO_VALUE = /^([-+]?inf(inity)?|\.|#[A-Z/0]+[!?]?)$/i;
const COMMAS_FOR_THOUSANDS = /^\D*[1-9]\d{0,2}(,\d{3})+(\.\d*)?\D*$/;

/** An empty cell, or the way that some program writes one. */
export const isGap = (cell: string): boolean => isMissing(cell) || NO_VALUE.test(cell);

export const isNumber = (cell: string): boolean => PLAIN.test(cell) || WITH_MARKS.test(cell);

/** Whether there is a number among the cells, and nothing else but gaps. */
export function areNumbers(cells: readonly string[]): boolean {
  return cells.every((cell) => isNumber(cell) || isGap(cell)) && cells.some(isNumber);
}

/** NaN where there is none. A comma marks the decimals unless it could always mark thousands. */
export function numbersOf(cells: readonly string[]): Float64Array {
  const hasDecimalComma = cells.some(
    (cell) => cell.includes(',') && isNumber(cell) && !COMMAS_FOR_THOUSANDS.test(cell),
  );
  const marks = hasDecimalComma ? /\.(?=\d{3}(\D|$))|[^-+\d.,eE]/g : /[^-+\d.eE]/g;
  const numbers = new Float64Array(cells.length);
  cells.forEach((cell, at) => {
    let number = NaN;
    if (!hasDecimalComma && PLAIN.test(cell)) number = Number(cell);
    else if (isNumber(cell))
      number = Number(cell.replace('−', '-').replace(marks, '').replace(',', '.'));
    numbers[at] = Number.isFinite(number) ? number : NaN;
  });
  return numbers;
}
