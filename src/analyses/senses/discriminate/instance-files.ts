// The instances again, with their clusters. The XML is well-formed, whatever the input was.
import { HEAD, type Instance, withoutTags } from '../../../corpus/formats/senseval';
import { rowsByCluster } from '../../../numeric/members';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** XML has no way to write most control characters. */
const entityOf = (character: string): string => ENTITIES[character] ?? ' ';
const asText = (text: string): string => text.replace(/[&<>]|[^\t\n -\uFFFD]/g, entityOf);
const asValue = (text: string): string => `"${text.replace(/[&<>"]|[^ -\uFFFD]/g, entityOf)}"`;

/** A context element that keeps the head and no other tag. */
export function contextElement({ markup }: Instance): string {
  const parts = markup.split(HEAD).map((part, index) => {
    const text = asText(withoutTags(part));
    if (index % 2 === 0 || text.trim() === '') return text;
    return text.replace(/^(\s*)([^]*?)(\s*)$/, '$1<head>$2</head>$3');
  });
  return `<context>\n${parts.join('').trim()}\n</context>\n`;
}

export function sensevalFile(
  instances: readonly Instance[],
  elements: readonly string[],
  clusters: Int32Array,
): string {
  const records = instances.map(({ id, item, senses }, row) => {
    const isNewItem = row === 0 || item !== instances[row - 1].item;
    const lexelt = isNewItem
      ? `${row > 0 ? '</lexelt>\n' : ''}<lexelt item=${asValue(item)}>\n`
      : '';
    const name = asValue(id);
    const known = senses.length > 0 ? senses.map((sense) => ` senseid=${asValue(sense)}`) : [''];
    const answers = known.map(
      (sense) => `<answer instance=${name}${sense} cluster="${clusters[row]}"/>\n`,
    );
    return `${lexelt}<instance id=${name}>\n${answers.join('')}${elements[row]}</instance>\n`;
  });
  return `<corpus>\n${records.join('')}</lexelt>\n</corpus>\n`;
}

/** A `cluster` element for each cluster by its number, the unclustered first. Words have no contexts. */
export function clusterElements(
  names: readonly string[],
  clusters: Int32Array,
  elements?: readonly string[],
): Map<number, string> {
  const groups = rowsByCluster(clusters.map((cluster) => cluster + 1));
  const written = new Map<number, string>();
  groups.forEach((rows, place) => {
    const members = rows.map(
      (row) =>
        `<instance id=${asValue(names[row])}${elements ? `>\n${elements[row]}</instance>` : '/>'}\n`,
    );
    if (rows.length > 0)
      written.set(place - 1, `<cluster id="${place - 1}">\n${members.join('')}</cluster>\n`);
  });
  return written;
}

export function keyFile(instances: readonly Instance[]): string {
  return instances
    .map(
      ({ id, senses: [sense = 'NOTAG'] }) =>
        `<instance id=${asValue(id)}/> <sense id=${asValue(sense)}/>\n`,
    )
    .join('');
}
