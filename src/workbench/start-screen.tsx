import type { JSX } from 'preact';
import { analyses } from '../analyses';
import { ChooseButton } from './dropping';
import { load } from './intake';
import { corpus } from './project';
import { startAfresh } from './projects/actions';
import { RecentProjects } from './projects/recent-projects';
import { READ, addressOf, goTo } from './route';
import { samples } from './samples';
import { openStudySample, studySamples } from './study-samples';

function Card(props: {
  title: string;
  description: string;
  open: () => Promise<void>;
}): JSX.Element {
  return (
    <button class="card" onClick={() => void props.open()}>
      <b>{props.title}</b>
      <span class="muted">{props.description}</span>
    </button>
  );
}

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
          <code>merges</code> and <code>paths</code>, the groups and splits files of a stream, eDom
          folders and participants’ responses.
        </p>
        <div class="buttons">
          <ChooseButton label="Choose files" primary />
          <ChooseButton label="Choose a folder" folder />
        </div>
      </section>
      <p class="without-corpus">
        <span class="muted">Or begin without a text:</span>
        {analyses
          .filter(({ blank }) => blank)
          .map(({ id, title, shows }) => (
            <button key={id} title={shows} onClick={() => startAfresh() && goTo(id)}>
              {title}
            </button>
          ))}
      </p>
      <p class="muted">Everything runs in this browser. Nothing you open leaves your computer.</p>
      <RecentProjects />
      <h3>Or try a sample</h3>
      <div class="cards">
        {samples.map((sample) => (
          <Card
            key={sample.title}
            {...sample}
            open={() => load((control) => sample.fetch(control), sample)}
          />
        ))}
        {studySamples.map((sample) => (
          <Card key={sample.title} {...sample} open={() => openStudySample(sample)} />
        ))}
      </div>
      {corpus.value && <a href={addressOf(READ)}>Back to {corpus.value.documents.name}</a>}
    </main>
  );
}
