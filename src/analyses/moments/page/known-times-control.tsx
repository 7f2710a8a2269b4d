import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { counted } from '../../../core/wording';
import type { KnownTime } from '../result';

interface KnownTimesProps {
  known: KnownTime[];
  onFile: (file: File) => void;
  onRemove: () => void;
}

export function KnownTimesControl({ known, onFile, onRemove }: KnownTimesProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  function onChange({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const file = currentTarget.files?.[0];
    // So that choosing the same file again is noticed.
    currentTarget.value = '';
    if (file) onFile(file);
  }
  return (
    <>
      {known.length > 0 ? (
        <button
          class="quiet known"
          aria-label={`Remove the ${counted(known.length, 'known time')}`}
          onClick={onRemove}
        >
          {counted(known.length, 'known time')} ✕
        </button>
      ) : (
        <button
          class="quiet"
          title="Draw a schedule over the timeline: a CSV file of times and labels. You can also drop it here."
          onClick={() => input.current?.click()}
        >
          Add known times…
        </button>
      )}
      <input ref={input} type="file" hidden onChange={onChange} />
    </>
  );
}
