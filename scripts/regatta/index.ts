// A generated day of posts. Nothing in it happened, and its accounts are only numbers.
import { Random } from '../../src/numeric/random.ts';
import { EVENTS, type PlantedEvent, SPAM } from './events.ts';
import { expand, pick } from './grammar.ts';

export interface Post {
  time: number;
  user: string;
  text: string;
}

const MINUTE = 60_000;
const CHATTER = 6000;
const CHATTER_MINUTES = 15.5 * 60;
const RETWEETED = 0.16;
const ACCOUNTS = 5000;

export const timeAt = (clock: string): number => Date.parse(`2025-06-14T${clock}:00Z`);

export function regattaPosts(seed = 1): Post[] {
  const random = new Random(seed);
  const account = (): string => `visitor${1 + random.below(ACCOUNTS)}`;
  const written = (time: number, template: string): Post => ({
    time: 1000 * Math.round(time / 1000),
    user: account(),
    text: expand(`${template}{||| #regatta}`, random),
  });
  const about = ({ wordings }: PlantedEvent): string =>
    `{||<wow> }${pick(wordings, random)}{!|. <aside>|. <aside>.|! <aside>|. <aside>!}`;

  const posts: Post[] = [];
  while (posts.length < CHATTER) {
    // The crowd builds through the day and thins at night.
    const share = random.uniform();
    if (random.uniform() > 0.1 + 0.9 * Math.sin(Math.PI * share)) continue;
    const time = timeAt('09:00') + share * CHATTER_MINUTES * MINUTE;
    const topic = EVENTS.find(({ at, displaces, fades }) => {
      const delay = (time - timeAt(at)) / MINUTE;
      return displaces && delay >= 0 && random.uniform() < 1.5 * Math.exp(-delay / fades);
    });
    posts.push(written(time, topic ? about(topic) : '<chatter>{|.|!|. <chatter>|. <aside>}'));
  }

  for (const event of EVENTS.filter(({ displaces }) => !displaces)) {
    const delays = Array.from(
      { length: event.posts },
      () => -Math.log(random.uniform()) * event.fades,
    );
    const own: Post[] = [];
    for (const delay of delays.sort((a, b) => a - b)) {
      const post = written(timeAt(event.at) + delay * MINUTE, about(event));
      const source = random.uniform() < RETWEETED ? own[random.below(8)] : undefined;
      if (!source) own.push(post);
      posts.push(source ? { ...post, text: `RT @${source.user}: ${source.text}` } : post);
    }
  }

  for (let copy = 0; copy < SPAM.posts; copy++) {
    const time = timeAt(SPAM.at) + random.uniform() * SPAM.minutes * MINUTE;
    const text = `@${account()} ${SPAM.wording} https://example.com/${random.bits().toString(36)}`;
    posts.push({ ...written(time, text), user: `offers${1 + random.below(40)}` });
  }
  return posts.sort((a, b) => a.time - b.time);
}

export function regattaLines(seed?: number): string {
  return regattaPosts(seed)
    .map(
      ({ time, user, text }, at) =>
        `${JSON.stringify({ id: at + 1, time: new Date(time), user, text })}\n`,
    )
    .join('');
}
