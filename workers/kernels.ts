import { canShareMemory } from '../src/core/arrays';
import type { Kernel, Kernels, SharedMemory } from '../src/core/kernels';

const PAGE_BYTES = 65536;
/** What 32-bit addresses reach, less a page so that no address wraps to zero. */
const ADDRESSABLE_BYTES = 2 ** 32 - PAGE_BYTES;

// Kernels are small, and as modules they load from wherever the rest of the code does.
const dataUrls = import.meta.glob<string>('../build/*.wasm', {
  query: '?inline',
  import: 'default',
});
const compiled = new Map<string, WebAssembly.Module>();

async function compile(name: string): Promise<WebAssembly.Module> {
  const known = compiled.get(name);
  if (known) return known;
  const dataUrl = await dataUrls[`../build/${name}.wasm`]();
  const binary = atob(dataUrl.slice(dataUrl.indexOf(',') + 1));
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  const module = await WebAssembly.compile(bytes);
  compiled.set(name, module);
  return module;
}

/** `machineBytes` is the memory that the machine has, where the platform tells. */
export function createKernels(machineBytes = Infinity): Kernels {
  const maxBytes = Math.min(ADDRESSABLE_BYTES, machineBytes);

  async function start<Exports>(
    name: string,
    imports?: WebAssembly.Imports,
  ): Promise<Kernel<Exports>> {
    const { exports } = await WebAssembly.instantiate(await compile(name), imports);
    const memory = exports.memory as WebAssembly.Memory;
    return {
      exports: exports as Exports,
      tryReserve(bytes) {
        if (bytes > maxBytes) return false;
        try {
          memory.grow(Math.max(0, Math.ceil((bytes - memory.buffer.byteLength) / PAGE_BYTES)));
          return true;
        } catch {
          return false;
        }
      },
      // An address above 2 GiB arrives negative.
      view: (type, address, length) => new type(memory.buffer, address.value >>> 0, length),
    };
  }

  function share(bytes: number): SharedMemory | undefined {
    if (!canShareMemory || bytes > maxBytes) return undefined;
    // Some platforms set the maximum aside at once, so it is no more than the job needs.
    const pages = Math.ceil(bytes / PAGE_BYTES);
    try {
      return new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true });
    } catch {
      return undefined;
    }
  }

  const join: Kernels['join'] = (name, memory) =>
    start(`${name}.shared`, { env: { memory: memory as WebAssembly.Memory } });

  return { start, share, join, maxBytes };
}
