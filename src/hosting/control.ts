// Brings the page under the service worker before the workbench starts.
import { SERVICE_WORKER } from './names';

const RELOADED = 'reloaded';
/** After this the page starts as it is, and is never reloaded. */
const PATIENCE_MS = 4000;

/** Another site higher up the path may have a service worker too. */
export function isControlled(): boolean {
  const ours = new URL(SERVICE_WORKER, document.baseURI).href;
  try {
    return navigator.serviceWorker.controller?.scriptURL === ours;
  } catch {
    return false;
  }
}

/** False over plain HTTP, and where the browser forbids service workers. */
async function gainControl(): Promise<boolean> {
  if (import.meta.env.DEV) return false;
  if (isControlled()) return true;
  try {
    const { serviceWorker } = navigator;
    if (!serviceWorker) return false;
    const changed = new Promise((done) => serviceWorker.addEventListener('controllerchange', done));
    const { active } = await serviceWorker.register(SERVICE_WORKER);
    // A forced reload goes past a service worker that is active already.
    active?.postMessage('claim');
    await changed;
    return isControlled();
  } catch {
    return false;
  }
}

/** Never twice running. The history's state outlasts a reload, even where storage is forbidden. */
function mayReload(isWanted: boolean): boolean {
  const reloads = isWanted && history.state !== RELOADED;
  history.replaceState(reloads ? RELOADED : null, '');
  return reloads;
}

/**
 * Calls `start`, unless the page must first be loaded again for the service worker to isolate it.
 * As nothing has been drawn by then, that reload has no work to lose.
 */
export async function startIsolated(start: (control: Promise<boolean>) => void): Promise<void> {
  const wasControlled = isControlled();
  const control = gainControl();
  const outOfPatience = new Promise<false>((later) => setTimeout(later, PATIENCE_MS, false));
  const hasControl = await Promise.race([control, outOfPatience]);
  if (mayReload(hasControl && !wasControlled && !crossOriginIsolated)) location.reload();
  else start(control);
}
