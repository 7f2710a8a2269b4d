// What PDF.js needs for reading text that Node 20 lacks and unpdf does not supply.

function supply(owner: object, name: string, value: unknown): void {
  if (name in owner) return;
  Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}

/** Must run before PDF.js loads, which unpdf puts off until the first file is opened. */
export function preparePlatform(): void {
  const prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object;
  supply(
    globalThis,
    'Iterator',
    Object.assign(function Iterator() {}, { prototype }),
  );
  for (const name of ['find', 'some'] as const) {
    supply(prototype, name, function (this: Iterable<unknown>, test: (item: unknown) => boolean) {
      return [...this][name](test);
    });
  }
  supply(
    ArrayBuffer.prototype,
    'transferToFixedLength',
    function (this: ArrayBuffer, length: number) {
      return this.slice(0, length);
    },
  );
}
