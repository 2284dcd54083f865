// Packs and unpacks the viewer's Worker by context mixing, as in PAQ. One model serves both ways.
import { Coder } from "./coder";
import { hash, Kind, Mixer } from "./mixer";

/** After this many right guesses in a row, one bit says whether the next is right too. */
const TRUSTED_RUN = 3;
const LONGEST_RUN = 20;
const FOLLOWER_BITS = 18;

export function reserve(size: i32): usize {
  return heap.alloc(size);
}

/** Packs the bytes into the stream, or unpacks them from it. Returns the length of the stream. */
export function code(bytes: usize, length: i32, stream: usize, isUnpacking: bool): i32 {
  const coder = new Coder(stream, isUnpacking);
  const mixer = new Mixer(coder);
  const contexts = mixer.contexts;
  // By a hash of five bytes, the place that last followed them. What stood there is the guess.
  const followers = new StaticArray<i32>(1 << FOLLOWER_BITS);
  let lastFour: u32 = 0;
  let word: u32 = 0;
  for (let at = 0, source = 0, run = 0; at < length; at++) {
    const guess = source ? i32(load<u8>(bytes + source)) : -1;
    const isTrusted = run >= TRUSTED_RUN;
    let byte = i32(load<u8>(bytes + at));
    contexts[0] = lastFour & 0xff;
    contexts[1] = lastFour & 0xffff;
    contexts[2] = lastFour;
    contexts[3] = word;
    contexts[4] = min(run, LONGEST_RUN);
    if (isTrusted && mixer.code(i32(byte === guess), 1, 32 + guess, Kind.Guess)) byte = guess;
    else {
      contexts[4] = source && !isTrusted ? u32(256 * run + guess) : lastFour & 0xff00ff00;
      const high = mixer.code(byte >> 4, 4, 16, isTrusted ? Kind.AfterMiss : Kind.High);
      byte = 16 * high + mixer.code(byte & 15, 4, high, Kind.Low);
    }
    store<u8>(bytes + at, byte);
    const key = hash(lastFour, byte) >> (32 - FOLLOWER_BITS);
    const isLetter = byte >= 0x41 && byte <= 0x7a;
    word = isLetter ? hash(word, byte) : 0;
    lastFour = (lastFour << 8) | byte;
    run = byte === guess ? run + 1 : 0;
    source = run ? source + 1 : followers[key];
    followers[key] = at + 1;
  }
  if (!isUnpacking) for (let i = 0; i < 4; i++) coder.shift();
  return i32(coder.at - stream);
}
