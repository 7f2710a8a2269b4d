// XML: a document for each record, or else the file as one.
import { InputError } from '../../../core/errors';
import { withCommas } from '../../../core/wording';
import type { RawDocument, ReaderContext } from '../contract';
import { uniqueIds } from './ids';
import { MAX_CHARACTERS } from './text';
import { isTei, longestPart, recordDocument, recordName, teiDocument } from './xml-records';
import { type XmlElement, XmlTree, elementsIn, findAll, textOf } from './xml-tree';

/** The records are chosen from this much of the file; the rest is streamed. */
const SAMPLE_CHARACTERS = 1 << 20;

/** A record that was never closed holds those that follow it. */
function* unnested(record: XmlElement): Generator<XmlElement> {
  const inner = elementsIn(record).filter(({ name }) => name === record.name);
  yield { ...record, children: record.children.filter((child) => !inner.includes(child as never)) };
  for (const next of inner) yield* unnested(next);
}

/** Takes the finished records out of the tree, and drops what lies between them. */
function* takeRecords(parent: XmlElement, name: string): Generator<XmlElement> {
  const children = elementsIn(parent);
  parent.children = children.filter(({ isClosed }) => !isClosed);
  for (const child of children) {
    if (child.name !== name) yield* takeRecords(child, name);
    else if (child.isClosed) yield* unnested(child);
  }
}

export async function* readXml(
  text: AsyncIterable<string>,
  context: ReaderContext,
): AsyncIterable<RawDocument> {
  const tree = new XmlTree();
  const idFor = uniqueIds();
  let name: string | undefined;
  let longest = '';
  /** Characters read since a record last left the tree. */
  let held = 0;
  let nextLook = SAMPLE_CHARACTERS;

  function choose(): void {
    name = recordName(tree.root);
    if (name) longest = longestPart(findAll(tree.root, name));
    nextLook *= 4;
  }

  function* finished(record: string): Generator<RawDocument> {
    for (const element of takeRecords(tree.root, record)) {
      const found = recordDocument(element, longest);
      held = 0;
      yield { ...found, id: idFor(found.id) };
    }
  }

  for await (const piece of text) {
    // Cut where the sample ends, so that the choice does not depend on the size of the pieces.
    for (let rest = piece; rest !== '';) {
      const part = name ? rest : rest.slice(0, nextLook - held);
      rest = rest.slice(part.length);
      tree.parser.write(part);
      held += part.length;
      if (!name && held === nextLook) choose();
    }
    if (name) yield* finished(name);
    if (held > MAX_CHARACTERS) {
      throw new InputError(
        `one document has more than ${withCommas(MAX_CHARACTERS)} characters of XML; divide it`,
      );
    }
  }
  const unclosed = tree.open.at(-1)!.name;
  if (unclosed) context.note(`it ends inside <${unclosed}>, so it may have been cut short`);
  tree.parser.end();

  if (!name) choose();
  if (name) {
    yield* finished(name);
    return;
  }
  const [top] = elementsIn(tree.root);
  if (!top) throw new InputError('it has no XML elements; read it as plain text');
  yield isTei(top) ? teiDocument(top) : { text: textOf(tree.root) };
}
