import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith } from './support/command';
import {
  FIREFOX,
  expectClusters,
  expectShown,
  isIsolated,
  press,
  useVisitors,
} from './support/either-browser';
import { WAIT } from './support/page';
import { lightFiles } from './support/static-host';
import { storyText } from './support/texts';
import { THEMES, themedCsv, themedDocuments } from './support/themes';

describe.skipIf(FIREFOX.isMissing)('in Firefox', () => {
  const visit = useVisitors(FIREFOX);

  async function openFile(name, content) {
    const folder = folderWith({ [name]: content });
    const downloads = folderWith();
    const downloadBehavior = { policy: 'allow', downloadPath: downloads.path };
    const page = await (await visit({ files: lightFiles(), downloadBehavior })).openTab();
    expect(await isIsolated(page)).toBe(true);
    await (await page.$('input[type=file]')).uploadFile(join(folder.path, name));
    await expectShown(page, '.preview', /./);
    await page.keyboard.press('Enter');
    await expectShown(page, '.shell', /./);

    async function download(file) {
      await page.locator('.toolbar ::-p-text(Export)').click();
      await press(page, file);
      const read = () => readFileSync(join(downloads.path, file));
      await expect.poll(() => read().length, WAIT).toBeGreaterThan(0);
      return read();
    }
    return { page, folder, download };
  }

  test('a text gives the command’s clusters and a picture, and outlasts a reload', async () => {
    const { page, folder, download } = await openFile('story.txt', storyText());
    await expectClusters(page, 21);
    folder.run('brown story.txt --out o');
    expect(String(await download('merges'))).toBe(folder.read('o/merges'));
    expect(String((await download('tree.png')).subarray(1, 4))).toBe('PNG');
    await expectShown(page, '.project-menu', /^Saved/);
    await page.reload();
    await expectClusters(page, 21);
  });

  test('a table is modelled, brushed and searched', async () => {
    const { page } = await openFile('themes.csv', themedCsv(themedDocuments(90)));
    await press(page, 'Topics');
    await expectShown(page, '.analysis', /LDA, NMF/);
    await press(page, 'Run');
    await expectShown(page, '.analysis', new RegExp(THEMES.sea.join('|')));

    await press(page, 'Concordance');
    await page.type('[aria-label="Search the text"]', 'violin');
    await page.keyboard.press('Enter');
    await expectShown(page, 'main', /the\s+violin/i);
    await expectShown(page, '.selected-count', /^[1-3]\d selected/);

    // The music is all in the last third.
    const { x, y, width } = await (await page.waitForSelector('.overlay')).boundingBox();
    await page.mouse.move(x + 0.1 * width, y + 10);
    await page.mouse.down();
    await page.mouse.move(x + 0.4 * width, y + 10, { steps: 3 });
    await page.mouse.up();
    await expectShown(page, '.selected-count', /^0 selected/);
  });
});
