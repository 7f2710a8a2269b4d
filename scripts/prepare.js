// npm runs this twice when it installs from git, and also for `npm install` and `npx` in a checkout.
// So it builds only where there is no build; `prepack` always does.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const LAST_BUILT = 'dist/types/src/index.d.ts';

/**
 * To prepare `npm install --global git+…`, npm runs `npm install` in a temporary clone with
 * `--global` still set. That links the clone in where the package is about to be unpacked, and the
 * package would be deleted with the clone.
 */
function unlinkTemporaryClone() {
  const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isInnerInstall } = process.env;
  if (!prefix || isInnerInstall || !basename(process.cwd()).startsWith('git-clone')) return;
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/lexiscope');
  if (!existsSync(folder) || realpathSync(folder) !== realpathSync('.')) return;
  unlinkSync(folder);
  mkdirSync(folder);
}

if (!existsSync(LAST_BUILT))
  execSync(`npm run ${existsSync('node_modules/vite') ? 'build' : 'setup'}`, { stdio: 'inherit' });
unlinkTemporaryClone();
