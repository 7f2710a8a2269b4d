import type { JSX } from 'preact';
import { zoneNamed } from '../core/zones';
import { type Corpus, type DocumentRecord, documentsOf } from '../corpus/table';

const PREVIEW_ROWS = 8;
const PREVIEW_TOKENS = 36;
const PREVIEW_CHARACTERS = 280;
const PREVIEW_FIELDS = 12;
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/** With the month in letters, so that a wrong date order shows. */
function spelledOut(wall: number): string {
  const date = new Date(wall);
  const clock = date.toISOString().slice(-13, -5).replace('00:00:00', '');
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()} ${clock}`;
}

/** The first documents, as they will be read. */
export function ImportPreview({ corpus }: { corpus: Corpus }): JSX.Element {
  const records: DocumentRecord[] = [];
  for (const record of documentsOf(corpus)) if (records.push(record) === PREVIEW_ROWS) break;
  const { times, timezone, fields } = corpus.documents;
  const zone = zoneNamed(timezone);
  const hasTimes = times.some(Number.isFinite);
  const names = fields.slice(0, PREVIEW_FIELDS).map(({ name }) => name);
  return (
    <>
      {fields.length > 0 && (
        <p class="muted other-columns">
          Also kept: <bdi>{names.join(', ')}</bdi>
          {fields.length > names.length && ` and ${fields.length - names.length} more`}
        </p>
      )}
      <table class="preview">
        <thead>
          <tr>
            <th>Document</th>
            {hasTimes && <th class="time">Time ({timezone})</th>}
            <th>Text</th>
            <th>Tokens</th>
          </tr>
        </thead>
        <tbody>
          {records.map(({ id, label, time, text, tokens }, index) => (
            <tr key={index}>
              <td class="muted">
                <bdi>{id.slice(0, 120)}</bdi>
                {label && <b dir="auto">{label.slice(0, 120)}</b>}
              </td>
              {hasTimes && (
                <td class="muted">{time ? spelledOut(zone.toWall(times[index])) : 'missing'}</td>
              )}
              <td>
                <p dir="auto">{text.slice(0, PREVIEW_CHARACTERS)}</p>
              </td>
              <td>
                <p dir="auto">
                  {tokens.slice(0, PREVIEW_TOKENS).map((token, at) => (
                    <bdi key={at} class="token">
                      {token.slice(0, 60)}
                    </bdi>
                  ))}
                </p>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
