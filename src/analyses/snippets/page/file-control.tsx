import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Input } from '../../../corpus/input';

interface FileControlProps {
  /** What the file is, as in "Add a key…". */
  what: string;
  help: string;
  /** The name of the one in use. */
  chosen?: string;
  onFile: (input: Input) => void;
  onRemove: () => void;
}

/** A button that asks for a companion file, or else removes the one that was given. */
export function FileControl({
  what,
  help,
  chosen,
  onFile,
  onRemove,
}: FileControlProps): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  function onChange(): void {
    const [file] = picker.current?.files ?? [];
    if (file) onFile({ name: file.name, data: file });
    // So that choosing the same file again is noticed.
    if (picker.current) picker.current.value = '';
  }
  return (
    <>
      <button
        class="quiet clip"
        title={help}
        aria-label={chosen && `Remove ${chosen}`}
        onClick={chosen ? onRemove : () => picker.current?.click()}
      >
        {chosen ? `${chosen} ✕` : `Add ${what}…`}
      </button>
      <input ref={picker} type="file" hidden onChange={onChange} />
    </>
  );
}
