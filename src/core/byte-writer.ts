import { type StringTable, encodeUtf8 } from './strings';

const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
const ZERO = 48;
const POINT = 46;

/** Builds a text file as bytes, with no string for each line. */
export class ByteWriter {
  private buffer: Uint8Array<ArrayBuffer>;
  /** How many bytes have been written. */
  length = 0;

  constructor(expectedBytes = 4096) {
    this.buffer = new Uint8Array(expectedBytes);
  }

  private reserve(more: number): void {
    if (this.length + more <= this.buffer.length) return;
    const larger = new Uint8Array(2 * (this.length + more));
    larger.set(this.buffer.subarray(0, this.length));
    this.buffer = larger;
  }

  text(text: string): this {
    this.reserve(3 * text.length);
    const { buffer, length } = this;
    let ascii = 0;
    for (let code; ascii < text.length && (code = text.charCodeAt(ascii)) < 0x80; ascii++)
      buffer[length + ascii] = code;
    this.length += ascii;
    if (ascii === text.length) return this;
    const rest = encodeUtf8(text.slice(ascii));
    return this.bytes(rest, 0, rest.length);
  }

  bytes(source: Uint8Array, start: number, end: number): this {
    this.reserve(end - start);
    const { buffer } = this;
    for (let from = start, to = this.length; from < end;) buffer[to++] = source[from++];
    this.length += end - start;
    return this;
  }

  entry({ bytes, offsets }: StringTable, index: number): this {
    return this.bytes(bytes, offsets[index], offsets[index + 1] - 1);
  }

  /** A whole number that is not negative. */
  integer(value: number): this {
    let width = 1;
    while (value >= POWERS_OF_TEN[width]) width++;
    return this.digits(value, width);
  }

  private digits(value: number, width: number): this {
    this.reserve(width + 1);
    for (let at = this.length + width - 1; at >= this.length; at--) {
      const rest = Math.floor(value / 10);
      this.buffer[at] = ZERO + value - 10 * rest;
      value = rest;
    }
    this.length += width;
    return this;
  }

  /** A finite number as C's `%.{precision}g` prints it, for a precision of up to 12. */
  general(value: number, precision: number): this {
    if (value === 0) return this.text('0');
    if (value < 0) this.text('-');
    const magnitude = Math.abs(value);
    let exponent = Math.floor(Math.log10(magnitude));
    const scaled = magnitude * (POWERS_OF_TEN[precision - 1 - exponent] ?? 0);
    let digits = Math.round(scaled);
    const inRange = digits > POWERS_OF_TEN[precision - 1] && digits < POWERS_OF_TEN[precision];
    // The product is rounded, so a near tie needs the exact, slow conversion.
    if (!inRange || Math.abs(scaled - digits) > 0.499) {
      const [mantissa, power] = magnitude.toExponential(precision - 1).split('e');
      digits = Number(mantissa.replace('.', ''));
      exponent = Number(power);
    }

    if (exponent < -4 || exponent >= precision) {
      this.decimal(digits, precision, precision - 1).text(exponent < 0 ? 'e-' : 'e+');
      return this.digits(Math.abs(exponent), Math.abs(exponent) < 100 ? 2 : 3);
    }
    return this.decimal(digits, precision - Math.min(exponent, 0), precision - 1 - exponent);
  }

  /** Writes `width` digits with a point before the last `decimals`, less any trailing zeros. */
  private decimal(digits: number, width: number, decimals: number): this {
    this.digits(digits, width);
    const { buffer } = this;
    const point = this.length - decimals;
    while (this.length > point && buffer[this.length - 1] === ZERO) this.length--;
    if (this.length === point) return this;
    for (let at = this.length++; at > point; at--) buffer[at] = buffer[at - 1];
    buffer[point] = POINT;
    return this;
  }

  finish(): Uint8Array<ArrayBuffer> {
    return this.buffer.subarray(0, this.length);
  }
}
