// Compiles each kernel, `assembly/NAME.ts` or `assembly/NAME/index.ts`, to `build/NAME.wasm`.
// Names given as arguments limit it to those. With `--debug`, function names are kept for a profiler.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import asc from 'assemblyscript/asc';

/** These are built again as `NAME.shared.wasm`. They must have no static data: each instance would rewrite it. */
const THREADED = ['lda', 'tsne'];
const SHARED_MEMORY = '--enable threads --importMemory --sharedMemory --maximumMemory 65536';

const flags = process.argv.slice(2).filter((word) => word.startsWith('-'));
const names = process.argv.slice(2).filter((word) => !word.startsWith('-'));

async function compile(source, target, options) {
  const words = [source, '-o', `build/${target}.wasm`, ...(options?.split(' ') ?? []), ...flags];
  const { error } = await asc.main([...words, '--transform', './scripts/inline-transform.js'], {
    stdout: process.stdout,
    stderr: process.stderr,
  });
  if (error) throw error;
}

if (names.length === 0) rmSync('build', { recursive: true, force: true });
for (const entry of readdirSync('assembly')) {
  const source = entry.endsWith('.ts') ? `assembly/${entry}` : `assembly/${entry}/index.ts`;
  const name = entry.replace(/\.ts$/, '');
  if (!existsSync(source) || (names.length > 0 && !names.includes(name))) continue;
  await compile(source, name);
  if (THREADED.includes(name)) await compile(source, `${name}.shared`, SHARED_MEMORY);
}
