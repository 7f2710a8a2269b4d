// What an analysis's `showcase.ts` exports: the sample that shows it at its best in one click.
import type { Input } from '../corpus/input';
import type { ReadRequest } from '../corpus/read';

/** Gets one of the files in the site's `samples` folder. */
export type FetchSample = (name: string) => Promise<Blob>;

interface Card {
  /** The id of the analysis that it opens in. */
  analysis: string;
  /** What the data is. It says so if the data is made up. */
  title: string;
  /** What the analysis finds, in a few words. */
  description: string;
  /** SVG path data, stroked on a grid of 40 by 30. A stroke of no length is a dot. */
  sketch: { pale: string; bright: string };
}

export interface CorpusSample extends Card {
  corpus(fetchSample: FetchSample): Promise<ReadRequest>;
  /** Where the analysis's form starts. */
  options?: Readonly<Record<string, unknown>>;
  /** How its view first stands. */
  state?: object;
}

/** It needs no corpus. Its files go the way of dropped ones. */
export interface FileSample extends Card {
  /** The files for each analysis, by its id. */
  files(): Promise<Partial<Record<string, Input[]>>>;
  /** Shown above the analysis that it opens in. */
  note: string;
}

export type Sample = CorpusSample | FileSample;
