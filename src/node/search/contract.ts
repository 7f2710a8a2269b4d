// What the readers of each kind of server are given and give back.
import type { JsonObject } from '../../corpus/formats/posts';
import type { Connection } from './connection';

export interface Search {
  connection: Connection;
  index: string;
  query?: string;
  /** Where the query's bare words are looked for. */
  field?: string;
  /** The default is all. */
  fields?: string[];
  pageSize: number;
}

/** A document's fields, and the server's name for it. */
export type Hit = JsonObject & { _id: string; _index?: string };

export interface Page {
  hits: Hit[];
  /** How many documents matched at the start. */
  total: number;
}

/** Each call starts afresh, and frees its cursor however it ends. */
export type Pages = () => AsyncIterable<Page>;
