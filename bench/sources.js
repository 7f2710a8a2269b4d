// For measuring a method that the library does not export by itself.
import { createServer } from 'vite';
import { middleRun } from './measure.js';

/** The exports of these modules, and `close`. */
export async function loadSources(paths) {
  const server = await createServer({
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true, entries: [] },
  });
  const modules = await Promise.all(paths.map((path) => server.ssrLoadModule(`/${path}`)));
  return { close: () => server.close(), ...Object.fromEntries(modules.flatMap(Object.entries)) };
}

export async function timeRuns(times, run) {
  const runs = [];
  while (runs.length < times) {
    const began = performance.now();
    const output = await run();
    runs.push({ output, seconds: (performance.now() - began) / 1000 });
  }
  return middleRun(runs);
}
