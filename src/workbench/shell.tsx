import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { analyses } from '../analyses';
import { counted } from '../core/wording';
import { corpusJob } from '../corpus/job-ids';
import { type Corpus, documentCount } from '../corpus/table';
import { AnalysisPane } from './analysis-pane';
import { DocumentList } from './document-list';
import { ChooseButton } from './dropping';
import { analysisWithId, corpus, focus } from './project';
import { ProjectMenu } from './projects/project-menu';
import { ReadingNotes } from './reading-notes';
import { READ, START, addressOf, route } from './route';
import { SidePanel, reading } from './side-panel';
import { pool } from './tasks';

function CorpusSummary({ corpus: { documents, tokens } }: { corpus: Corpus }): JSX.Element {
  const [typed, setTyped] = useState('');
  const skipped = documents.notes.filter((note) => note.skipped).length;
  async function search(event: Event): Promise<void> {
    event.preventDefault();
    const query =
      typed.trim() && (await pool.run(corpusJob('parseQuery'), { tokens, text: typed }));
    focus.value = query ? { label: typed, query } : undefined;
  }
  return (
    <>
      <h1 class="clip" dir="auto">
        {documents.name}
      </h1>
      <span class="muted clip">
        {counted(documentCount(documents), 'document')} · {counted(tokens.types.length, 'token')} ·{' '}
        {counted(tokens.counts.length, 'type')}
      </span>
      {documents.notes.length > 0 && (
        <a href={addressOf(READ)}>
          {skipped > 0 ? `${skipped} skipped` : counted(documents.notes.length, 'note')}
        </a>
      )}
      <form class="push" role="search" onSubmit={(event) => void search(event)}>
        <input
          type="search"
          dir="auto"
          aria-label="Search the text"
          placeholder="Search the text"
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
      </form>
    </>
  );
}

function Navigation(): JSX.Element {
  const link = (view: string, title: string, smallPrint: string): JSX.Element => (
    <a key={view} href={addressOf(view)} aria-current={route.value === view ? 'page' : undefined}>
      {title}
      <small>{smallPrint}</small>
    </a>
  );
  return (
    <nav aria-label="Views">
      {corpus.value && link(READ, 'Read', 'The documents')}
      {[...new Set(analyses.map(({ group }) => group))].map((name) => (
        <div key={name}>
          <h3>{name}</h3>
          {analyses
            .filter(({ group }) => group === name)
            .map(({ id, title, method }) => link(id, title, method))}
        </div>
      ))}
    </nav>
  );
}

export function Shell(): JSX.Element {
  const open = corpus.value;
  const analysis = analysisWithId(route.value);
  return (
    <div class="shell">
      <header>
        <a class="home" href={addressOf(START)}>
          <img src="icon.svg" alt="" width={22} height={22} /> Lexiscope
        </a>
        {open ? <CorpusSummary corpus={open} /> : <h1 class="muted lone">No text is open</h1>}
        <ProjectMenu />
        <ChooseButton label="Open…" />
      </header>
      <Navigation />
      <main class="pane">
        {analysis && <AnalysisPane key={analysis.id} analysis={analysis} />}
        {!analysis && open && (
          <>
            <div class="pane-title">
              <h2>Documents</h2>
            </div>
            <ReadingNotes notes={open.documents.notes} />
            <DocumentList
              corpus={open}
              current={reading.value?.document}
              onChoose={(document) => (reading.value = { document })}
            />
          </>
        )}
      </main>
      {open && <SidePanel key={open} corpus={open} listsDocuments={!!analysis} />}
    </div>
  );
}
