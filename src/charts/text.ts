// How much room a label takes.

let ruler: OffscreenCanvasRenderingContext2D | null | undefined;

export function textWidth(text: string, size: number): number {
  if (ruler === undefined) {
    ruler = new OffscreenCanvas(1, 1).getContext('2d');
    if (ruler) ruler.font = `100px ${getComputedStyle(document.documentElement).fontFamily}`;
  }
  return ((ruler?.measureText(text).width ?? 60 * text.length) * size) / 100;
}

/** Drops whole items of a list before it cuts a word short. */
export function clipped(text: string, size: number, room: number): string {
  if (textWidth(text, size) <= room) return text;
  if (text.includes(', ')) return clipped(text.slice(0, text.lastIndexOf(', ')), size, room);
  const characters = [...text].slice(0, Math.ceil((4 * room) / size));
  while (characters.length > 1 && textWidth(`${characters.join('')}…`, size) > room)
    characters.pop();
  return `${characters.join('')}…`;
}
