import { expect, test } from 'vitest';
import {
  WAIT,
  download,
  expectAccessible,
  expectText,
  importFiles,
  region,
  useWorkbench,
} from './support/page';
import { SUBJECTS, reviewsCsv, subjectOf } from './support/reviews';

const openWorkbench = useWorkbench();

const button = (page, name) => page.getByRole('button', { name, exact: true });
const openTab = (page, name) => page.getByRole('tab', { name }).click();
const expectSoon = (read) => expect.poll(read, WAIT);
const labelsOf = (marks) =>
  marks.evaluateAll((all) => all.map((mark) => mark.getAttribute('aria-label')));
const exported = async (page, name) => String(await download(page, name));

async function press(page, locator, ...keys) {
  // The keys go on from wherever the pointer rests.
  await page.mouse.move(0, 0);
  await locator.focus();
  for (const key of keys) await page.keyboard.press(key);
}

async function openModel({ topics = 3, unit = 'sentences', csv = reviewsCsv() } = {}) {
  const page = await openWorkbench({ viewport: { width: 1440, height: 900 } });
  await importFiles(page, { 'reviews.csv': csv });
  await page.getByRole('link', { name: /^Topics/ }).click();
  const form = page.getByRole('form', { name: 'Options' });
  await form.getByLabel('Topics', { exact: true }).fill(String(topics));
  await form.getByLabel('Unit').selectOption(unit);
  await button(page, 'Run').click();
  await expectText(form, /Computed in/);
  return page;
}

test('the map follows the brush and a pointed term, and opens a topic’s terms', async () => {
  const page = await openModel();
  await openTab(page, 'Map');
  const map = page.getByRole('listbox', { name: 'Topics on the map' });
  const terms = page.getByRole('listbox', { name: 'Terms' }).getByRole('option');
  // In whole percentages, since a sample may have a stray token.
  const shares = async () =>
    (await labelsOf(map.getByRole('option')))
      .map((label) => label.split(': ')[1].replace(/^[\d.]+/, Math.round))
      .sort();
  await expectSoon(shares).toEqual(Array(3).fill('33% of all tokens'));
  await expectSoon(() => terms.count()).toBe(18);

  await terms.filter({ hasText: 'soup' }).hover();
  await expectSoon(shares).toEqual(['0% of "soup"', '0% of "soup"', '100% of "soup"']);
  await region(page, 'Label').getByText('dining').click();
  await expectSoon(shares).toEqual(
    ['0%', '50%', '50%'].map((share) => `${share} of the selection`),
  );

  await press(page, map, 'ArrowDown', 'ArrowDown', 'Enter');
  await expectText(region(page, 'Terms'), /^1 · /);
  const words = (await labelsOf(terms)).map((label) => label.split(' ')[0]);
  expect(words.toSorted()).toEqual(SUBJECTS[subjectOf(words[0])].toSorted());
  await page.getByLabel('Relevance λ').fill('1');
  const counts = (await labelsOf(terms)).map((label) => Number(label.split(' ')[1]));
  expect(counts).toEqual(counts.toSorted((a, b) => b - a));
  await press(page, page.getByRole('listbox', { name: 'Terms' }), 'Home', 'Enter');
  await expectSoon(() => terms.first().getAttribute('aria-selected')).toBe('true');
  await expectAccessible(page);

  await button(page, 'Hellinger').click();
  expect(await exported(page, 'distances.csv')).toMatch(/^hellinger,0,1,2\r\n0,0,0\.9/);
  expect(JSON.parse(await exported(page, 'ldavis.json'))['topic.order'].sort()).toEqual([1, 2, 3]);
  expect(await exported(page, 'topic-map.svg')).toContain('PC1');
});

test('the matrix and the sequence share the open topic, and lead to the text', async () => {
  const page = await openModel();
  await openTab(page, 'Matrix');
  const rows = () => page.locator('.row-headings text').allTextContents();
  await expectSoon(async () => (await rows()).map(subjectOf).join('')).toMatch(/^((\d)\2{5}){3}$/);
  await button(page, 'A–Z').click();
  await expectSoon(rows).toEqual(SUBJECTS.flat().sort());
  expect(await exported(page, 'termite.csv')).toMatch(/term,frequency,saliency,0,1,2\r\nbalcony,/);
  await press(
    page,
    page.getByRole('application', { name: /^Matrix/ }),
    'ArrowDown',
    'ArrowRight',
    'Enter',
  );
  await expectText(page.locator('.grid-foot'), /^"balcony": \d+ of \d+ tokens in 1 · /);
  await page.locator('mark', { hasText: 'balcony' }).first().waitFor();
  await expectAccessible(page);

  await openTab(page, 'Sequence');
  const panel = region(page, 'Links and examples');
  await expectText(panel, /^After 1 · /);
  await press(page, panel.locator('.topic-link').first(), 'Enter');
  await panel.locator('.sentence-pair').first().waitFor();
  const texts = await panel.locator('.sentence-pair').first().locator('span').allTextContents();
  expect(texts).toEqual(Array(2).fill(expect.stringMatching(/^The( \w+){12}\.$/)));
  expect(subjectOf(texts[1])).toBe((subjectOf(texts[0]) + 1) % 3);
  await expectAccessible(page);

  await page.keyboard.press('Enter');
  await page.locator('.grid .value').first().click();
  await expectText(panel.locator('.heading'), /^0 · [^]*(9\d|100)\.\d%, 3\.0 times/);
  await button(page, 'Graph').click();
  await expectSoon(() => page.locator('.arrow').count()).toBe(3);
  await expectAccessible(page);
  expect(await exported(page, 'transitions-graph.svg')).toContain('times chance');
});

test('one topic is drawn, and documents of one sentence are said to have no sequence', async () => {
  const page = await openModel({
    topics: 1,
    unit: 'documents',
    csv: reviewsCsv(30).replaceAll('. The', ''),
  });
  for (const [tab, mark] of [
    ['Map', '.bubble'],
    ['Matrix', '.grid .disc'],
  ]) {
    await openTab(page, tab);
    await page.locator(mark).waitFor();
    expect(await page.getByRole('tabpanel').innerHTML()).not.toMatch(/NaN|Infinity/);
  }
  await openTab(page, 'Sequence');
  await expectText(page.getByRole('alert'), /no document has two sentences/);
});
