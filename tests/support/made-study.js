export const wordOf = (word, ...meanings) => ({
  word,
  meanings: meanings.map((definition) => ({ definitions: [definition] })),
});

export const madeStudy = (changes = {}) => ({
  title: 'Everyday words',
  instructions: 'Say how often each meaning is the one intended.\n\nThere are no wrong answers.',
  words: [
    wordOf('bank', 'a place for money', 'the side of a river'),
    wordOf('bark', 'the cry of a dog', 'the skin of a tree', 'a sailing ship'),
    wordOf('mole', 'a burrowing animal', 'a spot on the skin'),
    wordOf('pen', 'a tool for writing', 'an enclosure'),
  ],
  practice: [],
  lists: [],
  order: 'fixed',
  allowNoDefs: false,
  wordsBetweenBreaks: 100,
  blankSlots: 2,
  ...changes,
});
