import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from './support/command';
import {
  download,
  expectAccessible,
  expectText,
  importFiles,
  region,
  useWorkbench,
} from './support/page';
import { paste } from './support/shell';
import { storyText } from './support/texts';
import { themedCsv, themedDocuments } from './support/themes';

const open = useWorkbench();
const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };
const button = (page, name) => page.getByRole('button', { name, exact: true });

async function openPanel(page) {
  await button(page, 'Export').click();
  await page.getByRole('button', { name: /^Reproduce and cite/ }).press('Enter');
}

async function copied(page, title) {
  await button(page, `Copy the ${title.toLowerCase()}`).click();
  await expectText(region(page, title).getByRole('status'), 'Copied');
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Saves what the panel offers into the folder, and runs its command there. */
async function replay(page, folder) {
  await openPanel(page);
  const line = await copied(page, 'Command line');
  for (const offer of await page.locator('.reproduce .inputs button').all()) {
    const [file] = await Promise.all([page.waitForEvent('download'), offer.click()]);
    await file.saveAs(join(folder.path, file.suggestedFilename()));
  }
  await paste(line, folder.path);
  const panel = await page.locator('.reproduce').innerText();
  await page.keyboard.press('Escape');
  return panel;
}

test('a folder’s result is replayed, also after a reload, and has its methods note', async () => {
  const folder = folderWith({
    'Bob’s & co/news/1.txt': storyText(60),
    'Bob’s & co/news.old/1.txt': `${storyText(30)} The end`,
    'Bob’s & co/news.txt': `Lastly ${storyText(10)}`,
  });
  const page = await open(CLIPBOARD);
  await page
    .locator('input[webkitdirectory]')
    .first()
    .setInputFiles(join(folder.path, 'Bob’s & co'));
  await page.locator('.preview').waitFor();
  await page.keyboard.press('Enter');
  await button(page, 'Export').waitFor();
  // The form is not the result: this has not been run.
  await page.getByLabel('Minimum count').fill('3');
  await expectText(page.locator('body'), /Saved/);
  await page.reload();

  expect(await replay(page, folder)).toContain('in the folder that holds “Bob’s & co”');
  expect(folder.read('clusters.out/merges')).toBe(String(await download(page, 'merges')));
  await openPanel(page);
  expect(await copied(page, 'Methods note')).toMatch(
    /3 documents.*Minimum count: 1;.*Derczynski, L\./s,
  );
  await expectAccessible(page);
});

test('a selection is offered as the input, for a run and for a live analysis', async () => {
  const folder = folderWith();
  const page = await open(CLIPBOARD);
  await importFiles(page, { 'themes.csv': themedCsv(themedDocuments(45)) });
  await page.getByRole('searchbox').first().fill('anchor');
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: /^Topics/ }).click();
  await button(page, 'Run on selection').click();
  expect(await replay(page, folder)).toContain('A command cannot replay a selection');
  expect(folder.read('topics.out/topic-keys.txt')).toBe(
    String(await download(page, 'topic-keys.txt')),
  );

  await page.getByRole('link', { name: /^Phrases/ }).click();
  await page.getByLabel('Skip copies and spam').uncheck();
  await page.locator('.analysis svg text', { hasText: 'anchor' }).first().waitFor();
  expect(await replay(page, folder)).toMatch(/lexiscope phrases selection\.jsonl .*--auto-root/);
  expect(folder.read('phrases.out/graph.json')).toBe(String(await download(page, 'graph.json')));
  expect(JSON.parse(folder.read('phrases.out/graph.json')).nodes.length).toBeGreaterThan(2);
});
