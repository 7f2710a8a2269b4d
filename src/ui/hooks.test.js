import { h, options, render } from 'preact';
import { afterEach, expect, test } from 'vitest';
import { useLatest } from './hooks';

const settle = () => new Promise((next) => setTimeout(next));

/** A component that draws nothing needs no document. Frames come when the test says. */
function asker() {
  const [asked, frames, root] = [[], [], { nodeType: 1, childNodes: [], firstChild: null }];
  options.requestAnimationFrame = (work) => frames.push(work);
  const seen = {};
  function Asker({ about }) {
    const ask = () => new Promise((answer) => asked.push({ about, answer }));
    Object.assign(seen, useLatest(ask, [about]));
    return null;
  }
  return {
    asked,
    seen,
    show: (about) => render(h(Asker, { about }), root),
    frame: () => frames.splice(0).forEach((work) => work()),
  };
}

afterEach(() => delete options.requestAnimationFrame);

test('of the requests made while one runs, only the newest is asked', async () => {
  const { asked, seen, show, frame } = asker();
  for (const about of ['a', 'b', 'c']) {
    show(about);
    frame();
  }
  asked[0].answer('A');
  await settle();
  frame();
  expect(seen).toMatchObject({ value: 'A', pending: true });
  asked[1].answer('C');
  await settle();
  frame();
  expect(seen).toMatchObject({ value: 'C', pending: false });
  expect(asked.map(({ about }) => about)).toEqual(['a', 'c']);
});

test('a redraw just before the answer does not ask the same again', async () => {
  const { asked, show, frame } = asker();
  show('a');
  frame();
  show('a');
  asked[0].answer('A');
  await settle();
  frame();
  expect(asked).toHaveLength(1);
});
