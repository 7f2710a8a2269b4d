// Documents on three planted themes, each of which has its own thirty years.
import { Random } from '../../src/numeric/random';

export const THEMES = {
  sea: 'anchor harbour mast sailor tide rudder keel lighthouse gull wharf hull dinghy'.split(' '),
  farm: 'barley plough tractor barn heifer orchard meadow hay goat silo wheat pasture'.split(' '),
  music: 'violin cello sonata chord piano oboe tempo choir melody flute harp opera'.split(' '),
};

/** Each has six sentences of four modelled words. */
export function themedDocuments(count) {
  const random = new Random(5);
  return Array.from({ length: count }, (_, row) => {
    const theme = Object.keys(THEMES)[Math.floor((3 * row) / count)];
    const word = () => THEMES[theme][random.below(THEMES[theme].length)];
    const sentence = () => `The ${word()} and the ${word()} were by the ${word()} of a ${word()}.`;
    const text = Array.from({ length: 6 }, sentence).join(' ');
    return { theme, label: theme, year: 1900 + Math.floor((90 * row) / count), text };
  });
}

export function themedCsv(documents, columns = ['year', 'label']) {
  const lines = documents.map((each, row) => [
    `d${row}`,
    ...columns.map((name) => each[name]),
    each.text,
  ]);
  return [['id', ...columns, 'text'], ...lines].map((cells) => `${cells.join(',')}\n`).join('');
}
