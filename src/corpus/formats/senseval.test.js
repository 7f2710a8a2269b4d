import { expect, test } from 'vitest';
import { recordsOf } from '../../../tests/support/context';
import { instancesOf } from './senseval';

const ROUGH = `<?xml version="1.0"?>
<!DOCTYPE corpus SYSTEM "lexical-sample.dtd">
<corpus lang='en'><lexelt item="line-n">
<instance id="a&amp;b" docsrc = "BNC">\r
<answer instance="a" senseid="cord"/><answer senseid='text'/>\r
<context>\r
 <s snum="1"/> AT&T 😀 cut 2 < 3 . \r
 <wf pos='>'>the</wf> <wf pos=""">"</wf> <head sats="x"> <wf pos="NN">lines</wf></head> &amp; left\r
</context></instance>
<!-- <instance id="gone"><context>no</context></instance> -->
</lexelt><LEXELT item=bank-n>
<INSTANCE id=b><CONTEXT>a (<HEAD>bank</HEAD>)
<instance id="b"><context><![CDATA[x <y> z]]></context><answer senseid=late /></instance>`;

test('rough instances give their ids, senses, text and the place of the head', async () => {
  const records = await recordsOf({ 'rough.txt': ROUGH });
  expect(records.map(({ id, label, text }) => [id, label, text])).toEqual([
    ['a&b', 'cord', 'AT&T 😀 cut 2 < 3 .\nthe " lines & left'],
    ['b', null, 'a (bank)'],
    ['b#2', 'late', 'x <y> z'],
  ]);
  expect(records.map(({ fields }) => fields.item)).toEqual(['line-n', 'bank-n', 'bank-n']);
  expect(records[0].fields.senses).toBe('cord text');
  for (const { text, fields } of records.slice(0, 2))
    expect(text.slice(Number(fields.headOffset))).toMatch(new RegExp(`^${fields.head}\\b`));
});

async function readIn(size, text) {
  async function* pieces() {
    for (let at = 0; at < text.length; at += size) yield text.slice(at, at + size);
  }
  const [instances, notes] = [[], []];
  for await (const batch of instancesOf(pieces(), { note: (note) => notes.push(note) }))
    instances.push(...batch);
  return { instances, notes };
}

test('it does not matter where the text is cut', async () => {
  const whole = await readIn(ROUGH.length, ROUGH);
  for (const size of [1, 7]) expect(await readIn(size, ROUGH)).toEqual(whole);
  expect(whole.notes).toEqual(['1 repeated id got a number, first "b"']);
});

test('a file that is cut short, or is something else, says so', async () => {
  const { notes } = await readIn(9, '<instance id="a"><context>a wash');
  expect(notes.join()).toMatch(/cut short/);
  await expect(readIn(9, '<instances>plain</instances>')).rejects.toThrow(/no <instance>/);
  await expect(readIn(9, '<instance><context>a <!-- b')).rejects.toThrow(/never closed/);
});
