// A decoder of the .lzma format, which no browser has. It reads only what the build packed, so it checks nothing.
// A library's decoder is ten times this size, which would take back half of what LZMA saves over gzip.

const HEADER_BYTES = 13;
/** Probabilities have 11 bits, and start at one half. */
const [ONE, HALF] = [2048, 1024];
const STATES = 12;
/** The states from this one up follow a match, and the others a literal. */
const AFTER_MATCH = 7;
/** Distances in the slots below this one have all their bits modelled. */
const FIRST_DIRECT_SLOT = 14;

function probabilities(count: number): Uint16Array {
  return new Uint16Array(count).fill(HALF);
}

class RangeDecoder {
  readonly #input: Uint8Array;
  #at = HEADER_BYTES + 5;
  /** Both are unsigned, and held in 32 signed bits. */
  #range = -1;
  #code: number;

  constructor(input: Uint8Array) {
    this.#input = input;
    this.#code = new DataView(input.buffer, input.byteOffset).getInt32(HEADER_BYTES + 1);
  }

  /** One bit under an adaptive probability. */
  bit(model: Uint16Array, index: number): number {
    const chance = model[index];
    const bit = this.#split(Math.imul(this.#range >>> 11, chance), true);
    model[index] = bit ? chance - (chance >> 5) : chance + ((ONE - chance) >> 5);
    return bit;
  }

  /** Equally likely bits, the highest first. */
  direct(count: number): number {
    let value = 0;
    for (let i = 0; i < count; i++) value = 2 * value + this.#split(this.#range >>> 1, false);
    return value;
  }

  /** Bits that are each modelled by those before them, the highest first. */
  tree(model: Uint16Array, offset: number, count: number): number {
    let node = 1;
    for (let i = 0; i < count; i++) node = 2 * node + this.bit(model, offset + node);
    return node - (1 << count);
  }

  /** The same, the lowest first. */
  reverseTree(model: Uint16Array, offset: number, count: number): number {
    const bits = this.tree(model, offset, count);
    let value = 0;
    for (let i = 0; i < count; i++) value = 2 * value + ((bits >> i) & 1);
    return value;
  }

  #split(bound: number, takesRest: boolean): number {
    const bit = this.#code >>> 0 < bound >>> 0 ? 0 : 1;
    if (bit) this.#code = (this.#code - bound) | 0;
    this.#range = bit && takesRest ? (this.#range - bound) | 0 : bound;
    if (this.#range >>> 24 === 0) {
      this.#range <<= 8;
      this.#code = (this.#code << 8) | this.#input[this.#at++];
    }
    return bit;
  }
}

/** Reads a match's length less 2: a short or a middling one by the phase of the position, or a long one. */
function lengthReader(coder: RangeDecoder): (phase: number) => number {
  const [choice, short, middling, long] = [2, 128, 128, 256].map(probabilities);
  return (phase) => {
    if (!coder.bit(choice, 0)) return coder.tree(short, 8 * phase, 3);
    return coder.bit(choice, 1) ? 16 + coder.tree(long, 0, 8) : 8 + coder.tree(middling, 8 * phase, 3);
  };
}

/** Reads a match's distance less 1. Its slot gives the two highest bits. */
function distanceReader(coder: RangeDecoder): (length: number) => number {
  const [slots, near, lowest] = [256, 128, 16].map(probabilities);
  return (length) => {
    const slot = coder.tree(slots, 64 * Math.min(length, 3), 6);
    if (slot < 4) return slot;
    const bits = (slot >> 1) - 1;
    const base = (2 | (slot & 1)) << bits;
    if (slot < FIRST_DIRECT_SLOT) return base + coder.reverseTree(near, base - slot, bits);
    return base + 16 * coder.direct(bits - 4) + coder.reverseTree(lowest, 0, 4);
  };
}

/** After a match, the byte that would have continued it is a guide for as long as the two agree. */
function readLiteral(coder: RangeDecoder, model: Uint16Array, offset: number, guide: number): number {
  let node = 1;
  for (let place = 7, agrees = guide >= 0; place >= 0; place--) {
    const expected = (guide >> place) & 1;
    const bit = coder.bit(model, offset + node + (agrees ? 256 << expected : 0));
    node = 2 * node + bit;
    agrees &&= bit === expected;
  }
  return node - 256;
}

export function decodeLzma(input: Uint8Array): Uint8Array {
  const [contextBits, phases] = [input[0] % 9, 1 << Math.floor(input[0] / 45)];
  const output = new Uint8Array(new DataView(input.buffer, input.byteOffset).getUint32(5, true));
  const coder = new RangeDecoder(input);
  const [isMatch, isLongRepeat, isRepeat] = [16, 16, 4].map((count) => probabilities(count * STATES));
  const literals = probabilities(768 << contextBits);
  const [readLength, readRepeatLength, readDistance] = [
    lengthReader(coder),
    lengthReader(coder),
    distanceReader(coder),
  ];
  /** The last four distances, the latest first. */
  const recent = new Int32Array(4);
  for (let at = 0, state = 0; at < output.length; ) {
    const phase = at % phases;
    const followsMatch = state >= AFTER_MATCH;
    if (!coder.bit(isMatch, 16 * state + phase)) {
      const context = at && output[at - 1] >> (8 - contextBits);
      output[at] = readLiteral(coder, literals, 768 * context, followsMatch ? output[at - recent[0] - 1] : -1);
      state = state < 10 ? Math.max(0, state - 3) : state - 6;
      at++;
      continue;
    }
    let length: number;
    let distance: number;
    let rank = 0;
    if (coder.bit(isRepeat, 4 * state)) {
      while (rank < 3 && coder.bit(isRepeat, 4 * state + rank + 1)) rank++;
      const isOneByte = rank === 0 && !coder.bit(isLongRepeat, 16 * state + phase);
      length = isOneByte ? 1 : 2 + readRepeatLength(phase);
      distance = recent[rank];
      state = followsMatch ? 11 : isOneByte ? 9 : 8;
    } else {
      length = 2 + readLength(phase);
      distance = readDistance(length - 2);
      rank = 3;
      state = followsMatch ? 10 : 7;
    }
    for (; rank > 0; rank--) recent[rank] = recent[rank - 1];
    recent[0] = distance;
    for (const end = at + length; at < end; at++) output[at] = output[at - distance - 1];
  }
  return output;
}
