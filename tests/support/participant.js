// Taking a study, as a participant does.
import { readFileSync } from 'node:fs';

export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
export const seeHeading = (page, name) =>
  page.locator('.taking').getByRole('heading', { name, exact: true }).waitFor();

export async function signIn(page, participant) {
  await page.getByLabel('Participant ID').fill(participant);
  await page.keyboard.press('Enter');
}

export const meaningsShown = async (page) =>
  (await page.locator('.taking-meaning').allInnerTexts()).map((text) => text.trim());

/** `shares` is an object from definitions to percentages, or null for an unknown word. */
export async function rate(page, word, shares) {
  await seeHeading(page, word);
  if (!shares) await page.getByLabel('I do not know this word').check();
  for (const [definition, percent] of Object.entries(shares ?? {}))
    await page.locator('.taking').getByLabel(definition).fill(String(percent));
  await page.keyboard.press('Enter');
}

/** The file that `act` saves. */
export async function savedBy(page, act) {
  const [file] = await Promise.all([page.waitForEvent('download'), act()]);
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), 'utf8') };
}
