import { expect, test } from 'vitest';
import {
  WAIT,
  download,
  drop,
  expectAccessible,
  expectText,
  importFiles,
  region,
  useWorkbench,
} from './support/page';
import { THEMES, themedCsv, themedDocuments } from './support/themes';

const openWorkbench = useWorkbench();
const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });
const map = (page) => page.getByRole('application', { name: /^A map/ });
const labelOf = (page, theme) =>
  page.locator('.atlas text.major').filter({ hasText: new RegExp(THEMES[theme].join('|')) });
const expectSelected = (page, count) => expectText(page.locator('.shell'), `${count} selected`);

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** How many pixels have a strong hue, as those of lit points do. */
const colourfulness = (page) =>
  page.locator('.atlas canvas').evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    let count = 0;
    for (let at = 0; at < data.length; at += 4) count += Math.abs(data[at] - data[at + 2]) > 70;
    return count;
  });

async function openMap() {
  const page = await openWorkbench();
  await importFiles(page, { 'a.csv': themedCsv(themedDocuments(90)) });
  await page.getByRole('link', { name: /^Map/ }).click();
  return page;
}

test('a map is browsed, lassoed by pointer and by keyboard, coloured and exported', async () => {
  const page = await openMap();
  await button(page, 'Run').click();
  const [x, y] = await centreOf(labelOf(page, 'sea'));
  const whole = await colourfulness(page);

  await page.keyboard.down('Shift');
  await page.mouse.move(x - 90, y - 90);
  await page.mouse.down();
  for (const [across, down] of [
    [90, -90],
    [90, 90],
    [-90, 90],
  ])
    await page.mouse.move(x + across, y + down);
  await page.mouse.up();
  await page.keyboard.up('Shift');
  await expectSelected(page, 30);
  expect(await centreOf(labelOf(page, 'sea'))).toEqual([x, y]);
  await expect.poll(() => colourfulness(page), WAIT).toBeLessThan(0.7 * whole);
  await button(page, /Lasso: 30 documents/).click();
  await page.locator('.atlas .lasso').waitFor({ state: 'detached' });

  await map(page).press('l');
  for (let press = 0; press < 12; press++) await page.keyboard.press(']');
  await page.keyboard.press('Enter');
  await button(page, /Lasso: 90 documents/).waitFor();
  await page.mouse.click(...(await centreOf(labelOf(page, 'farm'))));
  await expectSelected(page, 30);
  await page.getByRole('list', { name: 'Region' }).locator('[aria-pressed=true]').click();

  await map(page).press('ArrowLeft');
  await expectText(page.locator('.atlas-tip'), /^d\d+\n.*\nThe \w+ and the/);
  await page.keyboard.press('Enter');
  await expect.poll(() => page.locator('.atlas .marked line').count(), WAIT).toBe(20);
  await page.getByLabel('More like this text').fill('a violin, a cello and an oboe');
  await expectText(region(page, 'More like this'), /a violin[^]*these 20\s+d[678]\d\s/);
  await expectAccessible(page);
  await button(page, 'Select these 20').click();
  await expectSelected(page, 20);
  await button(page, 'Close the list').click();

  await button(page, 'Rename region 1').press('Enter');
  await page.getByLabel('Name of region 1').fill('<b>Mine');
  await page.keyboard.press('Enter');
  await page.locator('.atlas text.major', { hasText: '<b>Mine' }).waitFor();
  expect(await page.locator(':focus').getAttribute('aria-label')).toBe('Rename region 1');
  await map(page).press('r');
  await page.getByRole('list', { name: 'Region' }).locator('[aria-pressed=true]').click();
  await page.getByLabel('Colour by').selectOption('label');
  await page.getByRole('list', { name: 'Label' }).getByText('music').click();
  await expectSelected(page, 30);
  await page.locator('.atlas image[href]').waitFor({ state: 'attached' });
  expect(String(await download(page, 'map.svg'))).toMatch(/data:image\/png[^]*>music</);
  const place = await page.locator('.atlas text.major').first().getAttribute('transform');
  await button(page, 'Zoom in').click();
  await expect.poll(() => page.locator('.atlas > svg').innerHTML(), WAIT).not.toContain(place);
  await button(page, 'Fit').click();
  await expect.poll(() => page.locator('.atlas > svg').innerHTML(), WAIT).toContain(place);
});

test('the autoencoder draws its loss, its model can be dropped on a corpus, and groups are named', async () => {
  const page = await openMap();
  await page.getByRole('combobox', { name: 'Codes' }).selectOption('autoencoder');
  await button(page, 'Run').click();
  await page.getByRole('list', { name: 'Region' }).getByRole('listitem').first().waitFor();
  await page.getByRole('checkbox', { name: 'Loss' }).check();
  await page.getByRole('img', { name: /^Fine-tuning: a loss of/ }).waitFor();
  const codes = await download(page, 'codes.txt');
  await drop(page, { 'model.hasher': await download(page, 'model.hasher') });
  await page.getByText('Encoded by model.hasher.').waitFor();
  expect(String(await download(page, 'codes.txt'))).toBe(String(codes));

  await page.getByRole('combobox', { name: 'Group by' }).selectOption('label');
  await button(page, 'Run').click();
  const names = () => page.locator('.atlas text.minor').allTextContents();
  await expect.poll(names, WAIT).toEqual(['sea', 'farm', 'music']);
});
