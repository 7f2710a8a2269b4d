import type { Analysis } from '../contract';

export const mixtures: Analysis = {
  id: 'mixtures',
  title: 'Mixtures',
  method: '',
  group: 'Documents',
  shows: 'This analysis is not built yet.',
  needs: '',
  options: {},
  run: { module: 'analyses/mixtures/run', name: 'run' },
  initialState: () => ({}),
  files: {},
  write: { module: 'analyses/mixtures/files', name: 'write' },
};
