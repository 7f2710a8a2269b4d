// npm run bench -- [SUITE…] [--python PATH] [--wcluster PATH] [--full]. See docs/benchmarks.md.
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { benchBrown } from './brown.js';
import { benchCoherence } from './coherence.js';
import { runSuites } from './measure.js';
import { benchParticles } from './particles.js';
import { benchReading } from './reading.js';
import { benchSelection } from './selection.js';
import { benchStreams } from './streams.js';

const suites = {
  coherence: benchCoherence,
  brown: benchBrown,
  particles: benchParticles,
  reading: benchReading,
  selection: benchSelection,
  streams: benchStreams,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { python: { type: 'string' }, wcluster: { type: 'string' }, full: { type: 'boolean' } },
});

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
await runSuites(suites, positionals, values);
