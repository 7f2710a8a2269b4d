import { expect, test } from 'vitest';
import { corpusOf, recordsOf } from '../../../tests/support/context';

const tableOf = (times) => `date,text\n${times.map((time) => `"${time}",word\n`).join('')}`;
const timesOf = async (times, options) =>
  (await recordsOf({ 'a.csv': tableOf(times) }, options)).map(({ time }) => time);
const notesOf = async (times, options) =>
  (await corpusOf({ 'a.csv': tableOf(times) }, options)).documents.notes
    .map(({ message }) => message)
    .join('\n');
const iso = (text) => new Date(`${text}Z`).toISOString();

test.each([
  '2015-09-19T12:30:00Z',
  '2015-09-19 12:30',
  '2015-09-19T12:30:00.000000+00:00',
  '2015-09-19T18:00:00+05:30',
  '2015-09-19 08:30:00 -0400',
  '2015-09-19 12:30:00 UTC',
  '2015/9/19 12:30',
  '20150919T123000Z',
  'Sat Sep 19 12:30:00 +0000 2015',
  'Sat, 19 Sep 2015 08:30:00 EDT',
  'Sat Sep 19 2015 14:30:00 GMT+0200 (CEST)',
  'September 19th, 2015 at 12:30 PM',
  '12:30 PM - 19 Sep 2015',
  '19 septembre 2015 12:30',
  '19-Sep-15 12:30',
  '19.09.2015 12:30',
  '9/19/15 12:30 pm',
  'Sep 19, 2015 · 12:30 PM UTC',
  '19/Sep/2015:12:30:00 +0000',
  '19.09.2015, 12:30 Uhr',
  '2015-Sep-19 12:30',
  '201509191230',
  '1442665800',
  '1442665800000',
  '1442665800000000',
  '42266.520833333',
])('%s', async (written) => {
  expect(await timesOf([written])).toEqual(['2015-09-19T12:30:00.000Z']);
});

test('years, months and days without a clock', async () => {
  expect(await timesOf([1790, 2021])).toEqual([iso('1790-01-01T00:00'), iso('2021-01-01T00:00')]);
  for (const written of [
    '20150901',
    '2015090100',
    '09/2015',
    '2015-09',
    'Sep 2015',
    '1. September 2015',
    '2015年9月1日',
  ]) {
    expect(await timesOf([written])).toEqual([iso('2015-09-01T00:00')]);
  }
});

test('one date far down the column settles the order of all', async () => {
  const doubtful = Array(20_000).fill('03/04/2020');
  expect((await timesOf([...doubtful, '13/04/2020']))[0]).toBe(iso('2020-04-03T00:00'));
  expect((await timesOf([...doubtful, '04/13/2020']))[0]).toBe(iso('2020-03-04T00:00'));
  expect(await notesOf(['03/04/2020', '13/04/2020'])).toBe('');
});

test('a file that cannot settle the order follows the others', async () => {
  const [first] = await recordsOf({
    'a.csv': tableOf(['03/04/2020']),
    'b.csv': tableOf(['13/04/2020']),
  });
  expect(first.time).toBe(iso('2020-04-03T00:00'));
});

test('the user is told when day and month cannot be told apart, and can choose', async () => {
  expect(await notesOf(['03/04/2020'])).toMatch(/cannot be told apart.*month first.*--date-order/);
  expect(await notesOf(['03/04/2020', '13/04/2020', '04/13/2020'])).toMatch(
    /some dates have the day first/,
  );
  expect(await notesOf(['03/04/2020'], { dateOrder: 'day-first' })).toBe('');
  expect(await timesOf(['03/04/2020'], { dateOrder: 'day-first' })).toEqual([
    iso('2020-04-03T00:00'),
  ]);
});

test('only times with no zone are read in the chosen one, also as clocks change', async () => {
  const options = { timezone: 'America/Los_Angeles' };
  expect(
    await timesOf(
      ['2021-03-14 01:30', '2021-03-14 03:30', '2021-03-14T03:30Z', '1615692600'],
      options,
    ),
  ).toEqual(['09:30', '10:30', '03:30', '03:30'].map((clock) => iso(`2021-03-14T${clock}`)));
  expect((await corpusOf('word', options)).documents.timezone).toBe('America/Los_Angeles');
  await expect(corpusOf('word', { timezone: 'Mars' })).rejects.toThrow(/not a time zone/);
});

test('a row with no time, or an impossible one, stays', async () => {
  const times = ['2021-02-28', '', 'NA', '2021-02-30', '2021-03-01', ''];
  expect(await timesOf(times)).toEqual([
    iso('2021-02-28T00:00'),
    null,
    null,
    null,
    iso('2021-03-01T00:00'),
    null,
  ]);
  expect(await notesOf(times)).toMatch(/^1 time could not be read.*"2021-02-30" in row 5/);
});

test('a clock in its own column joins the date, and counts are not times', async () => {
  const timeIn = async (data) => (await recordsOf({ 'a.csv': data }))[0].time;
  expect(await timeIn('date,time,text\n2020-05-06,07:08:09,word\n')).toBe(
    iso('2020-05-06T07:08:09'),
  );
  expect(await timeIn('likes,response_time,text\n2020,1500,word\n')).toBe(null);
});

test.each([
  'year,month,day,text\n2020,5,6,word\n',
  'user_created_at,tweet_created_at,text\n2010-01-01,2020-05-06,word\n',
])("the time is the document's own, and whole: %j", async (data) => {
  expect((await recordsOf({ 'a.csv': data }))[0].time).toBe(iso('2020-05-06T00:00'));
});

test('rounded times, and years that may come first, are reported', async () => {
  expect(await notesOf(['1.44267E+12'])).toMatch(/rounded the times/);
  expect(await notesOf(['15-09-19'])).toMatch(/with the year last/);
});
