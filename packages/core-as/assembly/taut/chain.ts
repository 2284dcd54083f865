// A solved chain outlives its query in the loader, which gives its links back when they are to be sampled.
// Each link is followed by its two poses, and its first number is its length. Links point into the diagram, which is
// always at the same address.
import { allocate, bytesOf, make, release } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { Pose } from "../medial/pose";
import { lengthOf, lowerBound, roundingOf, slackOf } from "./certificate";
import { Link } from "./link";

export const LINK_NUMBERS: i32 = (offsetof<Link>() + 2 * offsetof<Pose>()) >> 3;

/** A path, with what its kinks prove about the geodesic of its route. */
@unmanaged
export class Chain {
  length: f64;
  /** An estimate, rounding included. */
  error: f64;
  lower: f64;
  upper: f64;
  slack: f64;
  links: List<Link>;
  /** The links as the loader reads them. */
  numbers: List<f64>;
}

/** Frees all since the mark, and returns the chain of these links in its place. */
export function chainOf(links: List<Link>, since: usize): Chain {
  const length = lengthOf(links);
  const rounding = roundingOf(links, length);
  const lower = lowerBound(links, length);
  const slack = slackOf(links);
  const count = LINK_NUMBERS * links.length;
  const copies = allocate(usize(count) << 3);
  for (let index = 0; index < links.length; index++) {
    const address = copies + (usize(LINK_NUMBERS * index) << 3);
    memory.copy(address, changetype<usize>(links.at(index)), bytesOf<Link>());
    const copy = linkAt(address);
    copy.from.copyFrom(links.at(index).from);
    copy.to.copyFrom(links.at(index).to);
  }
  release(since);
  const numbers = listFor<f64>(count);
  memory.copy(numbers.items, copies, usize(count) << 3);
  numbers.length = count;
  const chain = make<Chain>();
  chain.length = length;
  chain.error = min(2 * slack, length - lower) + rounding;
  chain.lower = max(0, lower - rounding);
  chain.upper = length + rounding;
  chain.slack = slack;
  chain.numbers = numbers;
  chain.links = readLinks(numbers);
  return chain;
}

export function readLinks(numbers: List<f64>): List<Link> {
  const links = listFor<Link>(numbers.length / LINK_NUMBERS);
  for (let index = 0; index < numbers.length; index += LINK_NUMBERS) links.push(linkAt(numbers.addressOf(index)));
  return links;
}

/** Points the link at an address to the two poses after it. */
function linkAt(address: usize): Link {
  const link = changetype<Link>(address);
  link.from = changetype<Pose>(address + bytesOf<Link>());
  link.to = changetype<Pose>(address + bytesOf<Link>() + bytesOf<Pose>());
  return link;
}
