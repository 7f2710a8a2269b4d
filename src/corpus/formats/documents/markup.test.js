import { expect, test } from 'vitest';
import { recogniseMarkup, textReaders } from '.';

async function readIn(size, format, text) {
  async function* pieces() {
    for (let at = 0; at < text.length; at += size) yield text.slice(at, at + size);
  }
  const notes = [];
  const documents = [];
  const reader = await textReaders[format]();
  for await (const found of reader(pieces(), { name: 'file', note: (note) => notes.push(note) }))
    documents.push(found);
  return { documents, notes };
}

/** Also checks that the result does not depend on where the text is cut. */
async function read(format, text) {
  const whole = await readIn(text.length, format, text);
  for (const size of [1, 7]) expect(await readIn(size, format, text)).toEqual(whole);
  return whole;
}

const word = (id, form, misc = '_') => `${id}\t${form}\t_\t_\t_\t_\t0\t_\t_\t${misc}\n`;

test.each([
  ['a.txt', '<!-- saved -->\n<!DOCTYPE html><p>Hi', 'html'],
  ['a.HTM.gz', 'Hi<br>there', 'html'],
  ['a.xml', '<?xml version="1.0"?><html xmlns="x"><body/></html>', 'html'],
  ['a', '<?xml version="1.0"?><a/>', 'xml'],
  ['a', '<corpus lang="en">\n<lexelt><context>a</context>', 'xml'],
  ['a.txt', '<DOC>\n<DOCNO> 1 </DOCNO>', 'trec'],
  ['a.txt', `# text = Hi\n${word(1, 'Hi')}\n`, 'conllu'],
  ['a.tsv', word(1, 'Hi') + word(2, 'Bo'), undefined],
  ['a.txt', '<s> <unk> sat </s>\n<s> so </s>', undefined],
  ['a.txt', '<unk> <unk> sat </s>', undefined],
  ['a.txt', '<alice> <b>hello', undefined],
  ['a.txt', 'Write <html> first, then </html>.', undefined],
])('%s starting %j is %s', (name, start, format) => {
  expect(recogniseMarkup(name, start)).toBe(format);
});

test('HTML gives its visible text, broken where blocks are', async () => {
  const { documents } = await read(
    'html',
    `<html><head><title>Tea &amp; cake</title><style>p{}</style><script>a<b</script></head>
    <h1>Caf&eacute;</h1><p>One <b>bo</b>ld\nword<br>next<p hidden>no<p>&lt;img&gt;
    <ul><li>a<li>b</ul><svg><title>icon</title></svg><table><tr><td>c<td>d</table>`,
  );
  expect(documents).toEqual([
    {
      text: 'Café\n\nOne bold word\nnext\n\n<img>\n\na\nb\n\nc d',
      fields: { title: 'Tea & cake' },
    },
  ]);
});

test('feeds give a document for each item, even a lone one', async () => {
  const rss = await read(
    'xml',
    `<rss><channel><title>News</title><item><title>Caf&eacute; &notes;</title><guid>7</guid>
    <pubDate>Tue, 02 Jan 2024 10:00:00 GMT</pubDate><category>food</category>
    <description><![CDATA[<p>Tea &amp; cake</p>]]></description></item></channel></rss>`,
  );
  expect(rss.documents).toEqual([
    {
      id: '7',
      time: 'Tue, 02 Jan 2024 10:00:00 GMT',
      label: 'food',
      text: 'Tea & cake',
      fields: { title: 'Café &notes;' },
    },
  ]);
  const atom = await read(
    'xml',
    '<feed><entry><id>a</id><category term="x"/><link href="u"/><content>&lt;b&gt;Hi&lt;/b&gt;</content></entry></feed>',
  );
  expect(atom.documents).toEqual([{ id: 'a', label: 'x', text: 'Hi', fields: { link: 'u' } }]);
});

