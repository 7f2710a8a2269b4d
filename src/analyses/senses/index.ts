import type { Analysis } from '../contract';

export const senses: Analysis = {
  id: 'senses',
  title: 'Senses',
  method: '',
  group: 'Words',
  shows: 'This analysis is not built yet.',
  needs: '',
  options: {},
  run: { module: 'analyses/senses/run', name: 'run' },
  initialState: () => ({}),
  files: {},
  write: { module: 'analyses/senses/files', name: 'write' },
};
