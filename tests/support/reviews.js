// Made-up reviews whose sentences go round three subjects, always in the same order.
import { Random } from '../../src/numeric/random';

export const SUBJECTS = [
  'soup bread cheese salad roast pudding',
  'waiter porter manager maid clerk driver',
  'pillow carpet shower balcony curtain wardrobe',
].map((words) => words.split(' '));

export function reviewsCsv(count = 150) {
  const random = new Random(3);
  const sentence = (words) =>
    `The ${Array.from({ length: 12 }, () => words[random.below(6)]).join(' ')}.`;
  const rows = Array.from({ length: count }, (_, review) => {
    const text = [review, review + 1].map((turn) => sentence(SUBJECTS[turn % 3])).join(' ');
    return `${text},${['dining', 'staff', 'rooms'][review % 3]}\n`;
  });
  return `text,label\n${rows.join('')}`;
}

export const subjectOf = (text) =>
  SUBJECTS.findIndex((words) => words.some((word) => text.includes(word)));
