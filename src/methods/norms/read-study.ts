// A study from whatever the researcher has: an eDom folder, spreadsheets or an exported page.
import { InputError } from '../../core/errors';
import type { JobContext } from '../../core/jobs';
import { counted } from '../../core/wording';
import type { Input } from '../../corpus/input';
import { type SmallFile, readSmallFiles } from '../../corpus/small-files';
import type { Note } from '../../corpus/table';
import { type ReadStudy, someOf, studyFromEdom } from './edom';
import {
  baseName,
  definitionName,
  isConfigName,
  isPopulationName,
  looksLikeEdom,
} from './edom-names';
import { emptyStudy } from './empty-study';
import { wordsFromSheet } from './spreadsheet';
import { isStudyPage, studyFromPage } from './study-page';
import type { Study } from './types';

/** An eDom folder also holds the program and its output. */
const PROGRAM_FILES = /\.(exe|dll|mat|fig|m|py|pyc|ctf|jar|png|jpe?g|gif|bmp|pdf|docx?)$/i;

const noteLine = ({ source, message }: Note): string => `${source}: ${message}.`;

/** A word that is there already takes the new meanings, and keeps its place. */
async function withSheets(base: Study, files: SmallFile[]): Promise<ReadStudy> {
  const words = [...base.words];
  const places = new Map(words.map(({ word }, at) => [word, at]));
  const notes: string[] = [];
  const replaced: string[] = [];
  for (const file of files) {
    const sheet = await wordsFromSheet(file);
    notes.push(...sheet.notes);
    for (const entry of sheet.words) {
      const at = places.get(entry.word);
      if (at === undefined) places.set(entry.word, words.push(entry) - 1);
      else if (entry.meanings.length > 0) {
        if (words[at].meanings.length > 0) replaced.push(entry.word);
        words[at] = entry;
      }
    }
  }
  if (replaced.length > 0)
    notes.push(
      `New meanings replaced those of ${counted(replaced.length, 'word')}: ${someOf(replaced)}.`,
    );
  const stem = /^(.+)\.\w+$/.exec(baseName(files[0].name))?.[1] ?? '';
  const source = base.words.length === 0 && files.length === 1 ? files[0].name : undefined;
  return { study: { ...base, title: base.title || stem, words, source }, notes };
}

/** Spreadsheets add their words to `base`. A folder or a page is a whole study. */
export async function readStudy(
  inputs: Input[],
  context: JobContext,
  base: Study = emptyStudy(),
): Promise<ReadStudy> {
  const { files, notes } = await readSmallFiles(
    inputs,
    context,
    (name) => !PROGRAM_FILES.test(name),
  );
  const isEdom = looksLikeEdom(files) || files.some(({ name }) => isConfigName(name));
  const lost = notes.filter(
    ({ source, skipped }) =>
      skipped &&
      !PROGRAM_FILES.test(source) &&
      (!isEdom ||
        definitionName(source) !== undefined ||
        isConfigName(source) ||
        isPopulationName(source)),
  );
  // A study that silently lacks a meaning would give wrong norms.
  if (lost.length > 0) throw new InputError(noteLine(lost[0]));
  if (files.length === 0)
    throw new InputError('There is no eDom folder, spreadsheet or exported study among the files.');
  const page = files.find(({ text }) => isStudyPage(text.slice(0, 1000)));
  const read = isEdom
    ? studyFromEdom(files)
    : page
      ? { study: studyFromPage(page.text, page.name), notes: [] }
      : await withSheets(base, files);
  const worthTelling = notes.filter(({ source, skipped }) => !skipped || /\.txt$/i.test(source));
  return { ...read, notes: [...read.notes, ...worthTelling.slice(0, 5).map(noteLine)] };
}
