export const edomConfig = (changes = {}) =>
  Object.values({
    definitions: './input/definitions/',
    sampling: 'population',
    words: './input/homonyms.pop.txt',
    order: 'fixed',
    noDefs: 'denyNoDefs',
    breaks: 3,
    blanks: 2,
    ...changes,
  }).join('\n');

/** An eDom folder, as an object from names to contents. A change to undefined removes a file. */
export function madeEdom(changes = {}) {
  const files = {
    'config.conf': edomConfig(),
    'homonyms.pop.txt': 'mole\nbank\n',
    'definitions/bank.singleword.1.noun.txt': 'a place for money\na store of blood\n',
    'definitions/bank.singleword.1.verb.txt': 'to pay in\n',
    'definitions/bank.singleword.1.all.txt': 'every part of speech at once\n',
    'definitions/bank.singleword.2.noun.txt': 'the side of a river\n',
    'definitions/mole.singleword.1.noun.txt': 'a burrowing animal\n',
    'definitions/mole.singleword.2.noun.txt': 'a spot on the skin\n',
    ...changes,
  };
  return Object.fromEntries(
    Object.entries(files)
      .filter(([, content]) => content !== undefined)
      .map(([name, content]) => [`eDom/input/${name}`, content]),
  );
}

/** Each word with the definitions of each of its meanings. */
export const definitionsOf = (words) =>
  words.map(({ word, meanings }) => [word, ...meanings.map((each) => each?.definitions ?? null)]);
