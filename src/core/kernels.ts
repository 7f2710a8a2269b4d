// What a method sees of a kernel: numbers and addresses, and views of its memory.

/** An exported variable. */
export interface KernelVariable {
  readonly value: number;
}

export type ArrayType<View> = new (buffer: ArrayBufferLike, offset: number, length: number) => View;

export interface Kernel<Exports> {
  exports: Exports;
  /** Grows the memory to this size. False if there is not that much to be had. */
  tryReserve(bytes: number): boolean;
  /** Valid until the memory next grows. */
  view<View>(type: ArrayType<View>, address: KernelVariable, length: number): View;
}

/** Memory that instances in several workers have in common. It can be part of a job's input. */
export interface SharedMemory {
  readonly buffer: ArrayBufferLike;
}

export interface Kernels {
  /** A fresh instance, with zeroed memory of its own, of `assembly/NAME`. */
  start<Exports>(name: string): Promise<Kernel<Exports>>;
  /** Zeroed, and of a fixed size. Undefined if memory cannot be shared here, or not that much. */
  share(bytes: number): SharedMemory | undefined;
  /** An instance on that memory, of a kernel that `scripts/build-kernels.js` lists as threaded. */
  join<Exports>(name: string, memory: SharedMemory): Promise<Kernel<Exports>>;
  /** The most memory that one instance can have here. */
  maxBytes: number;
}
