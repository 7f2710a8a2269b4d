import type { JSX } from 'preact';
import { counted, wholePercent } from '../../../core/wording';
import type { Gloss } from '../look-up';

interface GlossProps {
  gloss: Gloss;
  language: string;
  /** Whether scores are shares of a whole, rather than similarities. */
  isShare: boolean;
  chosen?: number;
  /** Whether this word speaks for the candidate that is chosen under another. */
  isCue: boolean;
  onChoose: (candidate: number) => void;
  onRespell: (spelling: string) => void;
}

/** A lemma's tag is set in small print. */
export function Term({ text }: { text: string }): JSX.Element {
  const [, lemma = text, tag] = /^(.+)\/(NOUN|VERB|ADJ|ADV)$/.exec(text) ?? [];
  return (
    <bdi class="clip">
      {lemma}
      {tag && <small> {tag.toLowerCase()}</small>}
    </bdi>
  );
}

const LEAST_SHARE = 0.005;

export function GlossColumn(props: GlossProps): JSX.Element {
  const { gloss, isShare, chosen } = props;
  const isUnknown = gloss.word < 0;
  // Where the context has decided, what it ruled out is worth seeing.
  const always = gloss.candidates.at(0)?.cue === undefined ? 1 : 2;
  const shown = gloss.candidates
    .filter(({ score }, rank) => !isShare || rank < always || score >= LEAST_SHARE)
    .slice(0, gloss.isFunctionWord ? 2 : undefined);
  return (
    <li class={gloss.isFunctionWord ? 'gloss minor' : 'gloss'} aria-label={gloss.text}>
      <b
        class={props.isCue ? 'clip cue' : 'clip'}
        title={isUnknown ? undefined : `${gloss.key}: ${counted(gloss.frequency, 'occurrence')}`}
      >
        {gloss.text}
      </b>
      {isUnknown && <small>Not in the {props.language} text</small>}
      {!isUnknown && shown.length === 0 && <small>No candidates</small>}
      {gloss.suggestions.map((spelling) => (
        <button key={spelling} class="suggestion" onClick={() => props.onRespell(spelling)}>
          <bdi class="clip">{spelling}?</bdi>
        </button>
      ))}
      {shown.map(({ word, text, written = text, score }) => (
        <button
          key={word}
          aria-pressed={word === chosen}
          style={{ '--share': `${Math.min(100, 100 * score)}%` }}
          onClick={() => props.onChoose(word)}
        >
          <Term text={written} />
          <small>{isShare ? wholePercent(score) : score.toFixed(2)}</small>
        </button>
      ))}
    </li>
  );
}
