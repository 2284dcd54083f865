// The model that both packs and unpacks the Worker: context mixing, as in PAQ. Several contexts each predict the next
// bit, and a weighted sum of their log-odds drives an arithmetic coder. It uses only arithmetic that every engine
// rounds alike, since one differing prediction would spoil all that follows.

/** Codes one bit whose chance of being 1 is chance / 4096, and returns it. A decoder ignores the bit that it is given. */
export type BitCoder = (chance: number, bit: number) => number;

const CONTEXTS = 5;
/** A slot holds a check of its context, and a counter for each of the 15 nodes of a nibble's binary tree. */
const SLOT_BITS = 19;
/** A counter has a chance in its 12 high bits, and how often it was used in the others. */
const FRESH = 0x8000;
const MOST_USES = 15;
/** Steps of log-odds in a unit, so that 4096 of them span ±8. */
const STEPS = 256;
const LEARNING_RATE = 0.006;
/** A smaller error is not worth the time of learning from it. */
const SLIGHT_ERROR = 0.01;
/** After this many right guesses in a row, one bit says whether the next is right too. */
const TRUSTED_RUN = 3;
/** Each kind of question has weights of its own. */
const KIND = { high: 0, low: 1, afterMiss: 2, guess: 3 };
const KINDS = 4;

/** The logistic function, its inverse, and the next state of each counter after each bit. */
function tables(): { chances: Int16Array; logOdds: Float32Array; updated: Uint16Array } {
  const [chances, logOdds] = [new Int16Array(4096), new Float32Array(4096)];
  // The odds start at e^−8, and grow by e^(1/256).
  for (let step = 0, odds = 1 / 2981, filled = 0; step < 4096; step++, odds *= 1.0039139) {
    chances[step] = Math.max(1, (4096 * odds) / (1 + odds));
    while (filled <= chances[step]) logOdds[filled++] = (step - 2048) / STEPS;
  }
  logOdds[4095] = 8;
  const updated = new Uint16Array(2 ** 17).map((_, i) => {
    const [chance, uses] = [i >> 5, (i >> 1) & 15];
    return (Math.round(chance + (4095 * (i & 1) - chance) / (uses + 1.5)) << 4) | Math.min(MOST_USES, uses + 1);
  });
  return { chances, logOdds, updated };
}

function hash(a: number, b: number): number {
  const mixed = Math.imul(a, 0x2f0b4c47) + b;
  return Math.imul(mixed ^ (mixed >>> 15), 0x9e3779b1);
}

class Mixer {
  readonly contexts = new Int32Array(CONTEXTS);
  readonly #tables = tables();
  readonly #counters = new Uint16Array(16 << SLOT_BITS);
  readonly #slots = new Int32Array(CONTEXTS);
  readonly #weights = new Float64Array(16 * CONTEXTS * (CONTEXTS + 1) * KINDS).fill(0.3);
  readonly #coder: BitCoder;

  constructor(coder: BitCoder) {
    this.#coder = coder;
  }

  /** Codes up to four bits. `question` sets them apart from others in the same contexts, and `kind` picks the weights. */
  code(value: number, bits: number, question: number, kind: number): number {
    const { chances, logOdds, updated } = this.#tables;
    const counters = this.#counters;
    const slots = this.#slots;
    const weights = this.#weights;
    let known = 0;
    for (let i = 0; i < CONTEXTS; i++) {
      const key = hash(this.contexts[i], question * CONTEXTS + i);
      const slot = (key >>> (32 - SLOT_BITS)) << 4;
      if (counters[slot] === ((key & 0xffff) | 1)) known++;
      else {
        counters[slot] = key | 1;
        for (let node = 1; node < 16; node++) counters[slot + node] = FRESH;
      }
      slots[i] = slot;
    }
    const set = 16 * CONTEXTS * (kind * (CONTEXTS + 1) + known);
    let node = 1;
    for (let place = bits - 1; place >= 0; place--) {
      let sum = 0;
      for (let i = 0; i < CONTEXTS; i++) {
        const counter = counters[slots[i] + node];
        sum += logOdds[counter >> 4] * weights[set + 16 * i + (counter & 15)];
      }
      const chance = chances[Math.max(0, Math.min(4095, (sum * STEPS + 2048) | 0))];
      const bit = this.#coder(chance, (value >> place) & 1);
      const error = bit - chance / 4096;
      if (Math.abs(error) > SLIGHT_ERROR) {
        for (let i = 0; i < CONTEXTS; i++) {
          const counter = counters[slots[i] + node];
          weights[set + 16 * i + (counter & 15)] += LEARNING_RATE * error * logOdds[counter >> 4];
          counters[slots[i] + node] = updated[2 * counter + bit];
        }
      }
      node = 2 * node + bit;
    }
    return node - (1 << bits);
  }
}

/** Runs over the bytes, which an encoder reads and a decoder fills in. */
export function codeBytes(bytes: Uint8Array, coder: BitCoder): void {
  const mixer = new Mixer(coder);
  const { contexts } = mixer;
  /** By a hash of five bytes, the place that last followed them. What stood there is the guess. */
  const followers = new Int32Array(2 ** 18);
  for (let at = 0, lastFour = 0, word = 0, source = 0, run = 0; at < bytes.length; at++) {
    const guess = source ? bytes[source] : -1;
    const isTrusted = run >= TRUSTED_RUN;
    contexts[0] = lastFour & 0xff;
    contexts[1] = lastFour & 0xffff;
    contexts[2] = lastFour;
    contexts[3] = word;
    contexts[4] = Math.min(run, 20);
    if (isTrusted && mixer.code(Number(bytes[at] === guess), 1, 32 + guess, KIND.guess)) bytes[at] = guess;
    else {
      contexts[4] = source && !isTrusted ? 256 * run + guess : lastFour & 0xff00ff00;
      const high = mixer.code(bytes[at] >> 4, 4, 16, isTrusted ? KIND.afterMiss : KIND.high);
      bytes[at] = 16 * high + mixer.code(bytes[at] & 15, 4, high, KIND.low);
    }
    const byte = bytes[at];
    const key = hash(lastFour, byte) >>> 14;
    const isLetter = byte >= 0x41 && byte <= 0x7a;
    word = isLetter ? hash(word, byte) : 0;
    lastFour = (lastFour << 8) | byte;
    run = byte === guess ? run + 1 : 0;
    source = run ? source + 1 : followers[key];
    followers[key] = at + 1;
  }
}
