// What a reader of whole documents (markup, PDF, DOCX) is given and gives back.

export interface RawDocument {
  /** Unique within its file. Left out when the file is a single document. */
  id?: string;
  text: string;
  /** As the file writes it. */
  time?: string;
  label?: string;
  fields?: Record<string, string>;
}

export interface ReaderContext {
  /** The file's name. */
  name: string;
  /** Notes a doubt, or with `skipped` a part that was left out: lower case, with no full stop. */
  note(message: string, skipped?: boolean): void;
}

// A reader throws an `InputError`, worded like a note, if the file cannot be read at all.

/** `text` is the decoded file, in pieces cut anywhere. */
export type TextReader = (
  text: AsyncIterable<string>,
  context: ReaderContext,
) => AsyncIterable<RawDocument>;

export type BinaryReader = (
  bytes: Uint8Array,
  context: ReaderContext,
) => AsyncIterable<RawDocument>;
