// A Perl regular expression as the source of a JavaScript one, to be compiled with the `v` flag.
import { InputError } from '../../../core/errors';

/** Letters of every script count, as they do in Perl when it reads decoded text. */
const WORD = '[\\p{L}\\p{M}\\p{Nd}\\p{Pc}]';
export const BOUNDARY = `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`;

const SETS: Record<string, string | undefined> = {
  w: WORD,
  d: '\\p{Nd}',
  s: '\\s',
  h: '[\\t\\p{Zs}]',
  v: '[\\n-\\r\\x85\\u2028\\u2029]',
};
const NAMED_SETS: Record<string, string | undefined> = {
  alpha: '\\p{Alphabetic}',
  alnum: '[\\p{Alphabetic}\\p{Nd}]',
  ascii: '\\p{ASCII}',
  blank: SETS.h,
  cntrl: '\\p{Cc}',
  digit: SETS.d,
  graph: '[\\P{C}--\\s]',
  lower: '\\p{Lowercase}',
  print: '\\P{C}',
  punct: '[\\p{P}[\\p{S}&&\\p{ASCII}]]',
  space: SETS.s,
  upper: '\\p{Uppercase}',
  word: WORD,
  xdigit: '\\p{AHex}',
};
const CONTROLS: Record<string, number | undefined> = { t: 9, n: 10, f: 12, r: 13, e: 27, a: 7 };
const ANCHORS: Record<string, string | undefined> = {
  b: BOUNDARY,
  B: `(?!${BOUNDARY})`,
  A: '^',
  z: '$',
  Z: '$',
};

function refuse(what: string): never {
  throw new InputError(what);
}
const unsupported = (what: string): never => refuse(`${what} cannot be used here`);

const spelled = (character: string): string =>
  /[a-z\d]/i.test(character) ? character : `\\u{${character.codePointAt(0)!.toString(16)}}`;

/** By subtraction, because Node 20 mistakes a set that begins with ^ under the `v` flag. */
const negatedIf = (isNegated: boolean, set: string): string =>
  isNegated ? `[\\p{Any}--${set}]` : set;

function propertyNamed(written: string): string {
  const name = written.replace(/^Is(?=[A-Z])/, '');
  const known = NAMED_SETS[name.toLowerCase()];
  if (known) return known;
  for (const source of [`\\p{${name}}`, `\\p{Script_Extensions=${name}}`]) {
    try {
      return new RegExp(source, 'v').source;
    } catch {
      // It may be the name of a script.
    }
  }
  return unsupported(`the property \\p{${written}}`);
}

/** Each of these characters in its other cases. */
function otherCases(first: number, last: number): string {
  let others = '';
  for (let code = first; code <= Math.min(last, 0x1ffff); code++) {
    const character = String.fromCodePoint(code);
    for (const other of [character.toLowerCase(), character.toUpperCase()])
      if (other !== character && [...other].length === 1) others += spelled(other);
  }
  return others;
}

/** A code point, or the source of a set. */
type Item = number | string;

class Translator {
  private rest: string;
  private groups = 0;
  private helpers = 0;
  private readonly numbers = new Map<string, number>();
  /** Groups cost time, so they capture only if something refers back to them. */
  private readonly captures: boolean;

  constructor(
    source: string,
    private flags: string,
    private readonly prefix: string,
  ) {
    this.rest = source;
    this.captures = /\\[1-9gk]/.test(source);
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    const found = pattern.exec(this.rest);
    if (found) this.rest = this.rest.slice(found[0].length);
    return found;
  }

  whole(): string[] {
    const branches = this.branches();
    return this.rest === '' ? branches : refuse('a ) closes nothing');
  }

