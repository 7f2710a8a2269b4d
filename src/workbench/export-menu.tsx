import type { JSX } from 'preact';
import { type Analysis, availableFiles } from '../analyses/contract';
import { pngOf, svgOf } from '../charts/picture';
import { messageOf } from '../core/errors';
import { Popover } from '../ui/popover';
import { saveBlob } from './download';
import type { Outcome } from './project';
import { pool, problem } from './tasks';

interface Export {
  name: string;
  description: string;
  make(): Promise<Blob> | Blob;
}

async function download(file: Export): Promise<void> {
  try {
    saveBlob(file.name, await file.make());
  } catch (error) {
    problem.value = `${file.name} could not be exported. ${messageOf(error)}`;
  }
}

function exportsOf(analysis: Analysis, { result, state }: Outcome): Export[] {
  const files = availableFiles(analysis, result).map((name) => ({
    name,
    description: analysis.files[name].description,
    async make() {
      const bytes = await pool.run(analysis.write, { result, state, name });
      // With a text type, browsers would add ".txt" to a name that has no extension.
      const type = name.includes('.') ? analysis.files[name].mediaType : 'application/octet-stream';
      return new Blob([bytes as Uint8Array<ArrayBuffer>], { type });
    },
  }));
  const pictures = [...document.querySelectorAll<SVGSVGElement>('svg[data-picture]')].flatMap(
    (chart) => [
      {
        name: `${chart.dataset.picture}.svg`,
        description: 'The picture, as drawn',
        make: () => svgOf(chart),
      },
      {
        name: `${chart.dataset.picture}.png`,
        description: 'The picture, as pixels',
        make: () => pngOf(chart),
      },
    ],
  );
  return [...files, ...pictures];
}

export function ExportMenu({
  analysis,
  outcome,
}: {
  analysis: Analysis;
  outcome: Outcome;
}): JSX.Element {
  return (
    <Popover label="Export" align="end">
      {(close) =>
        exportsOf(analysis, outcome).map((file) => (
          <button
            key={file.name}
            type="button"
            onClick={() => {
              close();
              void download(file);
            }}
          >
            <span>{file.name}</span>
            <small>{file.description}</small>
          </button>
        ))
      }
    </Popover>
  );
}
