// Generated haggling at a market, a third of it coded. Short answers take their code from the turn before.
import { csvRow } from '../../core/escape';
import { Random } from '../../numeric/random';

const SLOTS: Readonly<Record<string, string>> = {
  thing: 'lamp|rug|bicycle|clock|kettle|mirror|guitar|armchair|teapot|radio',
  sum: 'ten|twelve|fifteen|twenty|thirty|forty|fifty|sixty',
  flaw: 'scratch|dent|crack|stain',
  source: 'an auction|my aunt|a hotel|a house clearance',
};

const ACTS: Readonly<Record<string, { next: string; lines: string }>> = {
  greeting: {
    next: 'question|question|question|offer',
    lines:
      'Good morning.|Hello there.|Morning! Lovely day for it.|Hello, have a look round.|How are you?',
  },
  question: {
    next: 'answer',
    lines:
      'How old is the {thing}?|Does the {thing} still work?|Where did you get it?|Is that a {flaw}?|Has it been mended?|And the {thing}, is it yours?|I wonder where it came from.',
  },
  answer: {
    next: 'question|offer|offer|complaint',
    lines:
      'It came from {source}.|About {sum} years, I think.|Yes.|No.|It is, yes.|Not that I know of.|Only a small {flaw}.|I had the {thing} from {source}.|Of course.|{sum}, maybe.',
  },
  complaint: {
    next: 'offer|offer|answer',
    lines:
      'There is a {flaw} on the side.|That {flaw} will not come out.|The {thing} has seen better days.|I saw the same {thing} for {sum}.|Is that really the best you have?|That is a lot.',
  },
  offer: {
    next: 'refusal|refusal|offer|acceptance|acceptance|complaint',
    lines:
      'Shall we say {sum}?|{sum} for the {thing}.|I could do {sum}.|How about {sum}, with the {thing}?|Make it {sum}.|{sum}, maybe.|No, but I could do {sum}.',
  },
  refusal: {
    next: 'offer|offer|offer|question|farewell',
    lines:
      'No.|I can’t do {sum}.|Sorry, not at that price.|That is a lot.|You must be joking.|No, thank you.|{sum}? Not for this {thing}.',
  },
  acceptance: {
    next: 'farewell|farewell|question',
    lines:
      'Yes.|It’s a deal.|All right, {sum}.|Go on, then.|Of course.|{sum} it is.|Done, thank you.',
  },
  farewell: {
    next: '',
    lines: 'Thank you, goodbye.|Have a good day.|Good morning.|Mind how you go.',
  },
};

const [DIALOGUES, CODED, MOST_TURNS] = [150, 50, 18];

export function generatedDialogues(dialogues = DIALOGUES, coded = CODED): string {
  const random = new Random(7);
  const oneOf = (choices: string): string => random.shuffle(choices.split('|'))[0];
  const rows = [['dialogue', 'speaker', 'label', 'text']];
  for (let dialogue = 1; dialogue <= dialogues; dialogue++) {
    for (let act = 'greeting', turn = 0; act && turn < MOST_TURNS; turn++) {
      const line = oneOf(ACTS[act].lines).replace(/\{(\w+)\}/g, (_, slot: string) =>
        oneOf(SLOTS[slot]),
      );
      const speaker = turn % 2 === 0 ? 'Seller' : 'Buyer';
      const text = line[0].toUpperCase() + line.slice(1);
      rows.push([`stall ${dialogue}`, speaker, dialogue <= coded ? act : '', text]);
      act = oneOf(ACTS[act].next);
    }
  }
  return rows.map((row) => csvRow(row)).join('');
}
