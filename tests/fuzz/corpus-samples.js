// Small sound files of every corpus format, for the fuzzer to damage. All are model-written.
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { packTar } from 'modern-tar';
import { docxOf, paragraphOf, pdfOf, rowOf, xlsxOf } from '../support/document-files';

const json = (value) => JSON.stringify(value);
const lines = (values) => values.map((value) => `${json(value)}\n`).join('');
const each = (files) => Object.entries(files).map(([name, data]) => ({ [name]: data }));

const TEXT = 'The café opens at nine.\nIt rained all day!\n\nNobody came, so we went home.\n';
const TABLE =
  'id,date,label,text\n1,2020-03-04,a,"The café, ""open"" at nine"\n2,2020-03-05 12:30,b,"It rained\nall day"\n3,,a,Nobody came\n';
const RECORDS = [
  { id: 1, text: 'It rained all day', created_at: 1442665800, user: { name: 'a' }, tags: ['x'] },
  { id: 2, text: ['Nobody', { text: 'came' }], label: 'b', more: [{ a: 1 }] },
];
const TWEET = {
  id_str: '645207112123456789',
  full_text: 'RT @a: rain &amp; wind…',
  created_at: 'Sat Sep 19 12:30:00 +0000 2015',
  user: { screen_name: 'b' },
  retweeted_status: { full_text: 'rain and wind #storm', user: { screen_name: 'a' } },
};
const TWEET_PAGE = {
  data: [{ id: '1', text: 'RT @a: rain', referenced_tweets: [{ type: 'retweeted', id: '2' }] }],
  includes: { tweets: [{ id: '2', text: 'rain again', author_id: '3' }], users: [{ id: '3' }] },
};
const TOOT = { type: 'Create', actor: 'x/a', object: { content: '<p>rain<br>wind</p>' } };
const SKEET = { uri: 'at://a/b/c', record: { $type: 'app.bsky.feed.post', text: 'rain' } };
const TIMES = [
  ['2015-09-19T12:30:00.5+01:00', '2015-09-19 12:30', '2015-09'],
  ['Sat Sep 19 12:30:00 +0000 2015', 'Sat, 19 Sep 2015 08:30:00 EDT', 'September 19th, 2015'],
  ['19.09.2015', '9/19/15 12:30 pm', '19 septembre 2015'],
  ['1442665800', '1442665900', '1442666000'],
  ['1790', '20150919', '201509191230'],
  ['42266.52', '42267', '42268.1'],
];
const CONLLU =
  "# newdoc id = a\n# text = Don't go\n1-2\tDon't\t_\t_\t_\t_\t_\t_\t_\t_\n1\tDo\tdo\tAUX\t_\t_\t3\taux\t_\t_\n2\tn't\tnot\tPART\t_\t_\t3\tadvmod\t_\t_\n3\tgo\tgo\tVERB\t_\t_\t0\troot\t_\tSpaceAfter=No\n\n";

export const SENSEVAL = `<corpus lang="en">\n<lexelt item="line-n">\n${Array.from(
  { length: 6 },
  (_, at) =>
    `<instance id="i${at}">\n<answer instance="i${at}" senseid="s${at % 2}"/>\n<context>\nthe ${['busy phone', 'nylon rope'][at % 2]} <head>line</head> &amp; ${['dial tone', 'fish hook'][at % 2]}\n</context>\n</instance>\n`,
).join('')}</lexelt>\n</corpus>\n`;

export const SHEET = xlsxOf(
  {
    first: `${rowOf('text', 'date')}<row r="2"><c r="A2" t="s"><v>0</v></c><c r="B2" s="1"><v>42266</v></c><c r="C2" s="2"><v>42266.5</v></c><c r="D2" t="b"><v>1</v></c></row>`,
  },
  { strings: ['<r><t>It rained_x000D_</t></r>'] },
);

export const PARALLEL = [
  { 'a.en': 'the dog\nthe cat\n\na dog\n', 'a.de': 'der Hund\ndie Katze\n\nein Hund\n' },
  { 'a.tsv': 'english\tgerman\nthe dog\tder Hund\nthe cat\tdie Katze\na dog\tein Hund\n' },
  {
    'a.tmx': `<?xml version="1.0"?><tmx version="1.4"><header srclang="en"/><body>${'<tu tuid="1"><tuv xml:lang="en"><seg>the <ph>x</ph>dog</seg></tuv><tuv xml:lang="de"><seg>der Hund</seg></tuv></tu>'.repeat(3)}</body></tmx>`,
  },
];

