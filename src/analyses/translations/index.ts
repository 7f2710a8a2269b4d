import type { Analysis } from '../contract';

export const translations: Analysis = {
  id: 'translations',
  title: 'Translations',
  method: '',
  group: 'Words',
  shows: 'This analysis is not built yet.',
  needs: '',
  options: {},
  run: { module: 'analyses/translations/run', name: 'run' },
  initialState: () => ({}),
  files: {},
  write: { module: 'analyses/translations/files', name: 'write' },
};
