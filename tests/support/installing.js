import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

/** What `npm test`, Vitest and a git hook hand down would steer npm, Vite and git. */
const HANDED_DOWN =
  /^(npm_config_(local_|global_)?prefix|npm_package_|NODE_ENV|VITEST|GIT_(DIR|INDEX|WORK))/;

export const USER_ENVIRONMENT = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !HANDED_DOWN.test(name))),
  // `npm test` puts the checkout's tools on the path, where a user has none.
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.endsWith('node_modules/.bin'))
    .join(':'),
};

/** Gives the standard output, and fails with all of the output. */
export async function run(cwd, program, ...words) {
  const options = { cwd, env: USER_ENVIRONMENT, maxBuffer: 1 << 26 };
  try {
    return (await promisify(execFile)(program, words, options)).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** The last build as a tarball. `prepack` would build again, under the other tests' feet. */
export async function pack(folder) {
  const flags = ['--ignore-scripts', '--silent', '--pack-destination', folder];
  return join(folder, (await run(CHECKOUT, 'npm', 'pack', ...flags)).trim().split('\n').at(-1));
}

/** The URL of a new repository with the checkout's files as they stand, committed or not. */
export async function repositoryIn(folder) {
  const repository = join(folder, 'lexiscope.git');
  await run(folder, 'git', 'init', '--bare', '--quiet', repository);
  const settings = ['user.name=Test', 'user.email=test@example.test', 'commit.gpgsign=false'];
  const flags = [...settings.flatMap((each) => ['-c', each]), `--git-dir=${repository}`];
  const git = (...words) => run(CHECKOUT, 'git', ...flags, '--work-tree=.', ...words);
  await git('add', '--all');
  await git('commit', '--quiet', '--no-verify', '--message', 'Everything');
  return `git+${pathToFileURL(repository)}`;
}

/** Runs the words of an `npm install` in a new project, which is also the prefix of a global one. */
export async function install(line, folder) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const isGlobal = line.includes('--global');
  const flags = ['--prefer-offline', '--no-audit', ...(isGlobal ? ['--prefix', folder] : [])];
  await run(folder, ...line, ...flags);
  return {
    folder,
    command: join(folder, isGlobal ? 'bin' : 'node_modules/.bin', 'lexiscope'),
    installed: join(folder, isGlobal ? 'lib' : '', 'node_modules/lexiscope'),
  };
}
