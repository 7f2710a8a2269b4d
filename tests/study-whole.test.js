import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith } from './support/command';
import { recordsIn } from './support/made-ratings';
import { download, drop, expectAccessible, expectText, useWorkbench } from './support/page';
import { press, rate, savedBy, seeHeading, signIn } from './support/participant';

const open = useWorkbench();

const MEANINGS = {
  bank: ['a place for money', 'the side of a river'],
  bark: ['the cry of a dog', 'the skin of a tree'],
  mole: ['a burrowing animal', 'a spot on the face'],
};
const TYPED = '=1+1 <img src=x>';

const mean = (first, second) => (first + second) / 2;
const bits = (...shares) => -shares.reduce((sum, share) => sum + share * Math.log2(share), 0);
const near = (figures) =>
  Object.fromEntries(
    Object.entries(figures).map(([name, value]) => [
      name,
      Number.isFinite(value) ? expect.closeTo(value, 7) : value,
    ]),
  );

async function build(page) {
  await page.getByRole('button', { name: /^Rating study/ }).click();
  await page.getByLabel('Title').fill('Three words');
  for (const [word, definitions] of Object.entries(MEANINGS)) {
    await page.getByLabel('Find or add a word').fill(word);
    await page.keyboard.press('Enter');
    await expect.poll(() => page.getByLabel('Word', { exact: true }).inputValue()).toBe(word);
    for (const [at, definition] of definitions.entries())
      await page.getByLabel(`Definition of meaning ${at + 1}`).fill(definition);
  }
  const path = join(folderWith().path, 'study.html');
  writeFileSync(path, await download(page, 'study.html'));
  return pathToFileURL(path).href;
}

/** The words come in random order. The page is reloaded after the first. */
async function take(page, participant, ratings) {
  const wordWith = async (left) => {
    await expectText(page.locator('.taking-progress'), `${left} word`);
    return page.locator('.taking-word h1').innerText();
  };
  async function answer(left) {
    const word = await wordWith(left);
    const { typed, ...shares } = ratings[word] ?? {};
    if (typed) {
      await page.getByLabel('Other meaning 1: describe it').fill(TYPED);
      await page.getByLabel('Other meaning 1: percentage').fill(String(typed));
    }
    await rate(page, word, ratings[word] && shares);
  }

  await signIn(page, participant);
  await press(page, 'Begin');
  await answer(3);
  const second = await wordWith(2);
  await page.reload();
  await seeHeading(page, second);
  await answer(2);
  const file = await savedBy(page, () => answer(1));
  await press(page, 'Done');
  return file;
}

test('a study is built, exported, taken by two people and scored', async () => {
  const page = await open();
  const address = await build(page);

  const laboratory = await page.context().newPage();
  await page.context().setOffline(true);
  await laboratory.goto(address);
  await seeHeading(laboratory, 'Three words');
  const first = await take(laboratory, 'p1', {
    bank: { money: 90, river: 10 },
    bark: { dog: 70, tree: 20, typed: 10 },
    mole: { animal: 50, face: 50 },
  });
  const second = await take(laboratory, 'p2', {
    bank: { money: 20, river: 80 },
    bark: { dog: 60, tree: 40 },
    mole: null,
  });
  await laboratory.close();
  await page.context().setOffline(false);

  await drop(page, {
    [first.name]: first.text,
    [second.name]: second.text,
    'again.json': first.text,
    'cut.json': second.text.slice(0, -40),
  });
  await expectText(page.locator('.norms-summary'), /3 words\s+2 participants/);
  // The standard error of two values is half the distance between them.
  expect(recordsIn(await download(page, 'norms.csv'))).toMatchObject([
    near({
      ...{ word: 'bank', n: 2, unknown: 0, p1: 55, p2: 45, pExistDef: 100 },
      ...{ biggest: mean(90, 80), 'biggest.stderr': 5, dominance: mean(80 / 90, 60 / 80) },
      entropy: mean(bits(0.9, 0.1), bits(0.2, 0.8)),
      ...{ 'sign.plus': 1, 'sign.minus': 1, 'sign.p.one': 3 / 4, 'sign.p.two': 1 },
    }),
    near({
      ...{ word: 'bark', n: 2, unknown: 0, p1: 65, p2: 30, p3: 5, pExistDef: 95 },
      ...{ biggest: mean(70, 60), 'biggest.stderr': 5, dominance: mean(50 / 70, 20 / 60) },
      entropy: mean(bits(0.7, 0.2, 0.1), bits(0.6, 0.4)),
      ...{ 'sign.plus': 2, 'sign.minus': 0, 'sign.p.one': 1 / 4, 'sign.p.two': 1 / 2 },
    }),
    near({
      ...{ word: 'mole', n: 1, unknown: 0.5, p1: 50, p2: 50, entropy: 1 },
      ...{ biggest: 50, 'biggest.stderr': NaN, dominance: 0, 'sign.ties': 1, 'sign.p.two': NaN },
    }),
  ]);
  expect(recordsIn(await download(page, 'typed-meanings.csv'))).toMatchObject([
    { word: 'bark', typed: `'${TYPED}`, participants: 1 },
  ]);
  expect(recordsIn(await download(page, 'left-out.csv'))).toContainEqual({
    kind: 'input',
    name: 'cut.json',
    reason: expect.stringContaining('cut short'),
  });
});

test('a study runs in the workbench, whose shortcuts and work stay out of reach', async () => {
  const page = await open({ viewport: { width: 1024, height: 768 } });
  await build(page);
  await press(page, 'Run it here');
  await seeHeading(page, 'Three words');
  await signIn(page, 'p0');
  await press(page, 'Begin');
  await page.locator('.taking-word').waitFor();
  for (const key of ['Escape', 'Escape', 'Control+z']) await page.keyboard.press(key);
  await expectAccessible(page);
  await press(page, 'Stop for now');

  const ratings = { bank: { money: 100 }, bark: { dog: 100 }, mole: { face: 100 } };
  const file = await take(page, 'p1', ratings);
  await press(page, 'Leave');
  await drop(page, { [file.name]: file.text });
  await expectText(page.locator('.norms-summary'), /3 words\s+1 participant/);
  expect(recordsIn(await download(page, 'norms.csv')).map(({ p1 }) => p1)).toEqual([100, 100, 0]);
});
