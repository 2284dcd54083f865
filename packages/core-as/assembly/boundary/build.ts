// The tree splits the chains at the median of their centres, and then each chain into runs of consecutive sides.
import { norm } from "./accurate";
import { fitBox } from "./fit";
import { ARC, Child, CIRCLE, childOf, headerOf, LEAF, nodeOf, RAY, SIDE, siteOf } from "./image";

const LEAF_SITES = 4;
const CHAIN_BYTES: usize = 64;

/** The loader fills in all but the centre. Rays and lines come first, then the outer boundary. */
@unmanaged
class Chain {
  kind: i32;
  gain: i32;
  firstPoint: i32;
  pointCount: i32;
  siteCount: i32;
  id: i32;
  radius: f64;
  centerX: f64;
  centerY: f64;
  /** The address of an f64 for each site, or 0 if all are straight. */
  bulges: usize;
}

const spare = memory.data(<i32>CHAIN_BYTES, 8);
let image: usize = 0;
let chains: usize = 0;
let points: usize = 0;
let sitesWritten = 0;

function chainAt(index: i32): Chain {
  return changetype<Chain>(chains + <usize>index * CHAIN_BYTES);
}

function coordinate(point: i32, axis: i32): f64 {
  return load<f64>(points + (point << 4) + (axis << 3));
}

function findCenter(chain: Chain): void {
  let sum = f64x2.splat(0);
  for (let i = 0; i < chain.pointCount; i++) sum = f64x2.add(sum, v128.load(points + ((chain.firstPoint + i) << 4)));
  chain.centerX = f64x2.extract_lane(sum, 0) / chain.pointCount;
  chain.centerY = f64x2.extract_lane(sum, 1) / chain.pointCount;
}

function writeSites(chain: Chain): void {
  for (let i = 0; i < chain.siteCount; i++) {
    const site = siteOf(image, sitesWritten++);
    site.cornerA = chain.firstPoint + i;
    site.cornerB = chain.firstPoint + (i + 1 < chain.pointCount ? i + 1 : 0);
    site.ax = coordinate(site.cornerA, 0);
    site.ay = coordinate(site.cornerA, 1);
    site.bx = coordinate(site.cornerB, 0);
    site.by = coordinate(site.cornerB, 1);
    site.length = chain.kind === CIRCLE ? chain.radius : norm(site.bx - site.ax, site.by - site.ay);
    site.bulge = chain.bulges ? load<f64>(chain.bulges + (i << 3)) : 0;
    site.kind = <i16>(site.bulge === 0 ? chain.kind : ARC);
    site.chain = chain.id;
    site.gain = <i16>chain.gain;
  }
}

function keyOf(index: i32, byY: bool): f64 {
  return byY ? chainAt(index).centerY : chainAt(index).centerX;
}

function isTall(first: i32, end: i32): bool {
  let low = f64x2.splat(Infinity);
  let high = f64x2.splat(-Infinity);
  for (let index = first; index < end; index++) {
    const center = f64x2(chainAt(index).centerX, chainAt(index).centerY);
    low = f64x2.pmin(low, center);
    high = f64x2.pmax(high, center);
  }
  const size = f64x2.sub(high, low);
  return f64x2.extract_lane(size, 1) > f64x2.extract_lane(size, 0);
}

function swapChains(i: i32, j: i32): void {
  memory.copy(spare, changetype<usize>(chainAt(i)), CHAIN_BYTES);
  memory.copy(changetype<usize>(chainAt(i)), changetype<usize>(chainAt(j)), CHAIN_BYTES);
  memory.copy(changetype<usize>(chainAt(j)), spare, CHAIN_BYTES);
}

/** Hoare's selection. The pivot's place is scrambled, since chains often come in a regular order. */
function splitAtMedian(first: i32, end: i32): i32 {
  const byY = isTall(first, end);
  const middle = (first + end) >> 1;
  let low = first;
  let high = end - 1;
  while (low < high) {
    const pivot = keyOf(low + <i32>(((<u32>(low + high) * 0x9e3779b1) >> 8) % <u32>(high - low + 1)), byY);
    let i = low;
    let j = high;
    while (i <= j) {
      while (keyOf(i, byY) < pivot) i++;
      while (keyOf(j, byY) > pivot) j--;
      if (i <= j) swapChains(i++, j--);
    }
    if (j < middle) low = i;
    if (middle < i) high = j;
  }
  return middle;
}

function buildRun(child: Child, first: i32, end: i32): void {
  child.firstSite = first;
  child.endSite = end;
  child.isRun = siteOf(image, first).kind === SIDE || siteOf(image, first).kind === ARC;
  child.node = end - first > LEAF_SITES ? headerOf(image).nodeCount++ : LEAF;
  fitBox(image, child);
  if (child.node === LEAF) return;
  const middle = (first + end) >> 1;
  buildRun(childOf(nodeOf(image, child.node), 0), first, middle);
  buildRun(childOf(nodeOf(image, child.node), 1), middle, end);
}

function fitsInLeaf(first: i32, end: i32): bool {
  let sites = 0;
  for (let index = first; index < end && sites <= LEAF_SITES; index++) sites += chainAt(index).siteCount;
  return sites <= LEAF_SITES;
}

function buildChains(child: Child, first: i32, end: i32): void {
  const firstSite = sitesWritten;
  if (end - first === 1) {
    writeSites(chainAt(first));
    buildRun(child, firstSite, sitesWritten);
    return;
  }
  if (fitsInLeaf(first, end)) {
    for (let index = first; index < end; index++) writeSites(chainAt(index));
    child.node = LEAF;
  } else {
    child.node = headerOf(image).nodeCount++;
    const middle = splitAtMedian(first, end);
    buildChains(childOf(nodeOf(image, child.node), 0), first, middle);
    buildChains(childOf(nodeOf(image, child.node), 1), middle, end);
  }
  child.firstSite = firstSite;
  child.endSite = sitesWritten;
  child.isRun = false;
  fitBox(image, child);
}

/**
 * Builds the sites and the tree of an image whose header has `siteCount` and `innerSidesNeeded`. The input is the
 * chains, followed by their points as pairs of f64. Returns the size of the image.
 */
export function build(target: usize, input: usize, chainCount: i32): usize {
  image = target;
  chains = input;
  points = input + <usize>chainCount * CHAIN_BYTES;
  sitesWritten = 0;
  let first = 0;
  while (first < chainCount && chainAt(first).kind >= RAY) writeSites(chainAt(first++));
  for (let index = first; index < chainCount; index++) findCenter(chainAt(index));
  const header = headerOf(image);
  header.unboundedCount = first;
  header.nodeCount = 1;
  // The outer boundary gets a child of its own: its box would swell that of every node above it.
  const second = min(first + 1, chainCount);
  buildChains(childOf(nodeOf(image, 0), 0), first, second);
  buildChains(childOf(nodeOf(image, 0), 1), second, chainCount);
  return nodeOf(image, header.nodeCount) - image;
}
