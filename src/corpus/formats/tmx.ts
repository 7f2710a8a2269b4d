// TMX translation memories: a row for each unit, and a column for each language.
import { Parser } from 'htmlparser2';
import { InputError } from '../../core/errors';
import { NO_COLUMN, type ReadOptions } from '../options';
import {
  type Batch,
  type RecordContext,
  type Records,
  firstRows,
  startingWith,
} from '../records/contract';
import { decodeEntities, oneLine } from './documents/text';

/** Not "id", which is also Indonesian. */
const [ID, DATE] = ['unit id', 'unit date'];
/** These hold the formatting codes of the file that was translated, or a footnote within them. */
const CODE = /^(?:bpt|ept|it|ph|ut)$/;
const STAMP = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)Z$/;
const SAMPLE_UNITS = 1000;

const languageTag = (given = ''): string => given.trim().toLowerCase().replace('_', '-');

class UnitParser {
  readonly columns = [ID, DATE];
  sourceLanguage = '';
  isClosed = false;
  count = 0;
  private batch: Batch = { rows: [], numbers: [] };
  private unit?: (string | undefined)[];
  private language = '';
  /** Set within a `seg`. */
  private segment?: string;
  private codeDepth = 0;
  private isInData = false;

  readonly parser = new Parser(
    {
      onopentag: (name, attributes) => this.open(name, attributes),
      onclosetag: (name, isImplied) => this.close(name, isImplied),
      oncdatastart: () => (this.isInData = true),
      oncdataend: () => (this.isInData = false),
      ontext: (text) => {
        if (this.segment === undefined || this.codeDepth > 0) return;
        this.segment += this.isInData ? text.replaceAll('&', '&amp;') : text;
      },
    },
    { xmlMode: true, decodeEntities: false, lowerCaseTags: true, lowerCaseAttributeNames: true },
  );

  private open(name: string, attributes: Record<string, string | undefined>): void {
    if (name === 'header') this.sourceLanguage = languageTag(attributes.srclang);
    else if (name === 'tu') {
      const stamp = attributes.changedate ?? attributes.creationdate;
      this.unit = [
        decodeEntities(attributes.tuid ?? ''),
        stamp?.replace(STAMP, '$1-$2-$3T$4:$5:$6Z'),
      ];
    } else if (name === 'tuv')
      this.language = languageTag(attributes['xml:lang'] ?? attributes.lang);
    else if (name === 'seg') this.segment = '';
    else if (CODE.test(name)) this.codeDepth++;
    // A placeholder often stands for a line break or a tab.
    if (name === 'ph' && this.segment) this.segment += ' ';
  }

  private close(name: string, isImplied: boolean): void {
    const { unit, columns } = this;
    if (CODE.test(name)) this.codeDepth--;
    else if (name === 'tmx') this.isClosed = !isImplied;
    else if (name === 'seg' && unit) {
      const language = this.language || 'unnamed';
      if (!columns.includes(language)) columns.push(language);
      // Of several translations into one language, the first is taken.
      unit[columns.indexOf(language)] ||= oneLine(decodeEntities(this.segment ?? ''));
      this.segment = undefined;
    } else if (name === 'tu' && unit) {
      this.batch.rows.push(unit);
      this.batch.numbers.push(++this.count);
      this.unit = undefined;
    }
  }

  take(): Batch {
    const { batch } = this;
    this.batch = { rows: [], numbers: [] };
    return batch;
  }
}

/** `options` are the context's, with the roles of the columns settled. */
export async function readTmx(
  pieces: AsyncIterable<string>,
  context: RecordContext,
): Promise<{ records: Records; options: ReadOptions }> {
  const units = new UnitParser();
  async function* batches(): AsyncIterable<Batch> {
    for await (const piece of pieces) {
      units.parser.write(piece);
      yield units.take();
    }
    if (units.count > 0 && !units.isClosed)
      context.summarise('it ends before </tmx>, so it may have been cut short');
  }
  const { first, rest } = await firstRows(batches(), SAMPLE_UNITS);
  const { columns } = units;
  const languages = columns.slice(2);
  if (languages.length === 0)
    throw new InputError(
      'it has no translation units (<tu>) with text. Check that it was saved whole',
    );
  const like = (tag: string): string | undefined =>
    languages.find((language) => language === tag) ??
    languages.find((language) => language.split('-')[0] === tag.split('-')[0]);
  const { textField, idField = ID, timeField = DATE, labelField = NO_COLUMN } = context.options;
  const text = textField
    ? (like(languageTag(textField)) ?? textField)
    : (like(units.sourceLanguage) ?? languages[0]);
  return {
    records: { columns, unit: 'record', isPosts: false, batches: startingWith(first, rest) },
    options: { ...context.options, textField: text, idField, timeField, labelField },
  };
}
