// From a brush to the new summary and phrase graph, in Chromium.
import { dataPath, median, report } from './measure.js';
import { waitQuietly, withWorkbench } from './page.js';

const BRUSHES = 9;
const TARGET_MS = 200;
/** As shares of the stream's duration. */
const WIDTHS = { narrow: 0.04, wide: 0.7 };
const SETTLED_MS = 500;

/** Notes the last move of the mouse, and the last painted change to a summary or graph, and to "Also said". */
function watch(page) {
  return page.evaluate(() => {
    const times = (window.brushTimes = { moved: 0, drawn: 0, further: 0 });
    addEventListener('mousemove', ({ timeStamp }) => (times.moved = timeStamp), true);
    new MutationObserver((changes) => {
      const painted = new Set();
      for (const { target } of changes) {
        const part = (target.closest ? target : target.parentElement)?.closest(
          '.also, .stretch-body, .phrase-graph',
        );
        if (part) painted.add(part.matches('.also') ? 'further' : 'drawn');
      }
      for (const name of painted)
        requestAnimationFrame(() => setTimeout(() => (times[name] = performance.now())));
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
  });
}

/** Waits until nothing changes any more, and gives the times from the last move to those changes. */
function settle(page) {
  return page.evaluate(async (quiet) => {
    const times = window.brushTimes;
    do await new Promise((later) => setTimeout(later, quiet));
    while (document.querySelector('.stale, .task') || performance.now() - times.drawn < quiet / 2);
    return { drawn: times.drawn - times.moved, further: times.further - times.moved };
  }, SETTLED_MS);
}

/** The drag passes through other stretches, whose requests are still running when it ends. */
async function timeBrush(page, overlay, from, to) {
  const { x, y, width } = await overlay.boundingBox();
  await page.mouse.move(x + from * width, y + 9);
  await page.mouse.down();
  await page.mouse.move(x + to * width, y + 9, { steps: 4 });
  await page.mouse.up();
  const milliseconds = await settle(page);
  if (milliseconds.drawn <= 0)
    throw new Error('A brush changed neither the summary nor the graph.');
  await page.locator('.selected-count').click();
  await settle(page);
  return milliseconds;
}

const describe = (times) =>
  `median ${median(times).toFixed(0)} ms, slowest of ${BRUSHES} ${Math.max(...times).toFixed(0)} ms`;

async function measureView(page, what, overlay) {
  await waitQuietly(page, '.phrase-graph [role=button]');
  await settle(page);
  for (const [name, width] of Object.entries(WIDTHS)) {
    const times = [];
    for (let at = 0; at < BRUSHES; at++) {
      const from = 0.03 + ((0.94 - width) * at) / (BRUSHES - 1);
      times.push(await timeBrush(page, overlay, from, from + width));
    }
    const [drawn, further] = ['drawn', 'further'].map((part) => times.map((each) => each[part]));
    const brush = `\`chelsea-arsenal\`, ${name} brush`;
    report(
      `${brush} to ${what}`,
      describe(drawn),
      `under ${TARGET_MS} ms`,
      Math.max(...drawn) < TARGET_MS,
    );
    if (median(further) > 0) report('The same, to the further posts', describe(further));
  }
}

export function benchStreamsPage() {
  return withWorkbench(async (page) => {
    await page
      .locator('input[type=file]')
      .first()
      .setInputFiles(dataPath('posts/chelsea-arsenal.csv.gz'));
    await waitQuietly(page, '.preview');
    await page.keyboard.press('Enter');
    await watch(page);
    await measureView(
      page,
      'summary and phrase graph in Moments',
      page.locator('.timeline .overlay'),
    );

    await page.getByRole('link', { name: /^Phrases/ }).click();
    const overlay = page.getByRole('region', { name: 'Time', exact: true }).locator('.overlay');
    await measureView(page, 'the graph in Phrases', overlay);
  });
}
