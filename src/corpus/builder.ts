import { Growable } from '../core/arrays';
import { InputError } from '../core/errors';
import { StringTableBuilder } from '../core/strings';
import { inBytes } from '../core/wording';
import type { Categories, Documents, Note, Source } from './table';

export const MAX_TEXT_BYTES = 2_000_000_000;

/** Past a limit nothing more can be read, so this ends the whole import and not one file. */
export class LimitError extends InputError {}

/** Collects documents as readers find them. */
export class DocumentsBuilder {
  readonly notes: Note[] = [];
  readonly text: StringTableBuilder;
  private readonly ids = new StringTableBuilder();
  private readonly times = new Growable<Float64Array>(Float64Array);
  private readonly sources: Source[] = [];

  constructor(expectedBytes: number) {
    this.text = new StringTableBuilder(Math.min(expectedBytes, MAX_TEXT_BYTES) + 1024);
  }

  get count(): number {
    return this.ids.count;
  }

  beginSource(source: Omit<Source, 'firstDocument'>): void {
    this.sources.push({ ...source, firstDocument: this.count });
  }

  /** Forgets the last source's documents, when its file turns out to be unreadable. */
  dropSource(): void {
    const count = this.sources.pop()?.firstDocument ?? 0;
    this.text.truncate(count);
    this.ids.truncate(count);
    this.times.length = count;
  }

  appendText(bytes: Uint8Array): void {
    if (this.text.bytes.length + bytes.length > MAX_TEXT_BYTES) {
      throw new LimitError(
        `A corpus holds up to ${inBytes(MAX_TEXT_BYTES)} of text. Use a part of it.`,
      );
    }
    this.text.bytes.append(bytes);
  }

  /** Ends the document whose text has been appended. */
  endDocument(id: string): void {
    this.text.endString();
    this.ids.add(id);
    this.times.push(NaN);
  }

  /** The folders below the one that all files share. */
  private folderLabels(): Categories {
    const folders = this.sources.map(({ name }) => name.split('/').slice(0, -1));
    let shared = 0;
    while (
      folders[0]?.length > shared &&
      folders.every((parts) => parts[shared] === folders[0][shared])
    ) {
      shared++;
    }
    const codeOfName = new Map<string, number>();
    const codes = new Growable<Int32Array>(Int32Array, this.count);
    folders.forEach((parts, source) => {
      const name = parts.slice(shared).join('/');
      if (name && !codeOfName.has(name)) codeOfName.set(name, codeOfName.size);
      const end = this.sources[source + 1]?.firstDocument ?? this.count;
      while (codes.length < end) codes.push(codeOfName.get(name) ?? -1);
    });
    return { codes: codes.finish(), names: [...codeOfName.keys()] };
  }

  finish(name: string): Documents {
    return {
      name,
      text: this.text.finish(),
      ids: this.ids.finish(),
      times: this.times.finish(),
      timezone: 'UTC',
      labels: this.folderLabels(),
      fields: [],
      sources: this.sources,
      notes: this.notes,
    };
  }
}
