import { expect, test } from 'vitest';
import { zoneNamed } from './zones';

const at = (text) => Date.parse(`${text}Z`);

test.each([
  ['UTC', '2020-06-01T12:00', '2020-06-01T12:00'],
  ['-04:00', '2020-06-01T12:00', '2020-06-01T08:00'],
  ['Asia/Kathmandu', '2020-06-01T12:00', '2020-06-01T17:45'],
  ['America/Los_Angeles', '2021-03-14T09:59:59', '2021-03-14T01:59:59'],
  ['America/Los_Angeles', '2021-03-14T10:00', '2021-03-14T03:00'],
  ['Europe/Paris', '2021-10-31T00:30', '2021-10-31T02:30'],
])('in %s, %s UTC is %s', (name, instant, wall) => {
  expect(zoneNamed(name).toWall(at(instant))).toBe(at(wall));
  expect(zoneNamed(name).toInstant(at(wall))).toBe(at(instant));
});

test('a skipped time moves on, and an unknown zone is refused', () => {
  expect(zoneNamed('Europe/Paris').toInstant(at('2021-03-28T02:30'))).toBe(at('2021-03-28T01:30'));
  expect(() => zoneNamed('Mars/Olympus')).toThrow(/not a time zone/);
});
