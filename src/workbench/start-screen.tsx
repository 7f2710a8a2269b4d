import type { JSX } from 'preact';
import { ChooseButton } from './dropping';
import { load } from './intake';
import { corpus } from './project';
import { RecentProjects } from './projects/recent-projects';
import { READ, addressOf } from './route';
import { samples } from './samples';

export function StartScreen(): JSX.Element {
  return (
    <main class="start">
      <h1>
        <img src="icon.svg" alt="" width={40} height={40} /> Lexiscope
      </h1>
      <p class="lead">
        Drop a text and see how its words hang together, or a day of posts and see what happened.
      </p>
      <section class="drop-zone" aria-label="Open a corpus">
        <h2>Drop files or a folder anywhere, or paste text</h2>
        <p class="muted">
          Plain text, CSV, TSV and XLSX, JSON and JSON Lines, exports of X, Mastodon and Bluesky,
          HTML, XML, PDF, DOCX and archives of these. Also Lexiscope projects, wcluster’s{' '}
          <code>merges</code> and <code>paths</code>, and the groups and splits files of a stream.
        </p>
        <div class="buttons">
          <ChooseButton label="Choose files" primary />
          <ChooseButton label="Choose a folder" folder />
        </div>
      </section>
      <p class="muted">Everything runs in this browser. Nothing you open leaves your computer.</p>
      <RecentProjects />
      <h3>Or try a sample</h3>
      <div class="cards">
        {samples.map((sample) => (
          <button
            key={sample.title}
            class="card"
            onClick={() => void load((control) => sample.fetch(control), sample)}
          >
            <b>{sample.title}</b>
            <span class="muted">{sample.description}</span>
          </button>
        ))}
      </div>
      {corpus.value && <a href={addressOf(READ)}>Back to {corpus.value.documents.name}</a>}
    </main>
  );
}
