// Every kind of summary behind one door.
import { stringAt } from '../../core/strings';

import { Distinguisher, type ScoredWord } from './distinctive';
import { Summariser, type SummaryMethod } from './summaries';
import { Standing } from './voices';

export type SummaryChoice = SummaryMethod | 'distinctive';

export class Digester extends Distinguisher {
  private readonly summariser = new Summariser(this.corpus, this.voices);

  /** The row of the post that best stands for these, given their distinctive words. */
  pick(rows: Uint32Array, choice: SummaryChoice, words: ScoredWord[]): number {
    if (choice !== 'distinctive') return this.summariser.pick(rows, choice);
    const { standings } = this.voices;
    const best = rows.reduce((least, row) => Math.min(least, standings[row]), Standing.wordless);
    const fit = rows.filter((row) => standings[row] <= Math.max(best, Standing.doubtful));
    const scores = this.scores(fit, words);
    return fit[scores.reduce((top, score, at) => (score > scores[top] ? at : top), 0)];
  }

  /** Posts that each add what those before them left unsaid, best first. */
  several(rows: Uint32Array, count: number, words: ScoredWord[]): number[] {
    const chosen: number[] = [];
    let unsaid = words;
    while (chosen.length < count) {
      const scores = this.scores(rows, unsaid);
      for (const row of chosen) scores[rows.indexOf(row)] = Infinity;
      const next = this.summariser
        .several(rows, chosen.length + 1, scores)
        .find((row) => !chosen.includes(row));
      if (next === undefined) break;
      chosen.push(next);
      unsaid = this.discounted(unsaid, next);
    }
    return chosen;
  }

  post(row: number): { text: string; time: number; row: number } {
    const { text, times } = this.corpus.documents;
    return { text: stringAt(text, row), time: times[row], row };
  }
}
