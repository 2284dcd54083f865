// A solved chain outlives its query in the loader, which gives its links back when they are to be sampled.
// It is written as its length, error, lower bound and upper bound, and then each link followed by its two spots.
// A link's first number is its length. Links point into the diagram, which is always at the same address.
import { bytesOf, mark, release } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { Spot } from "../medial/spot";
import { lengthOf, lowerBound, roundingOf, slackOf } from "./certificate";
import { Link } from "./link";
import { chordCount, spotOnLink } from "./link-geometry";
import { beginOutput, output, write, writePoint } from "./output";

export const LINK_NUMBERS: i32 = (offsetof<Link>() + 2 * offsetof<Spot>()) >> 3;

export function writeChain(links: List<Link>): void {
  const length = lengthOf(links);
  const rounding = roundingOf(links, length);
  const lower = lowerBound(links, length);
  const error = min(2 * slackOf(links), length - lower) + rounding;
  beginOutput(4 + LINK_NUMBERS * links.length);
  write(length);
  write(error);
  write(max(0, lower - rounding));
  write(length + rounding);
  for (let index = 0; index < links.length; index++) {
    const address = output.addressOf(output.length);
    memory.copy(address, changetype<usize>(links.at(index)), bytesOf<Link>());
    const copy = linkAt(address);
    copy.from.copyFrom(links.at(index).from);
    copy.to.copyFrom(links.at(index).to);
    output.length += LINK_NUMBERS;
  }
}

export function readLinks(numbers: List<f64>): List<Link> {
  const links = listFor<Link>(numbers.length / LINK_NUMBERS);
  for (let index = 0; index < numbers.length; index += LINK_NUMBERS) links.push(linkAt(numbers.addressOf(index)));
  return links;
}

/** Points the link at an address to the two spots after it. */
function linkAt(address: usize): Link {
  const link = changetype<Link>(address);
  link.from = changetype<Spot>(address + bytesOf<Link>());
  link.to = changetype<Spot>(address + bytesOf<Link>() + bytesOf<Spot>());
  return link;
}

/** Writes x, y, x, y, … with no point twice in a row. */
export function writePath(links: List<Link>): void {
  let points = 1;
  for (let index = 0; index < links.length; index++) points += chordCount(links.at(index));
  beginOutput(2 * points);
  writePoint(links.at(0).from);
  const scope = mark();
  for (let index = 0; index < links.length; index++) {
    const link = links.at(index);
    for (let chord = 1, chords = chordCount(link); chord <= chords; chord++) {
      const spot = chord < chords ? spotOnLink(link, (f64(chord) / chords) * link.length) : link.to;
      if (spot.x !== output.at(output.length - 2) || spot.y !== output.last) writePoint(spot);
      release(scope);
    }
  }
}
