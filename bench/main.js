// npm run bench -- [SUITE…] [--wcluster PATH] [--full]. See docs/benchmarks.md.
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { benchBrown } from './brown.js';
import { benchReading } from './reading.js';
import { benchSelection } from './selection.js';

const suites = { brown: benchBrown, reading: benchReading, selection: benchSelection };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { wcluster: { type: 'string' }, full: { type: 'boolean' } },
});

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
for (const name of positionals.length > 0 ? positionals : Object.keys(suites)) {
  if (!Object.hasOwn(suites, name))
    throw new Error(`The suites are ${Object.keys(suites).join(', ')}.`);
  console.log(`\n| ${name} | Measured | Target |\n|---|---|---|`);
  await suites[name](values);
}
