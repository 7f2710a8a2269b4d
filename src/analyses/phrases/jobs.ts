import type { Job } from '../../core/jobs';
import type { PhraseDrawing } from '../../core/phrase-drawing';
import { drawAt, drawToFit } from '../../methods/phrases/drawing';
import { type GraphSource, graphOf, rowsThrough } from '../../methods/phrases/graph';
import { type Phrases, type PhrasesState, levelFor } from './result';

type DrawRequest = Pick<Phrases, 'outline' | 'levels' | 'sentences'> &
  Pick<PhrasesState, 'minShare' | 'frame'>;

export function draw({ outline, levels, sentences, minShare, frame }: DrawRequest): PhraseDrawing {
  if (minShare === undefined) return drawToFit(outline, levels, frame);
  return drawAt(outline, levels[levelFor(levels, minShare * sentences)], frame);
}

export const rowsOfNode: Job<{ source: GraphSource; node: number }, Uint32Array> = (
  { source, node },
  context,
) => {
  const graph = graphOf(source, () => context.progress('Finding the posts'));
  return rowsThrough(graph, source.wording, node);
};
