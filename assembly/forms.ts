// Splits UTF-8 text at ASCII whitespace and numbers each distinct stretch, or "form", in order of
// first occurrence. A tokeniser then has to look at each form only once.
import { Vector, beginLayout, layoutBytes, reserve, unplaced } from './shared/memory';

/** Input: text that ends in whitespace. */
export let textWindow = unplaced<u8>();
/** Output, for each stretch in the window: its form and where it starts. */
export let foundForms = unplaced<i32>();
export let foundStarts = unplaced<i32>();
/** Every form's bytes, each followed by a line feed. */
export let spellings = unplaced<u8>();
export let spellingBytes = 0;
export let formCount = 0;

/** A slot of the hash table. Most forms fit in `head`, and are matched without a second look-up. */
@final
@unmanaged
class Entry {
  head!: u64;
  length!: i32;
  form!: i32;
}

const LINE_FEED: u8 = 10;
const BLOCK = 64;
const GOLDEN: u64 = 0x9e3779b97f4a7c15;

let table = unplaced<u8>();
let tableBits = 0;
let spellingStarts = unplaced<i32>();
let windowCapacity = 0;
let spellingCapacity = 0;

/** Claims memory beyond what is in use. What it replaces is not reused, which at most doubles it. */
function claim<T>(length: f64): Vector<T> {
  const vector = reserve<T>(length);
  const missingPages = <i32>Math.ceil(layoutBytes() / 65536) - memory.size();
  if (missingPages > 0 && memory.grow(missingPages) < 0) unreachable();
  return vector;
}

export function start(): void {
  beginLayout();
  resizeTable(12);
}

/** Makes room for a window of this many bytes, and for every form in it to be new. */
export function prepareWindow(length: i32): void {
  if (length > windowCapacity) {
    windowCapacity = length;
    textWindow = claim<u8>(length + BLOCK);
    foundForms = claim<i32>(length / 2 + 1);
    foundStarts = claim<i32>(length / 2 + 1);
  }
  if (spellingBytes + length > spellingCapacity) {
    spellingCapacity = <i32>min(2.0 * (spellingBytes + length), <f64>i32.MAX_VALUE);
    const larger = claim<u8>(spellingCapacity);
    memory.copy(larger.addressOf(0), spellings.addressOf(0), spellingBytes);
    spellings = larger;
  }
}

function entryAt(index: i32): Entry {
  return changetype<Entry>(table.addressOf(index * <i32>offsetof<Entry>()));
}

function resizeTable(bits: i32): void {
  const oldStarts = spellingStarts;
  tableBits = bits;
  const entries = 1 << bits;
  table = claim<u8>(<f64>offsetof<Entry>() * entries);
  spellingStarts = claim<i32>(entries / 2 + 2);
  if (formCount)
    memory.copy(spellingStarts.addressOf(0), oldStarts.addressOf(0), 4 * (formCount + 1));
  for (let form = 0; form < formCount; form++) {
    const at = spellings.addressOf(spellingStarts[form]);
    const length = spellingStarts[form + 1] - spellingStarts[form] - 1;
    fillEntry(findEntry(at, length), at, length, form);
  }
}

function upToEightBytes(at: usize, length: i32): u64 {
  return load<u64>(at) & (u64.MAX_VALUE >>> ((<u64>(8 - min(length, 8))) << 3));
}

/** The entry that holds these bytes, or the empty one where they belong. */
function findEntry(at: usize, length: i32): Entry {
  const head = upToEightBytes(at, length);
  let hash = head * GOLDEN;
  for (let i = 8; i < length; i += 8) {
    hash = (rotl<u64>(hash, 29) ^ upToEightBytes(at + i, length - i)) * GOLDEN;
  }
  let index = <i32>(hash >>> (<u64>(64 - tableBits)));
  let entry = entryAt(index);
  while (entry.length && !(entry.head == head && entry.length == length && tailsMatch(entry, at))) {
    index = (index + 1) & ((1 << tableBits) - 1);
    entry = entryAt(index);
  }
  return entry;
}

function tailsMatch(entry: Entry, at: usize): bool {
  for (let i = 8; i < entry.length; i += 8) {
    const known = spellings.addressOf(spellingStarts[entry.form] + i);
    const left = entry.length - i;
    if (upToEightBytes(known, left) != upToEightBytes(at + i, left)) return false;
  }
  return true;
}

function fillEntry(entry: Entry, at: usize, length: i32, form: i32): void {
  entry.head = upToEightBytes(at, length);
  entry.length = length;
  entry.form = form;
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
  memory.fill(text.addressOf(length), LINE_FEED, BLOCK);
  let found = 0;
  let stretchStart = -1;
  let lastWasSpace: u64 = 1;
  for (let block = 0; block < length; block += BLOCK) {
    const spaces =
      whitespaceBits(text.lanes(block)) |
      (whitespaceBits(text.lanes(block + 16)) << 16) |
      (whitespaceBits(text.lanes(block + 32)) << 32) |
      (whitespaceBits(text.lanes(block + 48)) << 48);
    // Edges alternate between the start of a stretch and its end.
    let edges = spaces ^ ((spaces << 1) | lastWasSpace);
    lastWasSpace = spaces >>> 63;
    for (; edges; edges &= edges - 1) {
      const position = block + <i32>ctz(edges);
      if (stretchStart < 0) {
        stretchStart = position;
        continue;
      }
      const at = text.addressOf(stretchStart);
      const entry = findEntry(at, position - stretchStart);
      foundForms[found] = entry.length ? entry.form : addForm(entry, at, position - stretchStart);
      foundStarts[found++] = stretchStart;
      stretchStart = -1;
    }
  }
  return found;
}
