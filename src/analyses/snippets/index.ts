import type { Analysis } from '../contract';

export const snippets: Analysis = {
  id: 'snippets',
  title: 'Search results',
  method: '',
  group: 'Documents',
  shows: 'This analysis is not built yet.',
  needs: '',
  options: {},
  run: { module: 'analyses/snippets/run', name: 'run' },
  initialState: () => ({}),
  files: {},
  write: { module: 'analyses/snippets/files', name: 'write' },
};
