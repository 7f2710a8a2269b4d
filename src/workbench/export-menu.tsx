import type { JSX } from 'preact';

import { pngOf, svgOf } from '../charts/picture';
import { messageOf } from '../core/errors';
import { Popover } from '../ui/popover';
import { saveBlob } from '../ui/download';

import { problem } from './tasks';

export interface Export {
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

/** Each `<svg data-picture="NAME">` within the element, as SVG and PNG. */
export function picturesIn(selector: string): Export[] {
  return [...document.querySelectorAll<SVGSVGElement>(`${selector} svg[data-picture]`)].flatMap(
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
}

export function ExportMenu({
  label = 'Export',
  exports,
}: {
  label?: string;
  exports: () => Export[];
}): JSX.Element {
  return (
    <Popover label={label} align="end">
      {(close) =>
        exports().map((file) => (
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
