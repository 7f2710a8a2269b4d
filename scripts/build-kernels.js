// Compiles each kernel, `assembly/NAME.ts` or `assembly/NAME/index.ts`, to `build/NAME.wasm`.
// Names given as arguments limit it to those. With `--debug`, function names are kept for a profiler.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const flags = process.argv.slice(2).filter((word) => word.startsWith('-'));
const names = process.argv.slice(2).filter((word) => !word.startsWith('-'));
if (names.length === 0) rmSync('build', { recursive: true, force: true });
for (const entry of readdirSync('assembly')) {
  const source = entry.endsWith('.ts') ? `assembly/${entry}` : `assembly/${entry}/index.ts`;
  const name = entry.replace(/\.ts$/, '');
  if (!existsSync(source) || (names.length > 0 && !names.includes(name))) continue;
  const target = `build/${name}.wasm`;
  const { error } = await asc.main(
    [source, '-o', target, '--transform', './scripts/inline-transform.js', ...flags],
    { stdout: process.stdout, stderr: process.stderr },
  );
  if (error) throw error;
}
