import { counted } from '../core/wording';
import type { Note } from './table';

const MOST_FOR_A_FILE = 20;
const MOST_IN_ALL = 500;

export function noteLine({ source, message, skipped }: Note): string {
  return `${skipped ? 'Skipped' : 'Warning'}: ${source}: ${message}.`;
}

/** What the user is told about the files. A file of a million bad rows must not fill the memory. */
export class Notes {
  private readonly listed: Note[] = [];
  private readonly counts = new Map<string, number>();
  private readonly unlisted = { skipped: 0, doubts: 0 };

  add(source: string, message: string, skipped = false): void {
    const count = (this.counts.get(source) ?? 0) + 1;
    this.counts.set(source, count);
    if (count <= MOST_FOR_A_FILE && this.listed.length < MOST_IN_ALL) {
      this.listed.push({ source, message, skipped });
    } else {
      this.unlisted[skipped ? 'skipped' : 'doubts']++;
    }
  }

  /** For what is said once about a whole file or corpus, and must not be crowded out. */
  addSummary(source: string, message: string, skipped = false): void {
    if (this.listed.length < 2 * MOST_IN_ALL) this.listed.push({ source, message, skipped });
    else this.unlisted[skipped ? 'skipped' : 'doubts']++;
  }

  finish(source: string): Note[] {
    const { skipped, doubts } = this.unlisted;
    const notes = [...this.listed];
    if (skipped > 0) {
      const message = `${counted(skipped, 'more row or file', 'more rows or files')}, not listed one by one`;
      notes.push({ source, message, skipped: true });
    }
    if (doubts > 0) {
      notes.push({
        source,
        message: `${counted(doubts, 'more note')}, not listed`,
        skipped: false,
      });
    }
    return notes;
  }
}
