// Splits UTF-8 text at ASCII whitespace and numbers each distinct stretch, or "form", in order of
// first occurrence. A tokeniser then has to look at each form only once.
import { beginLayout, claim, unplaced, withRoom } from '../shared/memory';

/** Input: text that ends in whitespace. */
export let textWindow = unplaced<u8>();
/** Output, for each stretch in the window: its form and where it starts. */
export let foundForms = unplaced<i32>();
export let foundStarts = unplaced<i32>();
/** Every form's bytes, each followed by a line feed. */
export let spellings = unplaced<u8>();
export let spellingBytes = 0;
let formCount = 0;

/** A slot of the hash table: a form's first bytes, padded with spaces, which no form contains. */
@final
@unmanaged
class Entry {
  head!: u64;
  rest!: u32;
  /** One more than the form's number; zero in an empty slot. */
  tag!: i32;
}

/** A shorter form is matched by its entry alone. */
const KEY_BYTES = 12;
const LINE_FEED: u8 = 10;
const BLOCK = 64;
// eslint-disable-next-line no-loss-of-precision -- a 64-bit integer in AssemblyScript
const GOLDEN: u64 = 0x9e3779b97f4a7c15;

let table = unplaced<u8>();
let tableBits = 0;
let spellingStarts = unplaced<i32>();

export function start(): void {
  beginLayout();
  resizeTable(14);
}

/** Makes room for a window of this many bytes, and for every form in it to be new. */
export function prepareWindow(length: i32): void {
  textWindow = withRoom(textWindow, length + BLOCK);
  foundForms = withRoom(foundForms, length / 2 + 1);
  foundStarts = withRoom(foundStarts, length / 2 + 1);
  spellings = withRoom(spellings, spellingBytes + length + BLOCK);
}

function entryAt(index: i32): Entry {
  return changetype<Entry>(table.addressOf(index * <i32>offsetof<Entry>()));
}

function resizeTable(bits: i32): void {
  tableBits = bits;
  const entries = 1 << bits;
  table = claim<u8>(<f64>offsetof<Entry>() * entries);
  spellingStarts = withRoom(spellingStarts, entries / 2 + 2);
  for (let form = 0; form < formCount; form++) {
    const at = spellings.addressOf(spellingStarts[form]);
    const length = spellingStarts[form + 1] - spellingStarts[form] - 1;
    fillEntry(findEntry(at, length), at, length, form);
  }
}

/** Up to 16 bytes, padded with spaces. */
function padded(at: usize, length: i32): v128 {
  const positions = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const within = i8x16.lt_s(positions, i8x16.splat(<i8>min(length, 16)));
  return v128.bitselect(v128.load(at), i8x16.splat(32), within);
}

function mix(hash: u64, bytes: v128): u64 {
  return (
    (rotl<u64>((hash ^ i64x2.extract_lane(bytes, 0)) * GOLDEN, 29) ^ i64x2.extract_lane(bytes, 1)) *
    GOLDEN
  );
}

/** The entry that holds these bytes, or the empty one where they belong. */
function findEntry(at: usize, length: i32): Entry {
  const key = padded(at, length);
  const head = <u64>i64x2.extract_lane(key, 0);
  const rest = <u32>i32x4.extract_lane(key, 2);
  let hash = mix(0, key);
  for (let i = 16; i < length; i += 16) hash = mix(hash, padded(at + i, length - i));

  let index = <i32>(hash >>> (<u64>(64 - tableBits)));
  let entry = entryAt(index);
  while (entry.tag) {
    if (
      entry.head == head &&
      entry.rest == rest &&
      (length < KEY_BYTES || isSpelt(entry.tag - 1, at, length))
    )
      break;
    index = (index + 1) & ((1 << tableBits) - 1);
    entry = entryAt(index);
  }
  return entry;
}

function isSpelt(form: i32, at: usize, length: i32): bool {
  if (spellingStarts[form + 1] - spellingStarts[form] != length + 1) return false;
  const known = spellings.addressOf(spellingStarts[form]);
  for (let i = KEY_BYTES; i < length; i += 16) {
    if (v128.any_true(v128.xor(padded(known + i, length - i), padded(at + i, length - i))))
      return false;
  }
  return true;
}

function fillEntry(entry: Entry, at: usize, length: i32, form: i32): void {
  v128.store(changetype<usize>(entry), padded(at, length));
  entry.tag = form + 1;
}

function addForm(entry: Entry, at: usize, length: i32): i32 {
  const form = formCount++;
  fillEntry(entry, at, length, form);
  memory.copy(spellings.addressOf(spellingBytes), at, length);
  spellingBytes += length + 1;
  spellings[spellingBytes - 1] = LINE_FEED;
  spellingStarts[formCount] = spellingBytes;
  if (formCount >> (tableBits - 1)) resizeTable(tableBits + 1);
  return form;
}

/** A bit for each of 16 bytes: whether it is a space, or in the range from tab to carriage return. */
function whitespaceBits(bytes: v128): u64 {
  const isControl = i8x16.le_u(i8x16.sub(bytes, i8x16.splat(9)), i8x16.splat(4));
  return <u64>i8x16.bitmask(v128.or(isControl, i8x16.eq(bytes, i8x16.splat(32))));
}

/** Returns the number of stretches in the first `length` bytes of the window. */
export function split(length: i32): i32 {
  const text = textWindow;
  const starts = foundStarts;
  // Until its form is known, a stretch's place in `foundForms` holds its end.
  const ends = foundForms;
  memory.fill(text.addressOf(length), LINE_FEED, BLOCK);
  let started = 0;
  let found = 0;
  let lastWasSpace: u64 = 1;
  for (let block = 0; block < length; block += BLOCK) {
    const spaces =
      whitespaceBits(text.lanes(block)) |
      (whitespaceBits(text.lanes(block + 16)) << 16) |
      (whitespaceBits(text.lanes(block + 32)) << 32) |
      (whitespaceBits(text.lanes(block + 48)) << 48);
    const afterSpace = (spaces << 1) | lastWasSpace;
    lastWasSpace = spaces >>> 63;
    for (let bits = afterSpace & ~spaces; bits; bits &= bits - 1)
      starts[started++] = block + <i32>ctz(bits);
    for (let bits = spaces & ~afterSpace; bits; bits &= bits - 1)
      ends[found++] = block + <i32>ctz(bits);
  }

  for (let i = 0; i < found; i++) {
    const at = text.addressOf(starts[i]);
    const size = ends[i] - starts[i];
    const entry = findEntry(at, size);
    foundForms[i] = entry.tag ? entry.tag - 1 : addForm(entry, at, size);
  }
  return found;
}
