import { lastAtMost } from '../../core/arrays';
import { stringAt } from '../../core/strings';
import { type Documents, labelOf } from '../../corpus/table';

type Column = [name: string, valueAt: (row: number) => string];

/** What documents can be grouped by. */
export function columnsOf(documents: Documents): Column[] {
  const { fields, labels, sources, ids } = documents;
  const firsts = sources.map(({ firstDocument }) => firstDocument);
  const columns = fields.map(({ name, values }): Column => [name, (row) => stringAt(values, row)]);
  if (labels.names.length > 0) columns.push(['label', (row) => labelOf(documents, row) ?? '']);
  if (sources.length > 1) columns.push(['file', (row) => sources[lastAtMost(firsts, row)].name]);
  return [...columns, ['id', (row) => stringAt(ids, row)]];
}
