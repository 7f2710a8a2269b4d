// The TREC questions, for the coder's benchmark and evaluation.
import { readFileSync } from 'node:fs';
import { dataPath } from './measure.js';

/** `part` is train or test. Each row has a code among 6 and one among 50. */
export async function readQuestions(part, corpusOf) {
  const lines = readFileSync(dataPath(`utterances/${part}.txt`), 'latin1')
    .trim()
    .split('\n');
  const records = lines.map((line) => JSON.stringify({ text: line.slice(line.indexOf(' ') + 1) }));
  return {
    corpus: await corpusOf({ 'questions.jsonl': records.join('\n') }),
    codes: {
      6: lines.map((line) => line.split(':')[0]),
      50: lines.map((line) => line.split(' ')[0]),
    },
  };
}

export function numbered(codes) {
  const names = [...new Set(codes)];
  return {
    names,
    labels: Int32Array.from(codes, (code) => names.indexOf(code)),
    labelCount: names.length,
  };
}
