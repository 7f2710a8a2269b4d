// A map of 100,000 posts: its time and memory, and the frame rate of dragging it in Chromium.
import { join } from 'node:path';
import { writeFileSync } from 'node:fs';
import { report, scratch, timedCommand } from './measure.js';
import { waitQuietly, withWorkbench } from './page.js';
import { generatedPosts } from './posts.js';

const [DOCUMENTS, FRAMES] = [100_000, 120];

/** Each is two real posts, since copies would be laid out as one point and so cost nothing. */
export function writeDocuments(path) {
  const posts = [...generatedPosts(2 * DOCUMENTS)];
  const lines = posts.slice(0, DOCUMENTS).map((post, at) => {
    const text = `${post.text} ${posts[DOCUMENTS + at].text}`;
    return `${JSON.stringify({ ...post, text })}\n`;
  });
  writeFileSync(path, lines.join(''));
  return path;
}

/** Drags the map round a circle, a step in each frame. Gives the frames a second. */
export function panningRate(page) {
  return page.getByRole('application', { name: /^A map/ }).evaluate(async (map, frames) => {
    const { x, y, width, height } = map.getBoundingClientRect();
    const send = (type, turn) =>
      map.dispatchEvent(
        new MouseEvent(type, {
          bubbles: true,
          view: window,
          buttons: 1,
          clientX: x + width / 2 + 80 * Math.cos(turn),
          clientY: y + height / 2 + 80 * Math.sin(turn),
        }),
      );
    const canvas = map.querySelector('canvas');
    const before = canvas.toDataURL();
    send('mousedown', 0);
    const began = performance.now();
    for (let frame = 1; frame <= frames; frame++) {
      send('mousemove', frame / 8);
      await new Promise(requestAnimationFrame);
    }
    const seconds = (performance.now() - began) / 1000;
    send('mouseup', frames / 8);
    if (canvas.toDataURL() === before) throw new Error('The map did not move.');
    return frames / seconds;
  }, FRAMES);
}

export default async function map() {
  const path = writeDocuments(join(scratch, 'documents.jsonl'));
  const { seconds, megabytes } = timedCommand(['map', path, '--out', join(scratch, 'map')]);
  report('A map of 100,000 documents', `${seconds.toFixed(0)} s`, 'under 180 s', seconds < 180);
  report('Its peak memory', `${megabytes.toFixed(0)} MB`, 'under 1,000 MB', megabytes < 1000);

  await withWorkbench(async (page) => {
    await page.locator('input[type=file]').first().setInputFiles(path);
    await waitQuietly(page, '.preview');
    await page.getByRole('button', { name: 'Open', exact: true }).click();
    await page.getByRole('link', { name: /^Map/ }).click();
    await page.getByRole('button', { name: 'Run', exact: true }).click();
    await waitQuietly(page, '.map-legend li');
    const inPage = await page.evaluate(
      () => performance.getEntriesByName('run:map')[0].duration / 1000,
    );
    report(
      'The same in the page, drawn as it settles',
      `${inPage.toFixed(0)} s`,
      'under 180 s',
      inPage < 180,
    );
    // Lets the page save the project.
    await page.waitForTimeout(5000);
    for (const [what, presses] of Object.entries({ 'the whole map': 0, 'zoomed 4 times': 3 })) {
      for (let press = 0; press < presses; press++)
        await page.getByRole('application', { name: /^A map/ }).press('+');
      const rate = await panningRate(page);
      report(`Panning, ${what}`, `${rate.toFixed(0)} frames a second`, 'at least 30', rate >= 30);
    }
  });
}
