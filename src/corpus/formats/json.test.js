import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { corpusOf, recordsOf } from '../../../tests/support/context';

const lines = (records) => records.map((record) => JSON.stringify(record)).join('\n');
const texts = async (files, options) => (await recordsOf(files, options)).map(({ text }) => text);
const notes = async (files) =>
  (await corpusOf(files)).documents.notes.map(({ message }) => message).join('\n');

describe('JSON', () => {
  const records = [
    { id: 'a', text: 'First one', label: 'x' },
    { id: 'b', text: 'Second é', label: 'y' },
  ];
  test.each([
    ['lines', lines(records)],
    ['an array', JSON.stringify(records)],
    ['an indented array', JSON.stringify(records, null, 2)],
    ['a wrapped array', JSON.stringify({ tags: ['p', 'q'], answer: { hits: records }, count: 2 })],
    [
      'indented objects in a row',
      records.map((record) => JSON.stringify(record, null, 1)).join('\n'),
    ],
    [
      'an object of records',
      JSON.stringify({ a: { text: 'First one', label: 'x' }, b: { text: 'Second é', label: 'y' } }),
    ],
    [
      'columns',
      JSON.stringify({
        id: { 0: 'a', 1: 'b' },
        text: { 0: 'First one', 1: 'Second é' },
        label: { 0: 'x', 1: 'y' },
      }),
    ],
  ])('%s, under any name', async (_, data) => {
    for (const name of ['a.json', 'a.jsonl', 'stdin'])
      expect(await recordsOf({ [name]: data })).toMatchObject(records);
  });

  test('nested fields have dotted names, and late ones are kept', async () => {
    const data = lines([
      ...Array(3000).fill({
        doc: { body: 'some words to fill the first pieces' },
        user: { id: 5 },
      }),
      { doc: { body: 'last' }, tags: ['a', 'b'] },
    ]);
    const read = await recordsOf({ 'a.jsonl': data });
    expect(read[0]).toMatchObject({ id: 'a.jsonl:1', fields: { 'user.id': '5', tags: '' } });
    expect(read[3000]).toMatchObject({ text: 'last', fields: { 'user.id': '', tags: 'a, b' } });
  });

  test('long ids stay exact and distinct', async () => {
    const ids = ['1026837156479717985', '1026837156479717986'];
    const items = ids.map(
      (id) => `{"id": ${id}, "text": "\\": ${id},", "score": 0.12345678901234567}`,
    );
    for (const data of [items.join('\n'), `[${items.join(',')}]`]) {
      expect((await recordsOf({ 'a.json': data })).map(({ id, text }) => [id, text])).toEqual(
        ids.map((id) => [id, `": ${id},`]),
      );
    }
  });

  test('a large wrapped array is streamed without losing a record', async () => {
    const many = Array.from({ length: 5000 }, (_, id) => ({
      id,
      text: 'word '.repeat(200),
      more: { n: id },
    }));
    const read = await recordsOf({ 'a.json': JSON.stringify({ rows: many, after: [1] }) });
    expect(read.map(({ id, fields }) => [id, fields['more.n']])).toEqual(
      many.map(({ id }) => [`${id}`, `${id}`]),
    );
  });

  test('a bad line is named while the rest load', async () => {
    const deep = `${'{"a":'.repeat(300)}1${'}'.repeat(300)}`;
    const files = {
      'a.jsonl': `{"text":"a"}\n{"text":\n\n{"other":1}\n${deep}\n{"text":"b","n":NaN}`,
    };
    expect(await texts(files)).toEqual(['a', 'b']);
    expect(await notes(files)).toMatch(
      /line 2 is not valid JSON.*line 5 is nested deeper.*line 4 has no "text"/s,
    );
  });

  test('a gzip file that is cut short keeps the lines before the cut', async () => {
    const packed = gzipSync(
      lines(Array.from({ length: 50_000 }, (_, id) => ({ id, text: 'word' }))),
    );
    const files = { 'a.jsonl.gz': packed.subarray(0, packed.length - 5000) };
    expect((await texts(files)).length).toBeGreaterThan(30_000);
    expect(await notes(files)).toMatch(/^all after line .* cut short/);
  });

  test('an array that is cut short keeps its whole records', async () => {
    const files = { 'a.json': '[\n{"text":"a"},\n{"text":"b"},\n{"text":"c' };
    expect(await texts(files)).toEqual(['a', 'b']);
    expect(await notes(files)).toMatch(/after 2 records, since line 4 ends before/);
    await expect(corpusOf({ 'a.json': '['.repeat(100_000) })).rejects.toThrow(
      /nested deeper than the limit/,
    );
  });
});

