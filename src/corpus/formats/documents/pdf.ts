// The text layer of a PDF.
import { getDocumentProxy } from 'unpdf';
import { InputError } from '../../../core/errors';
import { counted } from '../../../core/wording';
import type { RawDocument, ReaderContext } from '../contract';
import { tidy } from './text';

type Pdf = Awaited<ReturnType<typeof getDocumentProxy>>;

const DAMAGED = 'the PDF is damaged; save it again from the program that made it';
/** Lines further apart than this many times their height are in different paragraphs. */
const PARAGRAPH_GAP = 1.8;

async function open(bytes: Uint8Array): Promise<Pdf> {
  try {
    // A copy, since PDF.js takes the buffer over. It is given no address to fetch anything from.
    return await getDocumentProxy(new Uint8Array(bytes), {
      verbosity: 0,
      useSystemFonts: false,
      disableFontFace: true,
      useWorkerFetch: false,
      useWasm: false,
      isEvalSupported: false,
    });
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    if (error.name === 'PasswordException')
      throw new InputError('the PDF needs a password; save a copy without one');
    throw error.name.endsWith('Exception') ? new InputError(DAMAGED) : error;
  }
}

async function pageText(pdf: Pdf, number: number): Promise<string> {
  const page = await pdf.getPage(number);
  let text = '';
  let baseline: number | undefined;
  for (const item of (await page.getTextContent()).items) {
    if (!('str' in item)) continue;
    if (item.str.trim() !== '') {
      const y = Number(item.transform[5]);
      const isUpright = item.transform[1] === 0;
      if (isUpright && Math.abs((baseline ?? y) - y) > PARAGRAPH_GAP * item.height) text += '\n\n';
      baseline = y;
    }
    text += item.hasEOL ? `${item.str}\n` : item.str;
  }
  page.cleanup();
  // A word that was divided at the end of a line is joined again.
  return tidy(text).replace(/(?<=\p{Ll})[-‐\u00AD]\n(?=\p{Ll})/gu, '');
}

export async function* readPdf(
  bytes: Uint8Array,
  context: ReaderContext,
): AsyncIterable<RawDocument> {
  const pdf = await open(bytes);
  try {
    const pages: (string | undefined)[] = [];
    for (let number = 1; number <= pdf.numPages; number++) {
      pages.push(await pageText(pdf, number).catch(() => undefined));
    }
    const texts = pages.filter(Boolean);
    if (texts.length === 0) {
      throw new InputError(
        pages.includes(undefined)
          ? DAMAGED
          : 'the PDF has no text that can be read, as in a scan; run text recognition (OCR) on it first',
      );
    }
    for (const [value, fault] of [
      [undefined, 'could not be read'],
      ['', 'had no text'],
    ]) {
      const count = pages.filter((page) => page === value).length;
      const first = pages.indexOf(value) + 1;
      if (count > 0)
        context.note(`${counted(count, 'page')} ${fault}, first page ${first}`, value !== '');
    }
    const metadata = await pdf.getMetadata().catch(() => undefined);
    const { Title: title } = (metadata?.info ?? {}) as { Title?: string };
    yield { text: texts.join('\n\n'), fields: title ? { title } : undefined };
  } finally {
    await pdf.loadingTask.destroy();
  }
}
