/** A binary arithmetic coder, which either writes a stream or reads it. */
export class Coder {
  low: u32 = 0;
  high: u32 = u32.MAX_VALUE;
  /** A reader's window on the stream. */
  value: u32 = 0;
  at: usize;
  isReading: bool;

  constructor(stream: usize, isReading: bool) {
    this.at = stream;
    this.isReading = isReading;
    if (isReading) for (let i = 0; i < 4; i++) this.shift();
  }

  /** Codes one bit whose chance of being 1 is chance / 4096, and returns it. A reader ignores the bit that it is given. */
  code(chance: i32, given: i32): i32 {
    const split = this.low + ((this.high - this.low) >> 12) * u32(chance);
    const bit = this.isReading ? i32(this.value <= split) : given;
    this.high = select(split, this.high, bit);
    this.low = select(this.low, split + 1, bit);
    while ((this.low ^ this.high) >> 24 === 0) this.shift();
    return bit;
  }

  /** Moves past the leading byte. */
  shift(): void {
    if (this.isReading) this.value = (this.value << 8) | load<u8>(this.at);
    else store<u8>(this.at, this.low >> 24);
    this.at++;
    this.low <<= 8;
    this.high = (this.high << 8) | 255;
  }
}
