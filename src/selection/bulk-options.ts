import type { Schema } from '../core/options';

export const bulkOptions = {
  action: {
    kind: 'choice',
    label: 'Bulk action',
    flag: 'bulk-action',
    help: 'Whether the bulk file holds whole documents for a new index, or adds the results to those that were read.',
    choices: { index: 'Whole documents', update: 'The results alone' },
    default: 'index',
  },
  index: {
    kind: 'text',
    label: 'Index',
    flag: 'bulk-index',
    help: 'The index that the bulk file names. The default leaves it to the address that the file is sent to.',
    default: undefined,
  },
} as const satisfies Schema;
