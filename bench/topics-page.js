import { readFileSync } from 'node:fs';
import { waitQuietly, withWorkbench } from './page.js';

const FIELDS = {
  iterations: 'Iterations',
  alpha: 'Σα',
  beta: 'β',
  optimizeInterval: 'Optimise every',
};

/** Fits a model in the workbench, which draws the topics as they form, and on all cores. */
export const timeInPage = (job) =>
  withWorkbench(async (page) => {
    const button = (name) => page.getByRole('button', { name, exact: true });
    const field = (name) => page.getByRole('spinbutton', { name, exact: true });
    await page.locator('input[type=file]').first().setInputFiles(job.path);
    await waitQuietly(page, '.preview');
    await page.getByRole('combobox', { name: /^Tokens/ }).selectOption('whitespace');
    await button('Open').click();
    await page.getByRole('link', { name: /^Topics/ }).click();
    await field('Topics').fill(String(job.topics));
    await page.getByRole('form', { name: 'Options' }).getByRole('button', { name: 'More' }).click();
    for (const [option, name] of Object.entries(FIELDS))
      await field(name).fill(String(job[option]));
    await page.keyboard.press('Escape');
    // Lets the page finish indexing and saving the corpus.
    await page.waitForTimeout(4000);
    await button('Run').click();
    const seconds = await page.evaluate(async () => {
      while (performance.getEntriesByName('run:topics').length === 0)
        await new Promise((later) => setTimeout(later, 100));
      return performance.getEntriesByName('run:topics')[0].duration / 1000;
    });
    await button('Export').click();
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      page.getByText('summary.json', { exact: true }).click(),
    ]);
    return { seconds, likelihood: JSON.parse(readFileSync(await file.path(), 'utf8')).llPerToken };
  });
