// Bundles the participant's screen into two strings, which an exported study carries inline.
import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { type Plugin, type Rolldown, build } from 'vite';

const NAME = 'virtual:participant-screen';
const ID = `\0${NAME}`;
const ROOT = fileURLToPath(new URL('..', import.meta.url));

const hashOf = (text: string): string =>
  `sha256-${createHash('sha256').update(text).digest('base64')}`;

async function bundle(): Promise<{ code: string; files: string[] }> {
  const [{ output }] = (await build({
    root: ROOT,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    oxc: { jsx: { development: false } },
    build: {
      write: false,
      // Laboratories keep their computers and tablets for years.
      target: ['chrome100', 'firefox100', 'safari15.4'],
      lib: { entry: 'src/participant/standalone.tsx', formats: ['iife'], name: 'study' },
    },
  })) as Rolldown.RolldownOutput[];
  const [entry, ...assets] = output;
  const script = entry.code.trim();
  const style = assets
    .map((asset) => (asset.type === 'asset' ? String(asset.source).trim() : ''))
    .join('');
  if (/<\/script|<!--/i.test(script) || /<\/style/i.test(style))
    throw new Error("The participant's screen holds text that cannot be put inline.");
  const exported = { script, style, scriptHash: hashOf(script), styleHash: hashOf(style) };
  return {
    code: Object.entries(exported)
      .map(([name, text]) => `export const ${name} = ${JSON.stringify(text)};`)
      .join('\n'),
    files: entry.moduleIds.filter((id) => !id.startsWith('\0') && !id.includes('node_modules')),
  };
}

/** The page, its workers and the command share one bundling. */
let bundled: ReturnType<typeof bundle> | undefined;

export function participantScreen(): Plugin {
  return {
    name: 'participant-screen',
    resolveId: { filter: { id: new RegExp(`^${NAME}$`) }, handler: () => ID },
    load: {
      filter: { id: new RegExp(`${NAME}$`) },
      async handler() {
        const { code, files } = await (bundled ??= bundle());
        for (const file of files) this.addWatchFile(file);
        return code;
      },
    },
    watchChange: () => (bundled = undefined),
  };
}
