// One measured reading: node reading-run.js lexiscope|papaparse PATH.
import { createReadStream } from 'node:fs';

const [what, path] = process.argv.slice(2);

if (what === 'papaparse') {
  // Streamed and with its rows thrown away: the least that parsing can cost.
  const { default: Papa } = await import('papaparse');
  let count = 0;
  Papa.parse(createReadStream(path, 'utf8'), {
    delimiter: ',',
    chunk: ({ data }) => (count += data.length),
    complete: () => console.log(JSON.stringify({ count })),
  });
} else {
  const { createLexiscope } = await import('../dist/node/index.js');
  const session = createLexiscope();
  let readSeconds;
  const onProgress = ({ stage }) => {
    if (stage !== 'Reading') readSeconds ??= performance.now() / 1000;
  };
  const { documents } = await session.read(path, {}, { onProgress });
  console.log(JSON.stringify({ count: documents.times.length, readSeconds }));
  session.close();
}
