import { jobsIn } from '../../core/jobs';
import type { AnalysisResult, CorpuslessAnalysis } from '../contract';
import type * as files from './files';

export const norms: CorpuslessAnalysis<AnalysisResult, object> = {
  id: 'norms',
  title: 'Norms',
  method: 'Meaning dominance',
  group: 'Studies',
  shows: 'How dominant each meaning of a word is, from the ratings of a study.',
  needs: 'Response files, or a table of ratings.',
  options: {},
  blank: () => ({ notes: [] }),
  initialState: () => ({}),
  files: {},
  write: jobsIn<typeof files>('analyses/norms/files')('write'),
};