const MEMBERS = { 'a/1.txt': Buffer.from(TEXT), 'b/2.csv': Buffer.from(TABLE) };
const zipped = (members, level) => zipSync(members, { level, mtime: '2020-01-01' });
const tar = await packTar(
  Object.entries({ ...MEMBERS, [`${'long/'.repeat(60)}3.txt`]: Buffer.from(TEXT) }).map(
    ([name, body]) => ({ header: { name, size: body.length, mtime: new Date(0) }, body }),
  ),
);

/** For each kind, its samples. A sample is an object from names to contents. */
export const CORPORA = {
  'plain text': [{ 'a.txt': TEXT }, { 'a.txt': TEXT, 'b.txt': '@ada https://t.co/x #rain :-) 😀' }],
  encodings: [
    Buffer.from(`\uFEFF${TEXT}😀`, 'utf16le'),
    Buffer.from(TEXT, 'utf16le').swap16(),
    Buffer.from(Uint32Array.from(`\uFEFF${TEXT}😀`, (letter) => letter.codePointAt(0)).buffer),
    Buffer.from(TEXT, 'latin1'),
    Buffer.from('<meta charset="shift_jis"><p>\x93\x8c\x8b\x9e</p>', 'latin1'),
  ].map((bytes) => ({ a: bytes })),
  tables: each({
    'a.csv': TABLE,
    'b.csv': 'sep=;\r\nA title\r\n\r\nJahr;Text;Wert\r\n1990;Es regnet;1,5\r\n1991;Kalt;2\r\n',
    'c.tsv': 'year\tmonth\tday\ttime\ttext\n2020\t3\t4\t12:30\tIt rained\n2020\t3\t5\t9:00\tDry\n',
    'd.txt': '1.5 2\n2.5 3\n3 4e1\n',
  }),
  times: TIMES.map((times) => ({
    'a.csv': `date,text\n${times.map((time) => `"${time}",a b\n`).join('')}`,
  })),
  JSON: each({
    'a.jsonl': lines(RECORDS),
    'b.json': json({ meta: 1, data: RECORDS }),
    'c.json': json({ text: { 0: 'It rained', 1: 'Dry' }, label: { 0: 'a', 1: 'b' } }),
    'd.json': json({ columns: ['id', 'text'], data: [[1, 'It rained']] }),
    'e.json': json({ train: RECORDS, test: RECORDS }),
  }),
  posts: each({
    'a.jsonl': lines([TWEET, TWEET_PAGE, { delete: {} }]),
    'tweets.js': `window.YTD.tweets.part0 = ${json([{ tweet: TWEET }])}`,
    'outbox.json': json({ orderedItems: [TOOT, { ...TOOT, type: 'Announce', object: 'x' }] }),
    'b.json': json({ thread: { post: SKEET, replies: [{ post: SKEET }] } }),
  }),
  'labelled lines': each({
    'a.txt': 'd1\ta\tIt rained all day\nd2\tb\tNobody came\nd3\ta\tWe went home\n',
    'b.label': 'LOC:city Where is it ?\nHUM:ind Who came ?\nNUM:date When was it ?\n',
  }),
  markup: each({
    'a.html':
      '<!doctype html><html><head><title>Rain</title><script>a<b</script></head><body><h1>Rain</h1><p>It rained &amp; <b>blew</b><br>all day<table><tr><td>1</table></body></html>',
    'b.xml':
      '<?xml version="1.0"?><!DOCTYPE a [<!ENTITY e "rain">]><posts><post id="1" date="2020-03-04"><body>It &e;ed</body></post><post id="2"><body><![CDATA[Dry <day>]]></body></post></posts>',
    'c.sgml':
      '<DOC>\n<DOCNO> a1 </DOCNO>\n<DATE>900304</DATE>\n<TEXT>\nIt rained\n</TEXT>\n</DOC>\n',
    'd.conllu': CONLLU,
    'e.xml': SENSEVAL,
  }),
  'PDF, DOCX and XLSX': each({
    'a.pdf': pdfOf([['It rained', '', 'all day'], ['Dry']], { title: 'Rain' }),
    'b.docx': docxOf(paragraphOf('It rained'), { footnotes: paragraphOf('Dry'), title: 'Rain' }),
    'c.xlsx': SHEET,
  }),
  archives: each({
    'a.zip': zipped(MEMBERS, 6),
    'b.zip': zipped({ 'inner.zip': zipped(MEMBERS, 0), 'c.gz': gzipSync(TEXT) }, 0),
    'c.tar': tar,
    'd.tar.gz': gzipSync(tar),
    'e.csv.gz': gzipSync(TABLE),
  }),
};