  private branches(): string[] {
    const branches = [''];
    for (;;) {
      if (this.flags.includes('x')) this.take(/^\s*(?:#.*)?/);
      if (/^(?:\)|$)/.test(this.rest)) return branches;
      if (this.take(/^\|/)) branches.push('');
      else branches[branches.length - 1] += this.repeated(this.atom());
    }
  }

  /** A lookahead is never tried again, which is what Perl's atomic groups need. */
  private atomic(source: string): string {
    const name = `${this.prefix}a${++this.helpers}`;
    return `(?:(?=(?<${name}>${source}))\\k<${name}>)`;
  }

  private repeated(atom: string): string {
    if (this.flags.includes('x')) this.take(/^\s*/);
    const found = this.take(/^([*+?]|\{\d+(?:,\d*)?\}|\{,\d+\})([?+]?)/);
    if (!found) return atom;
    const source = `(?:${atom})${found[1].replace('{,', '{0,')}`;
    return found[2] === '+' ? this.atomic(source) : source + found[2];
  }

  private atom(): string {
    if (this.take(/^\(/)) return this.group();
    if (this.take(/^\[/)) return this.set();
    if (/^[*+?]/.test(this.rest)) refuse(`a ${this.rest[0]} follows nothing`);
    let found = this.take(/^[.^$]|^\\N(?!\{)/);
    if (found) return /[$^]/.test(found[0]) ? found[0] : negatedIf(true, '\\n');
    if ((found = this.take(/^\\([bBAzZ])/))) return ANCHORS[found[1]]!;
    if ((found = this.take(/^\\Q(.*?)(?:\\E|$)/))) {
      this.rest = [...found[1]].map((one) => spelled(one).replace('u{', 'x{')).join('') + this.rest;
      return '';
    }
    if ((found = this.take(/^\\(?:([1-9]\d*)|g(-?\d+)|[gk][{<']([-\w]+)[}>'])/))) {
      const name = found[1] ?? found[2] ?? found[3];
      const number =
        this.numbers.get(name) ?? Number(name) + (name[0] === '-' ? this.groups + 1 : 0);
      if (!(number >= 1 && number <= this.groups)) refuse(`${found[0]} names no earlier group`);
      if (this.flags.includes('i')) unsupported('a reference to a group that ignores case');
      return `\\k<${this.prefix}g${number}>`;
    }
    const item = this.item();
    if (typeof item === 'string') return item;
    return this.flags.includes('i') ? `[${this.range(item, item)}]` : this.range(item, item);
  }

  private group(): string {
    if (this.take(/^\?#[^)]*\)/)) return '';
    const outer = this.flags;
    const change = this.take(/^\?(\^?)([imsxu]*)(?:-([imsx]*))?([:)])/);
    if (change) {
      const [, reset, on, off = ''] = change;
      this.flags = [...(reset ? on : outer + on)].filter((flag) => !off.includes(flag)).join('');
      if (change[4] === ')') return '';
    }
    const look = change ? '?:' : this.take(/^\?(?:<?[=!]|>)/)?.[0];
    let opening = look;
    if (opening === undefined) {
      const name = this.take(/^\?P?[<'](\w+)[>']/)?.[1];
      if (/^[?*]/.test(this.rest))
        unsupported(`(${this.rest.slice(0, 2)}…), as for code, recursion or a condition,`);
      this.groups++;
      if (name) this.numbers.set(name, this.groups);
      opening = this.captures ? `?<${this.prefix}g${this.groups}>` : '?:';
    }
    const inner = this.branches().join('|');
    if (!this.take(/^\)/)) refuse('a ( is never closed');
    this.flags = outer;
    return look === '?>' ? this.atomic(inner) : `(${opening}${inner})`;
  }

  private range(first: number, last: number): string {
    const [from, to] = [first, last].map((code) => spelled(String.fromCodePoint(code)));
    if (last < first) refuse('a range runs backwards');
    const others = this.flags.includes('i') ? otherCases(first, last) : '';
    return (first === last ? from : `${from}-${to}`) + others;
  }

  private set(): string {
    const isNegated = this.take(/^\^/) !== null;
    let members = '';
    const member = (): Item => {
      if (this.rest === '') refuse('a [ is never closed');
      const named = this.take(/^\[:(\^?)(\w+):\]/);
      if (!named) return this.take(/^\\b/) ? 8 : this.item();
      return negatedIf(named[1] !== '', NAMED_SETS[named[2]] ?? unsupported(named[0]));
    };
    do {
      const first = member();
      const last = typeof first === 'number' && this.take(/^-(?!\])/) ? member() : first;
      if (typeof first === 'string') members += first;
      else if (typeof last === 'string') members += `${this.range(first, first)}\\-${last}`;
      else members += this.range(first, last);
    } while (!this.take(/^\]/));
    return negatedIf(isNegated, `[${members}]`);
  }

  private item(): Item {
    let found = this.take(/^\\(?:x\{([\da-fA-F]+)\}|x([\da-fA-F]{1,2})|N\{U\+([\da-fA-F]+)\})/);
    if (found) {
      const code = parseInt(found[1] ?? found[2] ?? found[3], 16);
      return code > 0x10ffff ? refuse(`${found[0]} is not a character`) : code;
    }
    if ((found = this.take(/^\\([0-7]{1,3})/))) return parseInt(found[1], 8);
    if ((found = this.take(/^\\([pP])(?:\{(\^?)([^}]+)\}|(\w))/))) {
      const isNegated = (found[1] === 'P') !== (found[2] === '^');
      return negatedIf(isNegated, propertyNamed(found[3] ?? found[4]));
    }
    if ((found = this.take(/^\\([a-z])/i))) {
      const [written, letter] = found;
      const set = SETS[letter.toLowerCase()];
      if (set) return negatedIf(letter < 'a', set);
      return CONTROLS[letter] ?? unsupported(written);
    }
    if (this.rest === '\\') refuse('it ends in a \\');
    return this.take(/^\\?([^])/u)![1].codePointAt(0)!;
  }
}

/**
 * The pattern's alternatives. `prefix` sets its groups apart from those of patterns that it is joined
 * with. What cannot be translated is an `InputError`, worded to follow a colon.
 */
export function translated(source: string, flags = '', prefix = 'p'): string[] {
  const unknown = /[^imsxugo]/.exec(flags);
  if (unknown) unsupported(`the flag ${unknown[0]}`);
  return new Translator(source, flags, prefix).whole();
}
