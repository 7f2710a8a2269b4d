import { withCommas } from '../../core/wording';
import type { Batch, RecordContext, Records, Row } from '../records/contract';
import { JsonRows, TooDeep } from './json-rows';
import { recordsOnLine } from './json-shapes';
import { batchesOfLines } from './lines';
import { includesOf } from './posts';

/** Strings are matched so that what is in them is left alone. Python writes NaN for a gap. */
const STRING_OR_ODD_NUMBER =
  /("[^"\\]*(?:\\.[^"\\]*)*")|(?<![\d.eE+-])(-?\d{16,})(?![\d.eE])|NaN|-?Infinity/g;

/** `JSON.parse` would round a long id, so it is made a string first. */
export function parseExactly(line: string): unknown {
  return JSON.parse(
    line.replace(
      STRING_OR_ODD_NUMBER,
      (_, text?: string, digits?: string) => text ?? (digits ? `"${digits}"` : 'null'),
    ),
  );
}

export function readJsonLines(pieces: AsyncIterable<string>, context: RecordContext): Records {
  const json = new JsonRows(context);
  let needsCare = false;

  function rowsOn(line: string): (Row | undefined)[] {
    let value: unknown;
    try {
      value = needsCare ? parseExactly(line) : JSON.parse(line);
    } catch {
      value = parseExactly(line.replace(/^\uFEFF|,\s*$/g, ''));
    }
    const includes = includesOf(value);
    const rows = recordsOnLine(value).map((record) => json.rowOf(record, includes));
    if (needsCare || !json.metRoundedNumber) return rows;
    needsCare = true;
    return rowsOn(line);
  }

  async function* batches(): AsyncIterable<Batch> {
    yield* batchesOfLines(pieces, (line, number, { rows, numbers }) => {
      try {
        for (const row of rowsOn(line)) {
          if (!row) continue;
          rows.push(row);
          numbers.push(number);
        }
      } catch (error) {
        if (!(error instanceof SyntaxError || error instanceof TooDeep)) throw error;
        const cause =
          error instanceof TooDeep ? error.message : 'is not valid JSON. Mend or remove it';
        context.note(`line ${withCommas(number)} ${cause}`, true);
      }
    });
    json.reportLeftOut();
  }

  return {
    columns: json.columns,
    unit: 'line',
    batches: batches(),
    get isPosts() {
      return json.isPosts;
    },
  };
}
