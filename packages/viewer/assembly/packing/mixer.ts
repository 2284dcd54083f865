import { Coder } from "./coder";

const CONTEXTS = 5;
/** A slot holds a check of its context, and a counter for each of the 15 nodes of a nibble's binary tree. */
const SLOT_BITS = 19;
/** A counter has a chance in its 12 high bits, and how often it was used in the others. */
const FRESH: u16 = 0x8000;
const MOST_USES = 15;
/** Steps of log-odds in a unit, so that 4096 of them span ±8. */
const STEPS: f32 = 256;
const LEARNING_RATE: f32 = 0.006;
/** Of 4096. A smaller error is not worth the time of learning from it. */
const SLIGHT_ERROR = 40;

/** Each kind of question has weights of its own. */
export enum Kind {
  High,
  Low,
  AfterMiss,
  Guess,
  Count,
}

export function hash(a: u32, b: u32): u32 {
  const mixed = a * 0x2f0b4c47 + b;
  return (mixed ^ (mixed >> 15)) * 0x9e3779b1;
}

/** Each context predicts the next bit, and a weighted sum of their log-odds drives the coder. */
export class Mixer {
  contexts: StaticArray<u32> = new StaticArray<u32>(CONTEXTS);
  slots: StaticArray<i32> = new StaticArray<i32>(CONTEXTS);
  counters: StaticArray<u16> = new StaticArray<u16>(16 << SLOT_BITS);
  weights: StaticArray<f32> = new StaticArray<f32>(16 * CONTEXTS * (CONTEXTS + 1) * Kind.Count);
  /** The logistic function, its inverse, and the next state of each counter after each bit. */
  chances: StaticArray<i16> = new StaticArray<i16>(4096);
  logOdds: StaticArray<f32> = new StaticArray<f32>(4096);
  updated: StaticArray<u16> = new StaticArray<u16>(1 << 17);
  coder: Coder;

  constructor(coder: Coder) {
    this.coder = coder;
    for (let i = 0; i < this.weights.length; i++) this.weights[i] = 0.3;
    // The odds start at e^−8, and grow by e^(1/256).
    for (let step = 0, odds = 1.0 / 2981, filled = 0; step < 4096; step++, odds *= 1.0039139) {
      const chance = max(1, i32((4096 * odds) / (1 + odds)));
      this.chances[step] = i16(chance);
      while (filled <= chance) this.logOdds[filled++] = f32(step - 2048) / STEPS;
    }
    this.logOdds[4095] = 8;
    for (let i = 0; i < this.updated.length; i++) {
      const chance = f64(i >> 5);
      const uses = (i >> 1) & 15;
      const next = i32(chance + (4095 * f64(i & 1) - chance) / (f64(uses) + 1.5) + 0.5);
      this.updated[i] = u16((next << 4) | min(MOST_USES, uses + 1));
    }
  }

  /** Finds each context's slot, and returns how many of them were known. */
  findSlots(question: i32): i32 {
    const counters = this.counters;
    let known = 0;
    for (let i = 0; i < CONTEXTS; i++) {
      const key = hash(this.contexts[i], question * CONTEXTS + i);
      const slot = i32(key >> (32 - SLOT_BITS)) << 4;
      this.slots[i] = slot;
      if (counters[slot] === u16(key | 1)) known++;
      else {
        const address = changetype<usize>(counters) + 2 * slot;
        v128.store(address, i16x8.splat(FRESH));
        v128.store(address, i16x8.splat(FRESH), 16);
        counters[slot] = u16(key | 1);
      }
    }
    return known;
  }

  /** Codes up to four bits. `question` sets them apart from others in the same contexts. */
  code(value: i32, bits: i32, question: i32, kind: Kind): i32 {
    const counters = this.counters;
    const slots = this.slots;
    const weights = this.weights;
    const logOdds = this.logOdds;
    const set = 16 * CONTEXTS * (kind * (CONTEXTS + 1) + this.findSlots(question));
    let node = 1;
    for (let place = bits - 1; place >= 0; place--) {
      let sum: f32 = 0;
      for (let i = 0; i < CONTEXTS; i++) {
        const counter = i32(counters[slots[i] + node]);
        sum += logOdds[counter >> 4] * weights[set + 16 * i + (counter & 15)];
      }
      const chance = i32(this.chances[max(0, min(4095, i32(sum * STEPS + 2048)))]);
      const bit = this.coder.code(chance, (value >> place) & 1);
      const error = 4096 * bit - chance;
      const step = f32(error) * (LEARNING_RATE / 4096);
      if (abs(error) > SLIGHT_ERROR) {
        for (let i = 0; i < CONTEXTS; i++) {
          const counter = i32(counters[slots[i] + node]);
          weights[set + 16 * i + (counter & 15)] += step * logOdds[counter >> 4];
          counters[slots[i] + node] = this.updated[2 * counter + bit];
        }
      }
      node = 2 * node + bit;
    }
    return node - (1 << bits);
  }
}
