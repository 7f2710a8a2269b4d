import { getSystemErrorMap } from 'node:util';
import { messageOf } from '../core/errors';

/** "no such file or directory", without the code and the name of the system call. */
export function reasonOf(error: unknown): string {
  const { errno = 0 } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? messageOf(error);
}