test('ill-formed Senseval instances keep their ids and senses', async () => {
  const instance = (sense) =>
    `<instance id="i"><answer senseid="${sense}"/><context>AT&T 's <head>line</head> < 3</context>`;
  const { documents, notes } = await read(
    'xml',
    `<corpus><lexelt>${instance('a')}${instance('b')}`,
  );
  expect(documents).toMatchObject([
    { id: 'i', label: 'a', text: "AT&T 's line < 3" },
    { id: 'i#2', label: 'b' },
  ]);
  expect(notes).toEqual([expect.stringContaining('cut short')]);
});

test('unknown records are found, and a long file of them is streamed', async () => {
  const record = (_, at) => `<note n="${at}"><who>Bo</who><said>Remark number ${at}</said></note>`;
  const text = `<log><about>x</about><notes>${Array.from({ length: 30_000 }, record).join('\n')}</notes></log>`;
  const { documents } = await readIn(50_001, 'xml', text);
  expect(documents.map((found) => found.text)).toEqual(
    Array.from({ length: 30_000 }, (_, at) => `Remark number ${at}`),
  );
  expect(documents[1]).toMatchObject({ id: '2', fields: { n: '1', who: 'Bo' } });
});

test('TEI and other prose are one document', async () => {
  const tei = await read(
    'xml',
    `<TEI><teiHeader><title>Odes</title></teiHeader><text><p><hi>O</hi>ne <choice><sic>teh</sic><corr>the</corr></choice></p><lg><l>a</l><l>b</l></lg></text></TEI>`,
  );
  expect(tei.documents).toEqual([{ text: 'One the\n\na\nb', fields: { title: 'Odes' } }]);
  expect((await read('xml', '<a><p>b</p><p>c</p></a>')).documents).toEqual([{ text: 'b\n\nc' }]);
});

test('TREC gives a document for each DOC', async () => {
  const { documents, notes } = await read(
    'trec',
    `<DOC>\n<DOCNO> A-1 </DOCNO><HEAD>Up</HEAD><TEXT><P>a <b &amp; c</P></TEXT><TEXT>d</TEXT></DOC>
    <DOC><DOCNO>A-2</DOCNO><html><script>x</script>page</html></DOC><DOC><DOCNO>A-3</DOCNO><TEXT>cut`,
  );
  expect(documents).toEqual([
    { id: 'A-1', text: 'a <b & c\n\nd', fields: { head: 'Up' } },
    { id: 'A-2', text: 'page', fields: {} },
    { id: 'A-3', text: 'cut', fields: {} },
  ]);
  expect(notes).toEqual([expect.stringContaining('document 3 has no </DOC>')]);
});

test('CoNLL-U gives its documents, or else its sentences', async () => {
  const first = `# sent_id = s1\n# text = a = b\n${word(1, 'a')}\n`;
  const second =
    word('1-2', 'du') +
    word(1, 'de') +
    word(2, 'le') +
    word(3, 'thé', 'SpaceAfter=No') +
    word(3.1, 'x') +
    word(4, '.');
  const sentences = await read('conllu', `${first}oops\n${second}`);
  expect(sentences.documents).toEqual([
    { id: 's1', text: 'a = b' },
    { id: '2', text: 'du thé.' },
  ]);
  expect(sentences.notes).toEqual([expect.stringContaining('line 5')]);
  const { documents } = await read(
    'conllu',
    `# newdoc id = d\n${first}${second}\n# newdoc\n${first}`,
  );
  expect(documents).toEqual([
    { id: 'd', text: 'a = b\ndu thé.' },
    { id: '2', text: 'a = b' },
  ]);
});

test.each([
  ['xml', 'prose', 'no XML elements'],
  ['trec', 'prose', 'no <DOC>'],
  ['conllu', 'prose', 'no CoNLL-U'],
  ['xml', '<a>'.repeat(1001), 'more than 1,000 deep'],
  ['html', '<div>'.repeat(5001), 'more than 5,000 deep'],
])('%s refuses what it cannot read (%#)', async (format, text, reason) => {
  await expect(read(format, text)).rejects.toThrow(reason);
});
