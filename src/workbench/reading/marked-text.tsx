import { computed, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { matcherFor, matchesWithin, textBetween } from '../../corpus/occurrences';
import type { Span } from '../../corpus/spans';
import type { Corpus } from '../../corpus/table';
import { corpus } from '../project';
import { wordFilters } from '../selection/state';

export interface Reading {
  document: number;
  /** The place to show first. */
  at?: Span;
}

/** The document that is open in the reading pane. */
export const reading = signal<Reading | undefined>(undefined);

/** Finds the words of every word filter. */
export const matcher = computed(() => {
  const queries = wordFilters.value.map(({ query }) => query);
  return corpus.value && queries.length > 0 ? matcherFor(corpus.value.tokens, queries) : undefined;
});

const RIGHT_TO_LEFT = /[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/gu;

/** By most of its letters, since a snippet's first word may be a foreign one. */
export function directionOf(text: string): 'ltr' | 'rtl' {
  const backwards = text.match(RIGHT_TO_LEFT)?.length ?? 0;
  return backwards > 0 && 2 * backwards > (text.match(/\p{L}/gu)?.length ?? 0) ? 'rtl' : 'ltr';
}

/** A stretch of a document with the matches marked. */
export function MarkedText({
  corpus,
  document,
  stretch,
}: {
  corpus: Corpus;
  document: number;
  stretch: Span;
}): JSX.Element {
  const { text } = corpus.documents;
  const matches = matcher.value
    ? matchesWithin(corpus.tokens, matcher.value, document, stretch)
    : [];
  return (
    <>
      {matches.flatMap(({ start, end }, at) => [
        textBetween(text, matches[at - 1]?.end ?? stretch.start, start),
        <mark key={start} data-start={start}>
          {textBetween(text, start, end)}
        </mark>,
      ])}
      {textBetween(text, matches.at(-1)?.end ?? stretch.start, stretch.end)}
    </>
  );
}
