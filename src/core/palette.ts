// Colours for categories, which differ in lightness as well as hue for colour-blind readers.

/** Each on a light page, and on a dark one. They are for marks, not for text. */
const COLOURS = [
  ['#0072b2', '#3d8fe0'],
  ['#e69f00', '#f2b134'],
  ['#009e73', '#1fb58a'],
  ['#cc79a7', '#e39ac3'],
  ['#56b4e9', '#97d8fa'],
  ['#c44e00', '#e56b2b'],
  ['#40269c', '#8062e0'],
  ['#d6cb3a', '#f3ec86'],
  ['#882255', '#b8446f'],
  ['#1d5c2e', '#4b7f45'],
];

export const CATEGORY_COLOURS = COLOURS.length;

/** A CSS colour that follows the theme; on a canvas, say which theme. The colours repeat. */
export function categoryColour(category: number, theme?: 'light' | 'dark'): string {
  const [light, dark] = COLOURS[category % COLOURS.length];
  return theme ? { light, dark }[theme] : `light-dark(${light}, ${dark})`;
}
