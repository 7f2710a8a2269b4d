// What turns the builds into a package that has no dependencies.
import { chmodSync, readdirSync } from 'node:fs';
import type { Plugin } from 'vite';

/** Bundled, the command starts sooner, and has the very stemmers and models that the page has. */
export function selfContainedCommand(): Plugin {
  return {
    name: 'self-contained-command',
    apply: 'build',
    config: () => ({ environments: { ssr: { resolve: { noExternal: true } } } }),
    applyToEnvironment: ({ name }) => name === 'ssr',
    writeBundle: () => chmodSync('dist/node/cli.js', 0o755),
  };
}

/** The library for other pages. It starts the site's worker, so the package holds that once. */
export function browserLibrary(): Plugin {
  const library = {
    // Vite then leaves `new Worker(new URL(…))` as it is, for the user's bundler to follow.
    consumer: 'server' as const,
    resolve: { noExternal: true as const, conditions: ['browser', 'module', 'production'] },
    build: {
      outDir: 'dist/browser',
      copyPublicDir: false,
      rolldownOptions: { platform: 'browser' as const, input: { index: 'src/index.browser.ts' } },
    },
  };
  return {
    name: 'browser-library',
    apply: 'build',
    config: () => ({ environments: { library } }),
    applyToEnvironment: ({ name }) => name === 'library',
    renderChunk: (code) => code.replace('./worker.browser.ts', './worker.js'),
    generateBundle() {
      const worker = readdirSync('dist/site/assets').find((name) => /^worker\.browser-/.test(name));
      if (!worker) this.error('The site has no worker. It must be built before the library.');
      // The worker's chunks import it back. As an entry it has another address in a dev server,
      // where it would then run twice.
      const source = `import '../site/assets/${worker}';\n`;
      this.emitFile({ type: 'asset', fileName: 'worker.js', source });
    },
  };
}
