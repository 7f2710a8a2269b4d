import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { median, report, scratch } from './measure.js';
import { describeTask, longestTask, waitQuietly, withWorkbench } from './page.js';
import { writePostsCsv, writePostsJsonLines } from './posts.js';
import { JSON_POSTS, SMALL_FILES, run, writeSmallFiles } from './reading.js';

/** The peak resident memory of the page's process, which holds its workers too. Linux only. */
async function peakMegabytes(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const peaks = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1]));
  return (Math.max(...peaks) * 1024) / 1e6;
}

/** From choosing the file, through the import screen, to the first drawn histogram. */
async function loadPosts(page, browser, path) {
  const began = performance.now();
  await page
    .locator('input[type=file]')
    .nth(statSync(path).isDirectory() ? 1 : 0)
    .setInputFiles(path);
  await waitQuietly(page, '.preview');
  await page.keyboard.press('Enter');
  await waitQuietly(page, '.histogram .totals[d]');
  return { seconds: (performance.now() - began) / 1000, megabytes: await peakMegabytes(browser) };
}

/** Drags a brush over the time histogram. Gives, for each move, the time until the count changes. */
function brushTimes(page) {
  return page.evaluate(async () => {
    const overlay = document.querySelector('.facet.wide .overlay');
    const { x, y, width } = overlay.getBoundingClientRect();
    const send = (type, fraction) =>
      overlay.dispatchEvent(
        new MouseEvent(type, {
          bubbles: true,
          view: window,
          clientX: x + fraction * width,
          clientY: y + 9,
        }),
      );
    const count = () => document.querySelector('.selected-count')?.textContent;
    const times = [];
    send('mousedown', 0.05);
    for (let step = 1; step <= 44; step++) {
      const [before, began] = [count(), performance.now()];
      await new Promise((changed) => {
        const observer = new MutationObserver(
          () => count() !== before && (observer.disconnect(), changed()),
        );
        observer.observe(document.querySelector('.shell > header'), {
          subtree: true,
          childList: true,
          characterData: true,
        });
        send('mousemove', 0.05 + 0.02 * step);
      });
      times.push(performance.now() - began);
      await new Promise(requestAnimationFrame);
    }
    send('mouseup', 0.93);
    return times;
  });
}

const postsCsv = (count) => writePostsCsv(join(scratch, 'posts.csv'), count);

/** Starts reading, waits for its bar to move and cancels it. Gives the time until the page is free. */
async function cancelSeconds(page, path) {
  await page.locator('input[type=file]').first().setInputFiles(path);
  await waitQuietly(page, '.preview');
  await page.keyboard.press('Enter');
  await page.waitForFunction(() => document.querySelector('.task progress')?.value > 0.05);
  const began = performance.now();
  await page.evaluate(() => document.querySelector('.task button').click());
  await page.waitForFunction(() => !document.querySelector('.task'));
  const seconds = (performance.now() - began) / 1000;
  await page.getByRole('button', { name: 'Back' }).click();
  return seconds;
}

async function measureLargeImport(what, path, count, { cancel }) {
  await withWorkbench(async (page, browser) => {
    const cancelled = cancel
      ? `; Cancel took ${(await cancelSeconds(page, path)).toFixed(2)} s`
      : '';
    const { seconds, megabytes } = await loadPosts(page, browser, path);
    const isWhole = (await page.locator('.shell > header').innerText()).includes(
      `${count.toLocaleString('en')} documents`,
    );
    report(
      `${what}, drop to first histogram`,
      `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB${cancelled}`,
      'all load',
      isWhole,
    );
  });
}

export default async function benchSelection() {
  // Fewer posts would go straight to Moments, whose work would be counted too.
  const small = await withWorkbench((page, browser) => loadPosts(page, browser, postsCsv(250_000)));
  const path = postsCsv(1_000_000);
  const parsing = run('papaparse', path).seconds;
  await withWorkbench(async (page, browser) => {
    const { seconds, megabytes } = await loadPosts(page, browser, path);
    report(
      '1 million posts as CSV, drop to first histogram',
      `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`,
      'under 15 s and 1 GB',
      seconds < 15 && megabytes < 1000,
    );
    report(
      'The same, against papaparse only parsing the file',
      `${(seconds / parsing).toFixed(1)} times its ${parsing.toFixed(1)} s`,
      'aim for 2',
    );
    const [slower, larger] = [seconds / small.seconds, megabytes / small.megabytes];
    report(
      'From 250,000 to 1 million posts',
      `time × ${slower.toFixed(1)}, memory × ${larger.toFixed(1)}`,
      'at most × 4',
      slower <= 4 && larger <= 4,
    );

    await waitQuietly(page, '.project-menu.saved');
    const times = await brushTimes(page);
    report(
      'Brushing 1 million posts, from move to new counts',
      `median ${median(times).toFixed(1)} ms, slowest ${Math.max(...times).toFixed(0)} ms`,
      'median under 16 ms',
      median(times) < 16,
    );
    await page.waitForTimeout(1000);
    const longest = await longestTask(page);
    report(
      'Longest task on the page, loading and brushing',
      describeTask(longest),
      'at most 100 ms',
      longest <= 100,
    );
    report(
      'Peak memory once indexed, saved and brushed',
      `${(await peakMegabytes(browser)).toFixed(0)} MB`,
    );
  });

  await measureLargeImport('3,500 small files', writeSmallFiles(), SMALL_FILES, { cancel: false });
  const lines = writePostsJsonLines(join(scratch, 'posts.jsonl'), JSON_POSTS);
  await measureLargeImport(
    `${Math.round(statSync(lines).size / 1e6)} MB of JSON Lines`,
    lines,
    JSON_POSTS,
    { cancel: true },
  );
}
