import { median, report, timedNode } from './measure.js';
import { describeTask, longestTask, waitQuietly, withWorkbench } from './page.js';

const RUNS = 5;
const LIBRARY = new URL('../dist/node/index.js', import.meta.url).href;

/** From the request to read to the finished tree, with a worker already started, as on the page. */
function secondsInNode(text) {
  const script = `import { createLexiscope, wordClusters } from '${LIBRARY}';
    const lexiscope = createLexiscope();
    await lexiscope.read({ name: 'start', data: 'start' });
    const began = performance.now();
    await lexiscope.run(wordClusters, await lexiscope.read(${JSON.stringify(text)}));
    console.log((performance.now() - began) / 1000);`;
  return Number(timedNode(['--input-type=module', '-e', script]).stdout);
}

async function openAndCluster(page, text) {
  await page.locator('input[type=file]').first().setInputFiles(text);
  await waitQuietly(page, '.preview');
  await page.waitForTimeout(500);
  await page.evaluate(() => addEventListener('submit', () => performance.mark('accepted'), true));
  await page.keyboard.press('Enter');
  await waitQuietly(page, '.dendrogram .label');
  return page.evaluate(() => {
    const [[accepted], [run]] = ['accepted', 'run:brown'].map((name) =>
      performance.getEntriesByName(name),
    );
    return (run.startTime + run.duration - accepted.startTime) / 1000;
  });
}

/** Moves the slider, zooms the tree and scrolls the list, a step each frame. Gives frame times. */
async function exercise(page) {
  await page.evaluate(() => document.querySelector('.cluster-list [role=option]').click());
  return page.evaluate(async () => {
    const slider = document.querySelector('input[type=range]');
    const tree = document.querySelector('.dendrogram');
    const { x, y } = tree.getBoundingClientRect();
    const moves = {
      slider(step) {
        slider.value = 410 + 10 * step;
        slider.dispatchEvent(new Event('input', { bubbles: true }));
      },
      zoom: (step) =>
        tree.dispatchEvent(
          new WheelEvent('wheel', {
            deltaY: step < 30 ? 100 : -60,
            clientX: x + 99,
            clientY: y + 99,
            view: window,
          }),
        ),
      scroll: () => (document.querySelector('.cluster-list [role=listbox]').scrollTop += 200),
    };
    const frames = {};
    for (const [name, move] of Object.entries(moves)) {
      frames[name] = [];
      for (let step = 0; step < 60; step++) {
        const began = performance.now();
        move(step);
        await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
        frames[name].push(performance.now() - began);
      }
    }
    return frames;
  });
}

export async function measureExplorer(sotu, large) {
  const [inNode, inPage, whileRunning, whileExploring] = [[], [], [], []];
  for (let run = 0; run < RUNS; run++) {
    inNode.push(secondsInNode(sotu));
    await withWorkbench(async (page) => {
      inPage.push(await openAndCluster(page, sotu));
      whileRunning.push(await longestTask(page));
      await exercise(page);
      whileExploring.push(await longestTask(page));
    });
  }
  const ratio = median(inPage) / median(inNode);
  report(
    '`sotu`, a = 1000, reading and clustering in Chromium',
    `${median(inPage).toFixed(2)} s against ${median(inNode).toFixed(2)} s in Node: ${ratio.toFixed(2)}`,
    'within 1.3',
    ratio <= 1.3,
  );
  for (const [what, tasks] of [
    ['from the drop to the drawn tree', whileRunning],
    ['when exploring begins at once', whileExploring],
  ]) {
    const longest = Math.max(...tasks);
    report(
      `Longest page task in those ${RUNS} runs, ${what}`,
      describeTask(longest),
      'at most 100 ms',
      longest <= 100,
    );
  }

  await withWorkbench(async (page) => {
    await openAndCluster(page, large);
    const frames = Object.entries(await exercise(page)).map(
      ([name, times]) => `${name} ${median(times).toFixed(0)} ms`,
    );
    report(
      'Tenfold `sotu` in the explorer, median frame',
      `${frames.join(', ')}; longest task ${describeTask(await longestTask(page))}`,
    );
  });
}
