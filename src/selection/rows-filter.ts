import { crc32 } from '../core/crc32';
import type { Filter } from './types';

/** Its stamp comes from its rows, so that a view that sets it again on opening changes no project. */
export function rowsFilter(rows: Uint32Array, label: string): Filter {
  const stamp = crc32(new Uint8Array(rows.buffer, rows.byteOffset, rows.byteLength));
  return { kind: 'rows', rows, stamp, label };
}
