import type { Analysis } from '../contract';

export const coder: Analysis = {
  id: 'coder',
  title: 'Coder',
  method: '',
  group: 'Documents',
  shows: 'This analysis is not built yet.',
  needs: '',
  options: {},
  run: { module: 'analyses/coder/run', name: 'run' },
  initialState: () => ({}),
  files: {},
  write: { module: 'analyses/coder/files', name: 'write' },
};
