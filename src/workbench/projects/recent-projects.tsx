import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { counted } from '../../core/wording';
import { deleteProject, openProject, recentProjects } from './actions';
import { saver } from './current';
import type { StoredProject } from './store';

const SHOWN_AT_FIRST = 5;

function Row({
  project,
  onDeleted,
}: {
  project: StoredProject;
  onDeleted: () => void;
}): JSX.Element {
  const { id, copyOf, documents, savedAt } = project;
  const name = copyOf ? `${project.name} (copy)` : project.name;
  const [asking, setAsking] = useState(false);
  const saved = new Date(savedAt).toLocaleString('en-GB', {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
  return (
    <li>
      <button class="quiet open" onClick={() => void openProject(id)}>
        <b class="clip" dir="auto">
          {name}
        </b>
        <span>
          {documents === undefined ? 'No corpus' : counted(documents, 'document')} · {saved}
        </span>
      </button>
      {asking && (
        <button class="danger" onClick={() => void deleteProject(id).then(onDeleted)}>
          Delete for good
        </button>
      )}
      <button
        class="quiet"
        aria-label={`${asking ? 'Keep' : 'Delete'} ${name}`}
        onClick={() => setAsking(!asking)}
      >
        {asking ? 'Keep' : 'Delete'}
      </button>
    </li>
  );
}

export function RecentProjects(): JSX.Element | null {
  const [projects, setProjects] = useState<StoredProject[]>([]);
  const [showsAll, setShowsAll] = useState(false);
  // Where storage is forbidden there is nothing to list, and the first save says why.
  const refresh = (): void => void recentProjects().then(setProjects, () => setProjects([]));
  useEffect(() => {
    refresh();
    // Another tab may have changed the list.
    addEventListener('focus', refresh);
    return () => removeEventListener('focus', refresh);
  }, [saver.value.status.value]);

  if (projects.length === 0) return null;
  const shown = showsAll ? projects : projects.slice(0, SHOWN_AT_FIRST);
  return (
    <section class="recent" aria-label="Recent projects">
      <h3>Recent projects</h3>
      <ul>
        {shown.map((project) => (
          <Row key={project.id} project={project} onDeleted={refresh} />
        ))}
      </ul>
      {shown.length < projects.length && (
        <button class="quiet" onClick={() => setShowsAll(true)}>
          Show all {projects.length}
        </button>
      )}
    </section>
  );
}
