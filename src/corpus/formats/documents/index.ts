// Readers of whole documents. Each parser loads when a file first needs it.
import type { BinaryReader, ReaderContext, TextReader } from '../contract';
import type { Markup } from './recognise';

export { recogniseMarkup } from './recognise';

export const textReaders: Record<Markup, () => Promise<TextReader>> = {
  html: async () => (await import('./html')).readHtml,
  xml: async () => (await import('./xml')).readXml,
  trec: async () => (await import('./trec')).readTrec,
  senseval: async () => (await import('../senseval')).readSenseval,
  conllu: async () => (await import('./conllu')).readConllu,
};

export const binaryReaders: Record<'pdf' | 'docx', () => Promise<BinaryReader>> = {
  pdf: async () => (await import('./pdf')).readPdf,
  docx: async () => (await import('./docx')).readDocx,
};

export async function loadXlsxReader(): Promise<
  (bytes: Uint8Array, context: ReaderContext) => AsyncIterable<string[]>
> {
  return (await import('./xlsx')).readXlsx;
}
