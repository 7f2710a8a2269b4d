import type { Analysis } from '../contract';

export const collocations: Analysis = {
  id: 'collocations',
  title: 'Collocations',
  method: '',
  group: 'Words',
  shows: 'This analysis is not built yet.',
  needs: '',
  options: {},
  run: { module: 'analyses/collocations/run', name: 'run' },
  initialState: () => ({}),
  files: {},
  write: { module: 'analyses/collocations/files', name: 'write' },
};
