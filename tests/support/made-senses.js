// Generated sentences in which "line" has three senses, each with words of its own.
import { randomNumbers } from './texts';

const SENSES = {
  phone: ['telephone', 'caller operator dial busy signal cable ringing receiver switchboard modem'],
  queue: ['checkout', 'shoppers waiting ticket crowd cashier counter patience queue store trolley'],
  cord: ['fishing', 'rod hook trout river bait angler reel knot boat salmon'],
};

/** Of the senses, phone has half and is the only one before 1950; queue a third; cord a sixth. */
export function madeUses(count = 180) {
  const random = randomNumbers(3);
  return Array.from({ length: count }, (_, use) => {
    const sense = ['phone', 'queue', 'phone', 'cord', 'phone', 'queue'][use % 6];
    const [neighbour, words] = [SENSES[sense][0], SENSES[sense][1].split(' ')];
    const some = () =>
      Array.from({ length: 4 }, () => words[Math.floor(random() * words.length)]).join(' and ');
    return {
      sense,
      year: (sense === 'phone' ? 1900 : 1950) + (use % 50),
      before: `The ${some()} of ${use % 4 === 0 ? 'the' : neighbour} `,
      after: ` with the ${some()}.`,
    };
  });
}

export const sensesCsv = (uses, ...more) =>
  [
    'id,date,text',
    ...uses.map(({ year, before, after }, use) => `u${use},${year}-06-01,${before}line${after}`),
    ...more.map((text, at) => `more${at},1999-06-01,"${text.replaceAll('"', '""')}"`),
  ].join('\n');

export function sensevalOf(uses, item = 'line-n') {
  const instances = uses.map(
    ({ sense, before, after }, use) =>
      `<instance id="${item}.${use}">\n<answer instance="${item}.${use}" senseid="${sense}"/>\n` +
      `<context>\n${before}<head>line</head>${after}\n</context>\n</instance>\n`,
  );
  return `<corpus lang="en">\n<lexelt item="${item}">\n${instances.join('')}</lexelt>\n</corpus>\n`;
}
