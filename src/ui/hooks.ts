import type { RefObject } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../core/errors';

export interface Size {
  width: number;
  height: number;
}

let turns = Promise.resolve();

function inFrameOfItsOwn(work: () => void): void {
  turns = turns
    .then(() => new Promise((next) => requestAnimationFrame(() => setTimeout(next))))
    .then(work);
}

/** Zero at first. The parts of a view get their sizes in turn, so that no one task draws them all. */
export function useSize(element: RefObject<HTMLElement | null>): Size {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const { current } = element;
    if (!current) return;
    let isWaiting = false;
    const measure = (): void => {
      isWaiting = false;
      setSize({ width: current.clientWidth, height: current.clientHeight });
    };
    const observer = new ResizeObserver(() => {
      if (!isWaiting) inFrameOfItsOwn(measure);
      isWaiting = true;
    });
    observer.observe(current);
    return () => observer.disconnect();
  }, [element]);
  return size;
}

const REST_MS = 120;

/** The value as it was when it last stood still, for work too heavy to follow a moving slider. */
export function useRested<Value>(value: Value): Value {
  const [rested, setRested] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setRested(value), REST_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return rested;
}

export interface Answer<Value> {
  /** The last one to arrive, which is out of date while `pending`. */
  value?: Value;
  error?: string;
  pending: boolean;
}

function sameKeys(a: readonly unknown[] | undefined, b: readonly unknown[]): boolean {
  return a?.length === b.length && a.every((key, index) => Object.is(key, b[index]));
}

/** Asks again whenever `keys` change. One request runs at a time, and only the newest waits. */
export function useLatest<Value>(
  ask: (signal: AbortSignal) => Promise<Value> | undefined,
  keys: readonly unknown[],
): Answer<Value> {
  const [answer, setAnswer] = useState<{
    value?: Value;
    error?: string;
    keys?: readonly unknown[];
  }>({});
  const [lifetime] = useState(() => new AbortController());
  const running = useRef(false);
  const pending = !sameKeys(answer.keys, keys);

  // A plain effect can run after the answer has come, and would then ask the same again.
  useLayoutEffect(() => {
    if (!pending || running.current) return;
    running.current = true;
    void Promise.resolve(ask(lifetime.signal))
      .then(
        (value) => ({ value }),
        (error: unknown) => ({ error: messageOf(error) }),
      )
      .then((outcome) => {
        running.current = false;
        setAnswer({ ...outcome, keys });
      });
  });
  useEffect(() => () => lifetime.abort(), [lifetime]);
  return { value: answer.value, error: answer.error, pending };
}
