// The English tagger, wink-nlp, which loads only when it is asked for.
import { TAGS, type Tag } from './tags';

export interface TaggedWord {
  word: string;
  /** In UTF-16 units of the text. */
  start: number;
  /** An index into `TAGS`. */
  tag: number;
  /** In lower case. */
  lemma: string;
}

export type Tagger = (text: string) => TaggedWord[];

let loaded: Promise<Tagger> | undefined;

async function load(): Promise<Tagger> {
  const [wink, model] = await Promise.all([import('wink-nlp'), import('wink-eng-lite-web-model')]);
  const nlp = wink.default(model.default, ['pos']);
  const tagIds = new Map(TAGS.map((tag, id) => [tag, id]));
  /* eslint-disable @typescript-eslint/unbound-method -- they are the library's selectors */
  const { pos, lemma } = nlp.its;
  /* eslint-enable */
  return (text) => {
    const tokens = nlp.readDoc(text).tokens();
    const [tags, lemmas] = [tokens.out(pos), tokens.out(lemma as never) as string[]];
    let end = 0;
    return tokens.out().flatMap((word, at) => {
      const start = text.indexOf(word, end);
      if (start < 0 || word.trim() === '') return [];
      end = start + word.length;
      return {
        word,
        start,
        tag: tagIds.get(tags[at] as Tag) ?? 0,
        lemma: (lemmas[at] ?? word).toLowerCase(),
      };
    });
  };
}

export function loadTagger(): Promise<Tagger> {
  return (loaded ??= load());
}
