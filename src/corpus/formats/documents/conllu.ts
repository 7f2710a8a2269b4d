// CoNLL-U: a document for each `# newdoc`, and for each sentence that stands under none.
import { InputError } from '../../../core/errors';
import { counted } from '../../../core/wording';
import type { RawDocument, ReaderContext } from '../contract';
import { cutAt } from './cut';
import { uniqueIds } from './ids';

interface Sentence {
  comments: Map<string, string>;
  /** Put together from the word rows. */
  text: string;
  /** The last word that a row such as `3-4` has already spelled. */
  spelledTo: number;
}

const newSentence = (): Sentence => ({ comments: new Map(), text: '', spelledTo: 0 });

/** Returns whether the line is a comment or a word row. */
function addLine(sentence: Sentence, line: string): boolean {
  if (line.startsWith('#')) {
    const [key, ...value] = line.slice(1).split('=');
    sentence.comments.set(key.trim().replace(/^(newdoc|newpar)\b.*/, '$1'), value.join('=').trim());
    return true;
  }
  const columns = line.split('\t');
  const [, first, mark, last] = /^(\d+)(?:([-.])(\d+))?$/.exec(columns[0].trim()) ?? [];
  if (first === undefined || columns.length < 2) return false;
  if (mark === '.' || Number(first) <= sentence.spelledTo) return true;
  if (mark === '-') sentence.spelledTo = Number(last);
  sentence.text += columns[1] + (columns[9]?.includes('SpaceAfter=No') ? '' : ' ');
  return true;
}

async function* sentencesOf(
  text: AsyncIterable<string>,
  context: ReaderContext,
): AsyncIterable<Sentence> {
  let sentence = newSentence();
  let lineNumber = 0;
  let firstBad = 0;
  let bad = 0;
  for await (const lines of cutAt(text, /\n/)) {
    for (const line of lines) {
      lineNumber++;
      if (line.trim() !== '') {
        if (!addLine(sentence, line.trim()) && bad++ === 0) firstBad = lineNumber;
      } else if (sentence.text !== '') {
        yield sentence;
        sentence = newSentence();
      }
    }
  }
  if (sentence.text !== '') yield sentence;
  if (bad > 0) {
    context.note(
      `${counted(bad, 'line')} without a word number and tabs, first at line ${firstBad}`,
      true,
    );
  }
}

export async function* readConllu(
  text: AsyncIterable<string>,
  context: ReaderContext,
): AsyncIterable<RawDocument> {
  const idFor = uniqueIds();
  let open: RawDocument | undefined;
  let isEmpty = true;
  for await (const { comments, text: spelled } of sentencesOf(text, context)) {
    const sentence = comments.get('text') || spelled.trim();
    isEmpty = false;
    if (comments.has('newdoc')) {
      if (open) yield open;
      open = { id: idFor(comments.get('newdoc')), text: sentence };
    } else if (open) open.text += (comments.has('newpar') ? '\n\n' : '\n') + sentence;
    else yield { id: idFor(comments.get('sent_id')), text: sentence };
  }
  if (open) yield open;
  if (isEmpty) throw new InputError('it has no CoNLL-U word rows; choose another format');
}
