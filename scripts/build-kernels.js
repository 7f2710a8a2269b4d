// Compiles each kernel, `assembly/NAME.ts` or `assembly/NAME/index.ts`, to `build/NAME.wasm`.
// With `--debug`, function names are kept for a profiler.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import asc from 'assemblyscript/asc';

rmSync('build', { recursive: true, force: true });
for (const entry of readdirSync('assembly')) {
  const source = entry.endsWith('.ts') ? `assembly/${entry}` : `assembly/${entry}/index.ts`;
  if (!existsSync(source)) continue;
  const target = `build/${entry.replace(/\.ts$/, '')}.wasm`;
  const { error } = await asc.main(
    [
      source,
      '-o',
      target,
      '--transform',
      './scripts/inline-transform.js',
      ...process.argv.slice(2),
    ],
    { stdout: process.stdout, stderr: process.stderr },
  );
  if (error) throw error;
}
