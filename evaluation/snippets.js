// How well search results are grouped by meaning, on AMBIENT and MORESQUE.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mean } from 'd3-array';
import Papa from 'papaparse';
import { dataPath, report, scratch, timedCommand } from '../bench/measure.js';

const TARGETS = { ambient: 0.58, moresque: 0.35 };

/** A row of scores for each query. */
function grouped(set, flags = []) {
  const file = (name) => dataPath(`snippets/${set}/${name}`);
  const table = join(scratch, 'queries.csv');
  timedCommand([
    ...['snippets', '--topics', file('topics.txt'), '--results', file('results.txt.gz')],
    ...['--key', file('STRel.txt'), '--out', join(scratch, 'out.txt'), '--queries-csv', table],
    ...flags,
  ]);
  const settings = { header: true, dynamicTyping: true, skipEmptyLines: true };
  return Papa.parse(readFileSync(table, 'utf8'), settings).data;
}

const meanOf = (queries, column) => mean(queries, (query) => query[column]);
const figures = (queries, columns) =>
  columns.map((column) => meanOf(queries, column).toFixed(3)).join('; ');

export default function evaluateSnippets() {
  for (const [set, target] of Object.entries(TARGETS)) {
    const name = set.toUpperCase();
    const queries = grouped(set);
    const half = (remainder) => queries.filter(({ id }) => id % 2 === remainder);
    const isMet = meanOf(queries, 'ARI') >= target;
    report(`${name}: ARI`, figures(queries, ['ARI']), `at least ${target}`, isMet);
    report(
      `${name}: ARI, odd queries, on which the defaults were chosen`,
      figures(half(1), ['ARI']),
    );
    report(`${name}: ARI, even queries, held out`, figures(half(0), ['ARI']));
    report(`${name}: RI; Jaccard; F1`, figures(queries, ['RI', 'Jaccard', 'F1']));
    report(`${name}: groups in a query, single results too`, meanOf(queries, 'groups').toFixed(1));
    report(
      `${name}, CHERTOY with learned vectors: ARI; RI; Jaccard; F1`,
      figures(grouped(set, ['--method', 'chertoy']), ['ARI', 'RI', 'Jaccard', 'F1']),
    );
  }
}
