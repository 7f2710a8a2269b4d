// The CRC-32 of zip and PNG, eight bytes at a step, since a corpus can be a gigabyte.

/** Row r holds the remainder of each byte followed by r zero bytes. */
const TABLE = new Int32Array(8 * 256);
for (let byte = 0; byte < 256; byte++) {
  let remainder = byte;
  for (let bit = 0; bit < 64; bit++) {
    remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
    if (bit % 8 === 7) TABLE[(bit >> 3) * 256 + byte] = remainder;
  }
}

/** `before` is the checksum of the bytes that came before these. */
export function crc32(bytes: Uint8Array, before = 0): number {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let crc = ~before;
  let at = 0;
  for (const last = bytes.length - 8; at <= last; at += 8) {
    const low = crc ^ words.getInt32(at, true);
    const high = words.getInt32(at + 4, true);
    crc =
      TABLE[0x700 + (low & 255)] ^
      TABLE[0x600 + ((low >>> 8) & 255)] ^
      TABLE[0x500 + ((low >>> 16) & 255)] ^
      TABLE[0x400 + (low >>> 24)] ^
      TABLE[0x300 + (high & 255)] ^
      TABLE[0x200 + ((high >>> 8) & 255)] ^
      TABLE[0x100 + ((high >>> 16) & 255)] ^
      TABLE[high >>> 24];
  }
  for (; at < bytes.length; at++) crc = (crc >>> 8) ^ TABLE[(crc ^ bytes[at]) & 255];
  return ~crc >>> 0;
}
