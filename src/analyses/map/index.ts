import type { Analysis } from '../contract';

export const documentMap: Analysis = {
  id: 'map',
  title: 'Map',
  method: '',
  group: 'Documents',
  shows: 'This analysis is not built yet.',
  needs: '',
  options: {},
  run: { module: 'analyses/map/run', name: 'run' },
  initialState: () => ({}),
  files: {},
  write: { module: 'analyses/map/files', name: 'write' },
};
