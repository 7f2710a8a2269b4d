// Word and Excel files are zip archives of XML parts.
import { unzipSync } from 'fflate';
import { type Handler, Parser } from 'htmlparser2';
import { InputError } from '../../../core/errors';
import { inBytes } from '../../../core/wording';

const MAX_PART_BYTES = 1e9;
const PIECE_BYTES = 1 << 16;

export type Attributes = Record<string, string | undefined>;

/** Names come without their prefix, which differs between the programs that write these files. */
export interface PartHandler {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export class OfficeFile {
  constructor(
    private readonly bytes: Uint8Array,
    private readonly kind: 'DOCX' | 'XLSX',
  ) {
    // The container of the formats before 2007, and of any file with a password.
    if (bytes[0] === 0xd0 && bytes[1] === 0xcf) {
      throw new InputError(
        `it has a password or is in an old Office format; save it as ${kind} without a password`,
      );
    }
  }

  damaged(): InputError {
    return new InputError(`it is damaged or is not ${this.kind}; save it again as ${this.kind}`);
  }

  private unpack(path: string): Uint8Array | undefined {
    let isFound = false;
    try {
      // fflate writes no more than the size that the archive declares.
      const parts = unzipSync(this.bytes, {
        filter: ({ name, originalSize }) => {
          if (isFound || name.toLowerCase() !== path.toLowerCase()) return false;
          if (originalSize <= MAX_PART_BYTES) return (isFound = true);
          throw new InputError(
            `it unpacks to more than the limit of ${inBytes(MAX_PART_BYTES)}; divide it`,
          );
        },
      });
      return Object.values(parts)[0];
    } catch (error) {
      throw error instanceof InputError ? error : this.damaged();
    }
  }

  /** Parses a part, pausing after each piece. A part that is absent has no pieces. */
  *pieces(path: string, handler: PartHandler): Generator<void> {
    const part = this.unpack(path);
    if (!part) return;
    let depth = 0;
    const callbacks: Partial<Handler> = {
      onopentag: (name, attributes) => {
        if (++depth > 1000) throw this.damaged();
        handler.open?.(localName(name), attributes);
      },
      ontext: (text) => handler.text?.(text),
      onclosetag: (name) => {
        depth--;
        handler.close?.(localName(name));
      },
    };
    const parser = new Parser(callbacks, { xmlMode: true });
    const decoder = new TextDecoder(part[0] === 0xff ? 'utf-16le' : 'utf-8');
    for (let at = 0; at < part.length; at += PIECE_BYTES) {
      yield parser.write(decoder.decode(part.subarray(at, at + PIECE_BYTES), { stream: true }));
    }
    if (depth !== 0) throw this.damaged();
  }

  /** Returns whether the part is there. */
  read(path: string, handler: PartHandler): boolean {
    return [...this.pieces(path, handler)].length > 0;
  }

  /** The parts that a part refers to. The empty path is the file itself. */
  links(path: string): { id?: string; type: string; path: string }[] {
    const folder = path.slice(0, path.lastIndexOf('/') + 1);
    const links: ReturnType<OfficeFile['links']> = [];
    this.read(`${folder}_rels/${path.slice(folder.length)}.rels`, {
      open(_name, { Id: id, Type: type = '', Target: target }) {
        if (!target) return;
        const linked = target.startsWith('/') ? target.slice(1) : folder + target;
        links.push({ id, type: type.split('/').at(-1)!, path: linked });
      },
    });
    return links;
  }

  mainPart(usual: string): string {
    return this.links('').find(({ type }) => type === 'officeDocument')?.path ?? usual;
  }
}