describe('posts', () => {
  const created_at = 'Wed Apr 11 01:25:19 +0000 2018';
  const time = '2018-04-11T01:25:19.000Z';

  test('an X archive', async () => {
    const tweet = {
      id_str: '1',
      created_at,
      full_text: 'Fish &amp; chips',
      entities: { hashtags: [{ text: 'no' }] },
    };
    const data = `window.YTD.tweets.part0 = ${JSON.stringify([{ tweet }], null, 2)}`;
    expect(await recordsOf({ 'tweets.js': data })).toMatchObject([
      { id: '1', text: 'Fish & chips', time },
    ]);
  });

  test('API v1.1: the fullest text, with notices left out', async () => {
    const user = { screen_name: 'ann', location: 'Leeds' };
    const long = {
      id_str: '1',
      created_at,
      user,
      text: 'A long…',
      extended_tweet: { full_text: 'A long story' },
    };
    const files = {
      'a.jsonl': lines([
        long,
        { delete: {} },
        { id_str: '2', created_at, user, text: 'RT @ann: A lo…', retweeted_status: long },
      ]),
    };
    expect(await recordsOf(files, { labelField: 'user.location' })).toMatchObject([
      { text: 'A long story', time, label: 'Leeds', fields: { user: 'ann', kind: 'post' } },
      { text: 'RT @ann: A long story', fields: { kind: 'repost' } },
    ]);
    expect(await notes(files)).toMatch(/1 record other than posts/);
  });

  test('API v2, as pages and flattened', async () => {
    const original = { id: '1', text: 'A long &lt;story&gt;' };
    const author = { id: '9', username: 'bob' };
    const tweet = { id: '2', author_id: '9', created_at: time, text: 'RT @ann: A lo…' };
    const page = {
      data: [{ ...tweet, referenced_tweets: [{ type: 'retweeted', id: '1' }] }],
      includes: { tweets: [original], users: [author] },
    };
    const flat = { ...tweet, author, referenced_tweets: [{ type: 'retweeted', ...original }] };
    for (const files of [
      { 'a.jsonl': lines([page]) },
      { 'a.json': lines([page]) },
      { 'a.jsonl': lines([flat]) },
    ]) {
      expect(await recordsOf(files)).toMatchObject([
        { id: '2', text: 'RT @ann: A long <story>', time, fields: { user: 'bob' } },
      ]);
    }
  });

  test("Mastodon's outbox", async () => {
    const activity = { actor: 'https://example.org/users/ann', published: time };
    const content = '<p>Tea &amp; <a href="x">#<span>cake</span></a><br>now</p><p>&amp;amp;</p>';
    const orderedItems = [
      { ...activity, type: 'Create', object: { id: 'n1', content } },
      { ...activity, type: 'Announce', object: 'https://example.org/2' },
    ];
    const files = { 'outbox.json': JSON.stringify({ '@context': [{ a: 'b' }], orderedItems }) };
    expect(await recordsOf(files)).toMatchObject([
      { id: 'n1', text: 'Tea & #cake\nnow\n\n&amp;', time, fields: { user: 'ann' } },
    ]);
    expect(await notes(files)).toMatch(/^1 boost/);
  });

  test('Bluesky records, listed, in a feed and from Jetstream', async () => {
    const record = {
      $type: 'app.bsky.feed.post',
      text: 'Hello sky',
      createdAt: time,
      langs: ['en'],
    };
    const uri = 'at://did:plc:a/app.bsky.feed.post/k';
    for (const value of [
      { records: [{ uri, value: record }] },
      { feed: [{ post: { uri, record } }] },
      { did: 'did:plc:a', time_us: 1, commit: { rkey: 'k', record } },
    ]) {
      expect(await recordsOf({ 'a.json': JSON.stringify(value) })).toMatchObject([
        { id: uri, text: 'Hello sky', time, fields: { lang: 'en' } },
      ]);
    }
  });
});

describe('JSON as programs save it', () => {
  const [one, two] = [{ text: 'the first' }, { text: 'the second' }];
  const view = (post) => ({ uri: 'at://a/b', record: { $type: 'app.bsky.feed.post', ...post } });
  test.each([
    ['several lists', { train: [one], test: [two] }],
    ['a list of pages', [{ data: [one] }, { data: [two] }]],
    ['names mapped to texts', { a: one.text, b: two.text }],
    [
      'rows under a header',
      [
        ['id', 'text'],
        [1, one.text],
        [2, two.text],
      ],
    ],
    ['styled runs', [one, { text: ['the ', { type: 'bold', text: 'second' }] }]],
    ['a Bluesky thread', { thread: { post: view(one), replies: [{ post: view(two) }] } }],
  ])('%s', async (_, value) => {
    expect(await texts({ 'a.json': JSON.stringify(value, null, 1) })).toEqual([one.text, two.text]);
  });

  test('a list after one that was streamed is read too, with a note', async () => {
    const long = { text: 'word '.repeat(2000) };
    const files = { 'a.json': JSON.stringify({ train: Array(500).fill(long), test: [two] }) };
    expect((await texts(files)).slice(500)).toEqual([two.text]);
    expect(await notes(files)).toMatch(/more lists of texts than one, such as "test"/);
  });

  test('a record with results of its own is not a page', async () => {
    const data = lines([
      { question: 'Why?', results: [] },
      { question: 'How?', results: [one] },
    ]);
    expect(await texts({ 'a.jsonl': data })).toEqual(['Why?', 'How?']);
  });

  test('the turns of a chat are its text', async () => {
    const messages = [
      { role: 'user', content: 'Hi there' },
      { role: 'assistant', content: 'Hello' },
    ];
    expect(await texts({ 'a.jsonl': lines([{ messages }, { messages }]) })).toEqual(
      Array(2).fill('Hi there\n\nHello'),
    );
  });
});
