// Made-up search results in SemEval's files. Each query's meanings take turns.
export const JAGUAR = [
  ['Jaguar habitat', 'The jaguar hunts prey in the rainforest.'],
  ['Jaguar dealers', 'A luxury sedan with a new engine &amp;amp; gearbox.'],
  ['"Jaguars" of the rainforest', 'A spotted predator and its prey.'],
  ['Used Jaguar sedan', 'Dealers check the <b>engine</b> for you.'],
  ['Saving the jaguar', 'A predator is losing its rainforest habitat.'],
  ['"Jaguar luxury', 'Each sedan gets a gearbox from its dealers.'],
  ['Jaguar prey', 'This spotted predator hunts at night.'],
];
export const CRANE = [
  ['Crane migration', 'These birds nest in wetlands near the caf&eacute;.'],
  ['Crane hire', 'Lifting steel on construction sites.'],
  ['Crane wetlands', 'Birds rest here during migration.'],
  ['Crane lifting', 'Hire one for steel construction.'],
];

const linesOf = (query, results) =>
  results.map(
    ([title, text], at) =>
      `${query}.${at + 1}\thttp://s${query}${at}.example/\t${title}\t${text}\n`,
  );
const pairsOf = (query, results) =>
  results.map((_, at) => `${query}.${(at % 2) + 1}\t${query}.${at + 1}\n`);

export const SEMEVAL = {
  'topics.txt': 'id\tdescription\n7\tjaguar\n9\tcrane\n',
  'results.txt': ['ID\turl\ttitle\tsnippet\n', ...linesOf(7, JAGUAR), ...linesOf(9, CRANE)].join(
    '',
  ),
};
export const KEY = ['subTopicID\tresultID\n', ...pairsOf(7, JAGUAR), ...pairsOf(9, CRANE)].join('');

/** The right answer, which is the key in the order of its senses. */
export const GROUPED = `subTopicID\tresultID\n${[...pairsOf(7, JAGUAR), ...pairsOf(9, CRANE)].sort().join('')}`;

const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;
export const TABLE = [
  'Search query,title,snippet,sense',
  ...JAGUAR.map((cells, at) => ['jaguar', ...cells.map(quoted), at % 2 ? 'car' : 'cat'].join(',')),
  ...CRANE.map((cells, at) =>
    ['crane', ...cells.map(quoted), at % 2 ? 'machine' : 'bird'].join(','),
  ),
].join('\n');

/** In GloVe's format. It knows the first four jaguars and no other word. */
export const VECTORS = 'hunts 1 0\nspotted 1 0\nluxury 0 1\ncheck 0 1\nzebra 5 5\n';
