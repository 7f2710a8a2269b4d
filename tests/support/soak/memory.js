// What the page holds after garbage collection, and whether that grows.
import { execFileSync } from 'node:child_process';
import { median } from 'd3';

/** How far each may rise: code is compiled as it is first used, and workers start when needed. */
export const ALLOWED_GROWTH = { heapMB: 3, nodes: 100, listeners: 20, workers: 3, residentMB: 60 };

/** Lets the workers' heaps be collected too. */
export const BROWSER_FLAGS = ['--js-flags=--expose-gc'];

async function rendererMegabytes(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  // The others are spares, which have done nothing.
  const renderers = processInfo.filter(({ type }) => type === 'renderer');
  const { id } = renderers.sort((a, b) => b.cpuTime - a.cpuTime)[0];
  return (Number(execFileSync('ps', ['-o', 'rss=', '-p', id])) * 1024) / 1e6;
}

export async function measureMemory(page, devtools) {
  // What one collection finalises, the next frees.
  for (let pass = 0; pass < 2; pass++) {
    const collect = (worker) => worker.evaluate(() => globalThis.gc()).catch(() => undefined);
    await Promise.all(page.workers().map(collect));
    await devtools.send('HeapProfiler.collectGarbage');
  }
  const { usedSize, backingStorageSize = 0 } = await devtools.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
  return {
    heapMB: (usedSize + backingStorageSize) / 1e6,
    nodes,
    listeners: jsEventListeners,
    workers: page.workers().length,
    residentMB: await rendererMegabytes(page.context().browser()),
  };
}

/** The medians of each third of the measurements of one life of the page. The first warms it up. */
export function trendsOf(measurements) {
  const end = (third) => Math.round((third * measurements.length) / 3);
  return Object.entries(ALLOWED_GROWTH).map(([name, allowed]) => {
    const thirds = [0, 1, 2].map((third) =>
      median(measurements.slice(end(third), end(third + 1)), (each) => each[name]),
    );
    return { name, thirds, allowed, grows: !(thirds[2] - thirds[1] <= allowed) };
  });
}
