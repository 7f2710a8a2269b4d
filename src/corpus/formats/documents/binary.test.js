import { zipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import {
  docxOf,
  paragraphOf,
  pdfOf,
  rowOf,
  xlsxOf,
} from '../../../../tests/support/document-files';
import { binaryReaders, loadXlsxReader } from '.';

async function read(format, bytes) {
  const reader = await (format === 'xlsx' ? loadXlsxReader() : binaryReaders[format]());
  const notes = [];
  const items = [];
  for await (const item of reader(bytes, { name: 'file', note: (note) => notes.push(note) }))
    items.push(item);
  return { items, notes };
}

test('a PDF gives its pages’ text, in silence', async () => {
  const printed = [vi.spyOn(console, 'log'), vi.spyOn(console, 'warn')];
  const pages = [['A café on the cor-', 'ner', '', 'Next'], [], ['End']];
  expect(await read('pdf', pdfOf(pages, { title: 'Walks' }))).toEqual({
    items: [{ text: 'A café on the corner\n\nNext\n\nEnd', fields: { title: 'Walks' } }],
    notes: ['1 page had no text, first page 2'],
  });
  for (const spy of printed) expect(spy).not.toHaveBeenCalled();
});

test('a Word file gives its text with changes accepted, then its notes', async () => {
  const body = `<w:p><w:r><w:t>Te</w:t></w:r><w:r><w:t>a &amp;</w:t><w:tab/><w:t>cake</w:t><w:br/></w:r>
    <w:del><w:r><w:delText>old</w:delText></w:r></w:del><w:ins><w:r><w:t>new</w:t></w:r></w:ins>
    <w:r><w:instrText>PAGE</w:instrText></w:r></w:p><w:tbl><w:tc>${paragraphOf('cell')}</w:tc></w:tbl>`;
  const { items } = await read(
    'docx',
    docxOf(body, { footnotes: paragraphOf('note'), title: 'Menu' }),
  );
  expect(items).toEqual([{ text: 'Tea & cake\nnew\n\ncell\n\nnote', fields: { title: 'Menu' } }]);
});

test('a workbook gives the first sheet with data, with gaps in place and exact numbers', async () => {
  const posts = `${rowOf('id', 'b', 'text')}<row/><row><c r="A3"><v>1026837156479717985</v></c>
    <c r="C3" t="s"><v>0</v></c><c t="b"><v>1</v></c><c t="str"><f>A1</f><v>id</v></c></row>`;
  const strings = ['<r><t>東</t></r><r><t>京_x000A_</t></r><rPh><t>とう</t></rPh>'];
  const book = xlsxOf({ Blank: '', Posts: posts, Spare: '', More: rowOf('x') }, { strings });
  expect(await read('xlsx', book)).toEqual({
    items: [
      ['id', 'b', 'text'],
      ['1026837156479717985', '', '東京\n', 'TRUE', 'id'],
    ],
    notes: [expect.stringMatching(/"Posts" was read; to read "More",/)],
  });
});

test('cells styled as dates become ISO text, counted from 1900 or 1904', async () => {
  const cells = [45292, 45292, 45292.75, 0.5, 3].map(
    (value, style) => `<c s="${style}"><v>${value}</v></c>`,
  );
  const sheets = { Dates: `<row>${cells.join('')}</row>` };
  expect((await read('xlsx', xlsxOf(sheets))).items).toEqual([
    ['45292', '2024-01-01', '2024-01-01T18:00:00', '12:00:00', '3'],
  ]);
  expect((await read('xlsx', xlsxOf(sheets, { date1904: true }))).items[0][1]).toBe('2028-01-02');
});

function hugeDocx() {
  const bytes = Buffer.from(zipSync({ 'word/document.xml': new Uint8Array(1e6) }, { level: 0 }));
  bytes.writeUInt32LE(1e9 + 1, bytes.indexOf('PK\x01\x02') + 24);
  return bytes;
}

test.each([
  ['pdf', 'needs a password', pdfOf([['a']], { locked: true })],
  ['pdf', 'damaged', pdfOf([['a']]).subarray(0, 60)],
  ['pdf', 'OCR', pdfOf([[]])],
  ['docx', 'damaged', docxOf(paragraphOf('a')).subarray(0, 200)],
  ['docx', 'is not DOCX', xlsxOf({ A: rowOf('a') })],
  ['docx', 'password', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0)],
  ['docx', 'limit of 1.0 GB', hugeDocx()],
  ['xlsx', 'is not XLSX', docxOf(paragraphOf('a'))],
  ['xlsx', 'no sheet has any data', xlsxOf({ A: '' })],
])('a bad %s is refused: %s', async (format, reason, bytes) => {
  await expect(read(format, bytes)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining(reason),
  });
});
