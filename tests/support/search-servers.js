// The servers that the tests read from, real or not, each behind a relay that can make trouble.
import { afterAll, beforeAll, beforeEach, expect } from 'vitest';
import { elasticsearchStandIn, serve, solrStandIn } from './search-stand-ins';

const WORDS = ['rain cloud storm flood', 'goal match score team', 'café naïve 東京 "quoted"'];
/** Too long for a double. */
export const longNumber = (at) => String(9007199254740993n + 2n * BigInt(at));
export const POSTS = Array.from({ length: 45 }, (_, at) => ({
  id: `p${at + 1}`,
  body: `${WORDS[at % 3]} number ${at}\nand a second line`,
  category: ['weather', 'sport', 'other'][at % 3],
  created_at: new Date(Date.UTC(2020, 0, 1, at)).toISOString(),
  serial: longNumber(at),
}));
const exactly = (value) => JSON.stringify(value).replace(/"(\d{16,})"/g, '$1');

const standIn = (distribution, number, hasPointInTime) => ({
  name: `a stand-in for ${distribution ?? 'elasticsearch'} ${number}`,
  start: () => elasticsearchStandIn({ distribution, number, hasPointInTime }),
  scrolls: !hasPointInTime,
});
const real = (name, address, more) =>
  address ? { name, start: () => ({ address, close() {} }), ...more } : [];
const { LEXISCOPE_TEST_ELASTICSEARCH: elasticsearch, LEXISCOPE_TEST_SOLR: solr } = process.env;

async function isBeforePointsInTime(address) {
  const { version } = await (await fetch(address)).json();
  const first = version.distribution === 'opensearch' ? '3.3' : '7.12';
  return version.number.localeCompare(first, 'en', { numeric: true }) < 0;
}

export const STAND_IN = standIn(undefined, '8.17.0', true);
export const SERVERS = [
  STAND_IN,
  standIn(undefined, '6.8.0', false),
  standIn('opensearch', '3.5.0', true),
  standIn('opensearch', '2.19.1', false),
  { name: 'a stand-in for Solr', start: solrStandIn, isSolr: true, path: '/solr/posts' },
  real('the real server', elasticsearch, {
    scrolls: elasticsearch && (await isBeforePointsInTime(elasticsearch)),
  }),
  real('the real server, by scroll', elasticsearch, { hidesVersion: true, scrolls: true }),
  real('the real Solr', solr && new URL(solr).origin, {
    isSolr: true,
    path: solr && new URL(solr).pathname,
  }),
].flat();

/** Fills the server with `POSTS` for the tests of a `describe`, and takes them out afterwards. */
export function useServer({
  start,
  isSolr,
  hidesVersion,
  path = `/lexiscope-test-${process.pid}`,
}) {
  let upstream;
  let relay;
  const made = new Set();

  async function call(method, to, body) {
    const headers = { 'content-type': 'application/json' };
    const answer = await (await fetch(upstream.address + to, { method, body, headers })).json();
    expect(answer.errors || answer.error, JSON.stringify(answer).slice(0, 900)).toBeFalsy();
    return answer;
  }

  const server = {
    /** What has passed the relay in this test. */
    requests: [],
    /** Stands between a request and `forward`, which gives the server's answer. */
    meddle: undefined,
    call,
    isPage: ({ method, url }) => method === 'POST' && !/_pit|point_in_time/.test(url),

    async create(suffix = '') {
      made.add(path + suffix);
      const settings = { number_of_shards: 3, number_of_replicas: 0 };
      await call('PUT', path + suffix, JSON.stringify({ settings }));
    },
    bulk: (lines, suffix = '') => call('POST', `${path}${suffix}/_bulk?refresh=true`, lines),
    add(posts, suffix) {
      if (isSolr) return call('POST', `${path}/update?commit=true`, exactly(posts));
      const lines = posts.map(({ id, ...rest }) => `{"index":{"_id":"${id}"}}\n${exactly(rest)}\n`);
      return server.bulk(lines.join(''), suffix);
    },
    remove: (ids) => call('POST', `${path}/update?commit=true`, JSON.stringify({ delete: ids })),
    async openCursors() {
      if (isSolr) return 0;
      const { nodes } = await call('GET', '/_nodes/stats/indices/search');
      return Object.values(nodes).reduce((sum, node) => sum + node.indices.search.open_contexts, 0);
    },

    /** Has `trouble` answer the requests for pages whose numbers, counted from 1, pass the test. */
    onPages(test, trouble) {
      let count = 0;
      server.meddle = (request, forward, response) =>
        server.isPage(request) && test(++count) ? trouble(forward, response) : forward();
    },
  };

  beforeAll(async () => {
    upstream = await start();
    relay = await serve((request, response) => {
      const { method, url, headers, body } = request;
      server.requests.push(request);
      if (hidesVersion && url === '/') return [403, {}];
      async function forward() {
        const answer = await fetch(upstream.address + url, {
          method,
          ...(body && { body, headers: { 'content-type': headers['content-type'] } }),
        });
        return [answer.status, await answer.text()];
      }
      return server.meddle ? server.meddle(request, forward, response) : forward();
    });
    server.address = relay.address + path;
    if (!isSolr) await server.create();
    await server.add(POSTS);
  });
  beforeEach(() => void Object.assign(server, { requests: [], meddle: undefined }));
  afterAll(async () => {
    if (isSolr) await server.remove(POSTS.map(({ id }) => id));
    for (const index of made) await call('DELETE', index);
    await Promise.all([relay.close(), upstream.close()]);
  });
  return server;
}
