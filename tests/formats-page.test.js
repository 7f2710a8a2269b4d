import { test } from 'vitest';
import { docxOf, paragraphOf, pdfOf, rowOf, xlsxOf } from './support/document-files';
import { drop, expectText, useWorkbench } from './support/page';

const openWorkbench = useWorkbench();

test.each([
  ['walk.pdf', pdfOf([['A café on the corner']])],
  ['walk.docx', docxOf(paragraphOf('A café on the corner'))],
  ['walk.xlsx', xlsxOf({ Walks: rowOf('id', 'text') + rowOf('7', 'A café on the corner') })],
  ['walk.html', '<!doctype html><script>x</script><p>A caf&eacute; <b>on</b> the corner'],
])('%s is read in the browser', async (name, content) => {
  const page = await openWorkbench();
  await drop(page, { [name]: content });
  await expectText(page.locator('.preview'), /A café on the corner/);
});

test('stop lists, stems and lemmas can be chosen on the import screen', async () => {
  const page = await openWorkbench();
  await drop(page, { 'a.txt': 'The children were running to all of their houses.' });
  const expectTokens = (tokens) => expectText(page.locator('.preview td').last(), tokens);
  await expectTokens(/^the\s*children\s*were/);
  await page.getByLabel('Stop list').selectOption('auto');
  await page.getByLabel('Word forms').selectOption('stems');
  await expectTokens(/^children\s*run\s*hous$/);
  await page.getByLabel('Word forms').selectOption('lemmas');
  await expectTokens(/^child\s*run\s*house$/);

  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Stop list from a file' }).click(),
  ]);
  const buffer = Buffer.from('\uFEFFthe\r\nchildren\r\n', 'utf16le');
  await chooser.setFiles({ name: 'stop.txt', mimeType: 'text/plain', buffer });
  await expectTokens(/^be\s*run\s*to/);
  await page.getByLabel('Stop list').selectOption('none');
  await expectTokens(/^the\s*child/);
});
