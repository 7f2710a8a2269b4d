import { jobsIn } from '../../core/jobs';
import type { AnalysisResult, CorpuslessAnalysis } from '../contract';
import type * as files from './files';

export const ratingStudy: CorpuslessAnalysis<AnalysisResult, object> = {
  id: 'study',
  title: 'Rating study',
  method: 'As eDom runs it',
  group: 'Studies',
  shows: 'A study in which people rate how often a word has each of its meanings.',
  needs: 'Words and their meanings: typed, in a spreadsheet or in an eDom folder.',
  options: {},
  blank: () => ({ notes: [] }),
  initialState: () => ({}),
  files: {},
  write: jobsIn<typeof files>('analyses/study/files')('write'),
};
