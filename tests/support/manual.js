// The manual's pages, and a folder in which their examples run as they are written.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, readFileSync, readdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { folderWith } from './command';
import { CHECKOUT, USER_ENVIRONMENT } from './installing';
import { CLI } from './site';

export const PAGES = Object.fromEntries(
  ['README.md', ...readdirSync(join(CHECKOUT, 'docs')).map((name) => `docs/${name}`)]
    .filter((name) => name.endsWith('.md'))
    .map((name) => [name, readFileSync(join(CHECKOUT, name), 'utf8')]),
);

/** The fenced blocks of a page that are in one of these languages, in order. */
export const examplesIn = (page, ...languages) =>
  Array.from(PAGES[page].matchAll(/^```(\w*)\n([^]*?)^```/gm), ([, language, code]) => ({
    language,
    code,
  })).filter(({ language }) => languages.includes(language));

/** A reader's folder with these files, where the built package is installed. */
export function readersFolder(files) {
  const folder = folderWith({
    ...files,
    '.bin/lexiscope': `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`,
    '.bin/npx': '#!/bin/sh\nexec "$@"\n',
  });
  for (const name of folder.list('.bin')) chmodSync(join(folder.path, '.bin', name), 0o755);
  mkdirSync(join(folder.path, 'node_modules'));
  symlinkSync(CHECKOUT, join(folder.path, 'node_modules/lexiscope'));
  const PATH = [join(folder.path, '.bin'), USER_ENVIRONMENT.PATH].join(delimiter);

  /** Stops at the first line that fails. */
  async function runExample({ language, code }) {
    const [program, ...words] =
      language === 'sh' ? ['sh', '-exc', code] : [process.execPath, '--input-type=module'];
    const child = spawn(program, words, { cwd: folder.path, env: { ...USER_ENVIRONMENT, PATH } });
    child.stdin.end(language === 'sh' ? undefined : code);
    const output = { stdout: '', stderr: '' };
    for (const name of Object.keys(output))
      child[name].on('data', (text) => (output[name] += text));
    const [status] = await once(child, 'close');
    return { status, ...output };
  }
  return { ...folder, runExample };
}
