// Words for a POSIX shell, such that the command gets each just as it is.

const PLAIN = /^[\w./:+,-][\w./:+,=@%-]*$/;
/** A terminal would act on these as they are pasted, and a reader could not see them. */
const UNSEEN = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/u;

const asOctal = (character: string): string =>
  Array.from(
    new TextEncoder().encode(character),
    (byte) => `\\${byte.toString(8).padStart(3, '0')}`,
  ).join('');

export function shellWord(text: string): string {
  if (PLAIN.test(text)) return text;
  if (!UNSEEN.test(text)) return `'${text.replaceAll("'", "'\\''")}'`;
  const escaped = [...text].map((each) =>
    UNSEEN.test(each) || "'\\!".includes(each) ? asOctal(each) : each,
  );
  return `$'${escaped.join('')}'`;
}
