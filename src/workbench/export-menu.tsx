import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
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

export async function download(file: Omit<Export, 'description'>): Promise<void> {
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

interface MenuProps {
  exports: () => Export[];
  /** A first item, which shows its content in place of the list. */
  panel?: Omit<Export, 'make'> & { content: JSX.Element };
}

function Items({ exports, panel, close }: MenuProps & { close: () => void }): JSX.Element {
  const [showsPanel, setShowsPanel] = useState(false);
  const box = useRef<HTMLDivElement>(null);
  // The item that had the focus is gone.
  useEffect(() => box.current?.focus(), [showsPanel]);
  if (panel && showsPanel)
    return (
      <div ref={box} role="group" aria-label={panel.name} tabIndex={-1}>
        {panel.content}
      </div>
    );
  const item = ({ name, description }: Omit<Export, 'make'>, onClick: () => void): JSX.Element => (
    <button key={name} type="button" onClick={onClick}>
      <span>{name}</span>
      <small>{description}</small>
    </button>
  );
  return (
    <>
      {panel && item(panel, () => setShowsPanel(true))}
      {exports().map((file) =>
        item(file, () => {
          close();
          void download(file);
        }),
      )}
    </>
  );
}

export function ExportMenu({
  label = 'Export',
  ...props
}: MenuProps & { label?: string }): JSX.Element {
  return (
    <Popover label={label} align="end">
      {(close) => <Items {...props} close={close} />}
    </Popover>
  );
}
