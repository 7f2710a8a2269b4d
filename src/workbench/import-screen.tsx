import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { counted, inBytes } from '../core/wording';
import { type Input, sizeOf } from '../corpus/input';
import { corpusJob } from '../corpus/job-ids';
import { type ReadOptions, readOptions } from '../corpus/options';
import { type Corpus, type DocumentRecord, documentsOf } from '../corpus/table';
import { useLatest } from '../ui/hooks';
import { OptionFields } from '../ui/option-field';
import { load, waiting } from './intake';
import { ReadingNotes } from './reading-notes';
import { cancelTask, pool } from './tasks';

const PREVIEW_ROWS = 8;
const PREVIEW_TOKENS = 36;
const PREVIEW_CHARACTERS = 280;

const ENCODINGS =
  'utf-8 utf-16le utf-16be windows-1252 windows-1250 windows-1251 windows-1253 windows-1254 windows-1255 windows-1256 iso-8859-2 iso-8859-15 koi8-r macintosh shift_jis euc-jp euc-kr gb18030 big5'.split(
    ' ',
  );

function Preview({ corpus }: { corpus: Corpus }): JSX.Element {
  const records: DocumentRecord[] = [];
  for (const record of documentsOf(corpus)) if (records.push(record) === PREVIEW_ROWS) break;
  return (
    <table class="preview">
      <thead>
        <tr>
          <th>Document</th>
          <th>Text</th>
          <th>Tokens</th>
        </tr>
      </thead>
      <tbody>
        {records.map(({ id, label, text, tokens }, index) => (
          <tr key={index}>
            <td class="muted">
              <bdi>{id}</bdi>
              {label && <b dir="auto">{label}</b>}
            </td>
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
  );
}

export function ImportScreen({ inputs }: { inputs: Input[] }): JSX.Element {
  // Only the user's own choices are passed on: a guess is made afresh for each file.
  const [chosen, setChosen] = useState<ReadOptions>({});
  const accept = useRef<HTMLButtonElement>(null);
  const preview = useLatest(
    (signal) =>
      pool.run(corpusJob('readCorpus'), { inputs, options: chosen, preview: true }, { signal }),
    [inputs, chosen],
  );
  useEffect(() => {
    setChosen({});
    accept.current?.focus();
  }, [inputs]);

  function leave(): void {
    cancelTask();
    waiting.value = undefined;
  }

  function open(event: Event): void {
    event.preventDefault();
    void load(() => ({ inputs, options: chosen }));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') leave();
    if (event.key === 'Enter' && event.target instanceof HTMLSelectElement) open(event);
  }

  const size = inBytes(inputs.reduce((sum, input) => sum + sizeOf(input), 0));
  return (
    <main class="import">
      <form onSubmit={open} onKeyDown={onKeyDown}>
        <header>
          <h1 class="clip">
            {inputs.length === 1 ? inputs[0].name : counted(inputs.length, 'file')}
          </h1>
          <span class="muted">{size}</span>
          <button type="button" class="push" onClick={leave}>
            Back
          </button>
          <button ref={accept} class="primary">
            Open
          </button>
        </header>
        <p class="muted">
          This is how it will be read. Change anything that looks wrong, or press Enter.
        </p>
        <div class="guesses">
          <OptionFields
            schema={readOptions}
            show={({ form }) => form !== 'none'}
            values={{ ...preview.value?.settings, ...chosen }}
            suggestions={{ encoding: ENCODINGS }}
            onChange={(name, value) => setChosen({ ...chosen, [name]: value })}
          />
        </div>
      </form>
      {preview.error && (
        <p class="problem" role="alert">
          {preview.error}
        </p>
      )}
      {preview.value && (
        <div class={preview.pending ? 'stale' : undefined}>
          <ReadingNotes notes={preview.value.corpus.documents.notes} />
          <Preview corpus={preview.value.corpus} />
        </div>
      )}
    </main>
  );
}
