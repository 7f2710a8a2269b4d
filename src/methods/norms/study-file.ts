// A study as JSON, finished or not.
import type { Study } from './types';

const FORMAT = 'lexiscope-study';

export const studyFileText = (study: Study): string =>
  `${JSON.stringify({ format: FORMAT, ...study }, null, 2)}\n`;

/** The first 200 characters of a file are enough. */
export const isStudyFile = (start: string): boolean =>
  new RegExp(`^\\s*\\{\\s*"format"\\s*:\\s*"${FORMAT}"`).test(start);
