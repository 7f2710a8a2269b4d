import type { Analysis } from '../contract';

export const terms: Analysis = {
  id: 'terms',
  title: 'Terms',
  method: '',
  group: 'Words',
  shows: 'This analysis is not built yet.',
  needs: '',
  options: {},
  run: { module: 'analyses/terms/run', name: 'run' },
  initialState: () => ({}),
  files: {},
  write: { module: 'analyses/terms/files', name: 'write' },
};
