// Results as the bytes of a text file.
import { ByteWriter } from './byte-writer';
import { BYTE_ORDER_MARK, type Cells, csvRow } from './escape';
import { encodeUtf8 } from './strings';

/** The pieces are never one string, whose length the engine limits. */
export function textFile(pieces: Iterable<string>): Uint8Array<ArrayBuffer> {
  const writer = new ByteWriter();
  for (const piece of pieces) writer.text(piece);
  return writer.finish();
}

/** A table for a spreadsheet. Its first row is its header. */
export function csvFile(rows: Iterable<Cells>): Uint8Array<ArrayBuffer> {
  const writer = new ByteWriter().text(BYTE_ORDER_MARK);
  for (const cells of rows) writer.text(csvRow(cells));
  return writer.finish();
}

export const jsonFile = (value: unknown): Uint8Array =>
  encodeUtf8(`${JSON.stringify(value, null, 2)}\n`);

export const toDecimals = (value: number, decimals = 4): number => Number(value.toFixed(decimals));

export const toFigures = (value: number, figures = 6): number => Number(value.toPrecision(figures));
