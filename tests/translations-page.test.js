import { expect, test } from 'vitest';
import { generatedPairs } from '../src/analyses/translations/sample';
import {
  download,
  expectAccessible,
  expectText,
  importFiles,
  region,
  useWorkbench,
} from './support/page';

const open = useWorkbench();
const glossOf = (page, name) => page.getByRole('listitem', { name, exact: true });

test('two dropped files are aligned, looked up both ways, and exported', async () => {
  const { english, german } = generatedPairs(600);
  const page = await open();
  await importFiles(page, {
    'a.de': `${german}Das <i>Ufer</i>\n`,
    'a.en': `${english}The <i>bank</i>\n`,
  });
  const [input, pairs] = [page.getByLabel('Word or sentence'), region(page, 'Sentence pairs')];
  await input.fill('Fledermaus Lehrerin');
  await expectText(glossOf(page, 'Fledermaus'), /^Fledermaus\s+bat/);
  await expectText(glossOf(page, 'Lehrerin'), /Not in the German text/);
  await page.getByRole('button', { name: 'lehrer?' }).click();
  await expectText(glossOf(page, 'lehrer'), /teacher/);

  await page.getByRole('button', { name: 'Swap the direction' }).click();
  await input.fill('the bank with the money');
  await expectText(glossOf(page, 'bank'), /^bank\s+Bank/);
  await glossOf(page, 'bank').getByRole('button', { name: /Ufer/ }).click();
  await expectText(pairs, /bank → Ufer[^]*Das <i>Ufer<\/i>/);
  expect(await pairs.getByRole('button').first().locator('mark').allInnerTexts()).toEqual([
    'bank',
    'Ufer',
  ]);
  await pairs.getByRole('button').first().press('ArrowDown');
  expect(await pairs.locator('[tabindex="0"]').count()).toBe(1);
  expect(await pairs.locator('li:nth-child(2) > :focus').count()).toBe(1);
  await expectAccessible(page);
  expect(String(await download(page, 'dictionary.tsv'))).toMatch(/^river\tfluss/m);
});

test('the sample opens on an ambiguous word', async () => {
  const page = await open({ isolated: false });
  await page.getByRole('button', { name: /English and German \(generated\)/ }).click();
  await expectText(glossOf(page, 'bank'), /^bank\s+Ufer[^]*Bank/);
});
