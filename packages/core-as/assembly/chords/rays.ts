import { expandProduct, MOST_TERMS, setBlock, workspaceBytes } from "../quadrature/series";
import { evaluateAnnulus, openAnnulus } from "./host";
import { Sources } from "./sources";
import { MOST_NODES } from "./stand-ins";
import { exponentOf, powerOfTwo, Tree } from "./tree";

/** The radii of a series about the anchor keep this ratio to the prevertices on either side. */
const MARGIN: f64 = 0.43;
/** The radius of a Taylor step over its radius of convergence. The work per length is least near this value. */
const STEP_RATIO: f64 = 0.4;
/** A gap between sources of this ratio is crossed by the host, with one Laurent series. */
const WIDE_GAP: f64 = 60;
/** Stands for an infinite radius. */
const ENDLESS: f64 = 1e290;
/** A ray keeps its unit of length until the radius is 2 to this power. */
const MOST_DRIFT: f64 = 40;
const SINE: f64 = Math.SQRT1_2;

/** A map f at a point z: its value, and z f′(z). */
@unmanaged
export class Jet {
  valueRe: f64;
  valueIm: f64;
  rateRe: f64;
  rateIm: f64;
}

enum Stretch {
  Corner,
  Taylor,
  Annulus,
}

/** The integral along the two rays that leave a prevertex at 45°, continued outwards from its corner. */
export class Rays {
  precision: f64 = 0;
  /** The map at the radius that was last asked for. */
  jet: Jet = new Jet();
  private known: Jet = new Jet();
  private workspace: usize;
  /** The sources and then the anchor, in units of 2^placesLevel. */
  private places: StaticArray<f64>;
  private powers: StaticArray<f64>;
  private placesLevel: f64 = 0;
  private corner: StaticArray<f64> = new StaticArray<f64>(2 * MOST_TERMS);
  private integral: StaticArray<f64> = new StaticArray<f64>(2 * MOST_TERMS);
  private cornerTerms: i32 = 0;
  private cornerRadius: f64 = 0;
  private cornerLevel: f64 = 0;
  private anchor: i32 = 0;
  /** The cosine of the ray's angle. */
  private cosine: f64 = 0;
  /** The present stretch holds up to until · 2^level, where the map is constant + factor · its series. */
  private stretch: Stretch = Stretch.Corner;
  private until: f64 = 0;
  private level: f64 = 0;
  private factorRe: f64 = 1;
  private factorIm: f64 = 0;
  private constantRe: f64 = 0;
  private constantIm: f64 = 0;
  /** Of a Taylor step, in units of 2^level: the radius of its centre, and half its length. */
  private middle: f64 = 0;
  private half: f64 = 0;
  private terms: i32 = 0;

  constructor(
    private tree: Tree,
    private sources: Sources,
  ) {
    const most = tree.nodeCount + MOST_NODES + 2;
    this.workspace = heap.alloc(workspaceBytes(most));
    this.places = new StaticArray<f64>(most);
    this.powers = new StaticArray<f64>(most);
  }

  /** Expands the corner, from the sources that have been gathered for it. */
  leave(anchor: i32): void {
    const sources = this.sources;
    let size = 1.0;
    let level = ENDLESS;
    for (let i = 0; i < sources.count; i++) {
      const source = sources.at(i);
      if (abs(source.mantissa) * powerOfTwo(source.level - level) >= size) continue;
      size = abs(source.mantissa);
      level = source.level;
    }
    this.anchor = anchor;
    this.cornerRadius = MARGIN * size;
    this.cornerLevel = level;
    this.scalePlaces(level);
    for (let i = 0; i < sources.count; i++) this.powers[i] = sources.at(i).power;
    // The corner's own factor is no part of its series.
    this.powers[sources.count] = this.powers[sources.count + 1] = 0;
    this.places[sources.count] = this.places[sources.count + 1] = Infinity;
    const blocks = (sources.count + 1) / 2;
    for (let block = 0; block < blocks; block++) {
      const u = f64x2.div(
        f64x2.splat(this.cornerRadius),
        v128.load(changetype<usize>(this.places) + <usize>block * 16),
      );
      setBlock(this.workspace, block, u, f64x2.splat(0), v128.load(changetype<usize>(this.powers) + <usize>block * 16));
    }
    this.powers[sources.count] = this.tree.node(anchor).power;
    this.places[sources.count] = this.places[sources.count + 1] = 0;
    this.cornerTerms = this.expand(blocks, MARGIN);
    for (let m = 0; m < this.cornerTerms; m++) {
      const term = load<f64>(this.workspace + <usize>m * 16);
      this.corner[2 * m] = term;
      this.corner[2 * m + 1] = term / (this.tree.node(anchor).opening + <f64>m);
    }
  }

  private scalePlaces(level: f64): void {
    this.placesLevel = level;
    for (let i = 0; i < this.sources.count; i++) this.places[i] = this.sources.placeOf(i, level);
  }

  /** Starts again from the corner, to the right or to the left. */
  aim(sign: f64): void {
    this.cosine = sign * SINE;
    this.stretch = Stretch.Corner;
    this.until = this.cornerRadius;
    this.level = this.cornerLevel;
    this.factorRe = 1;
    this.factorIm = this.constantRe = this.constantIm = 0;
  }

  /** Sets `jet` at a radius, which is no less than the last. None will be asked for beyond the limit. */
  reach(radius: f64, level: f64, limit: f64, limitLevel: f64): void {
    // Rounding can put a radius an ulp past the limit.
    while (
      radius * powerOfTwo(level - this.level) > this.until &&
      limit * powerOfTwo(limitLevel - this.level) > this.until
    ) {
      this.advance(limit, limitLevel);
    }
    this.evaluate(radius, level, this.jet);
  }

  private advance(limit: f64, limitLevel: f64): void {
    const sources = this.sources;
    this.evaluate(this.until, this.level, this.known);
    const shift = abs(exponentOf(this.until)) > MOST_DRIFT ? exponentOf(this.until) : 0.0;
    const from = this.until * powerOfTwo(-shift);
    const level = this.level + shift;
    if (level !== this.placesLevel) this.scalePlaces(level);
    const end = limit * powerOfTwo(limitLevel - level);
    let nearest = from * SINE;
    const foot = from * this.cosine;
    for (let i = 0; i < sources.count; i++) {
      const across = abs(this.places[i] - foot);
      if (across < nearest) nearest = across;
    }
    let isGap = end > 8 * from;
    for (let i = 0; isGap && i < sources.count; i++) {
      isGap = abs(this.places[i]) <= MARGIN * from || abs(this.places[i]) >= WIDE_GAP * from;
    }
    if (isGap) {
      openAnnulus(this.anchor, sources.records, sources.count, from, level, changetype<usize>(this.jet));
      this.stretch = Stretch.Annulus;
      this.until = this.jet.valueRe;
      this.level = this.jet.valueIm;
    } else {
      // The centre of the step is at least its own height from every source, and at most `half` nearer than its start.
      const room = sqrt(nearest * nearest + (from * from) / 2);
      const half = STEP_RATIO * max((from * SINE) / (1 - STEP_RATIO * SINE), room / (1 + STEP_RATIO));
      this.stretch = Stretch.Taylor;
      this.until = min(from + 2 * half, end);
      this.level = level;
      this.half = (this.until - from) / 2;
      this.middle = from + this.half;
      this.expandStep();
    }
    this.match(from, level);
  }

  /** f′(centre + half · t) / f′(centre) = Π (1 − uⱼ t)^βⱼ, with t along the ray. */
  private expandStep(): void {
    const sources = this.sources;
    const cosine = f64x2.splat(this.cosine);
    const middle = f64x2.splat(this.middle);
    const half = f64x2.splat(this.half);
    const blocks = sources.count / 2 + 1;
    let greatest = f64x2.splat(0);
    for (let block = 0; block < blocks; block++) {
      const place = v128.load(changetype<usize>(this.places) + <usize>block * 16);
      const along = f64x2.sub(f64x2.mul(place, cosine), middle);
      const across = f64x2.mul(place, f64x2.splat(SINE));
      const factor = f64x2.div(half, f64x2.add(f64x2.mul(along, along), f64x2.mul(across, across)));
      const powers = v128.load(changetype<usize>(this.powers) + <usize>block * 16);
      greatest = f64x2.pmax(greatest, factor);
      setBlock(this.workspace, block, f64x2.mul(along, factor), f64x2.mul(across, factor), powers);
    }
    this.terms = this.expand(
      blocks,
      sqrt(this.half * max(f64x2.extract_lane(greatest, 0), f64x2.extract_lane(greatest, 1))),
    );
    const integral = changetype<usize>(this.integral);
    for (let m = 0; m < this.terms; m++) {
      const at = <usize>m * 16;
      v128.store(integral + at, f64x2.div(v128.load(this.workspace + at), f64x2.splat(<f64>(m + 1))));
    }
  }

  private expand(blocks: i32, greatest: f64): i32 {
    const leastTerms = <i32>ceil(Math.log(this.precision) / Math.log(greatest));
    return expandProduct(this.workspace, blocks, max(leastTerms, 1), this.precision);
  }

  /** Chooses the factor and the constant that make the new series equal to the known map. */
  private match(radius: f64, level: f64): void {
    const own = this.jet;
    const known = this.known;
    this.series(radius, level, own);
    const size = max(abs(own.rateRe), abs(own.rateIm));
    const re = own.rateRe / size;
    const im = own.rateIm / size;
    const square = (re * re + im * im) * size;
    this.factorRe = (known.rateRe * re + known.rateIm * im) / square;
    this.factorIm = (known.rateIm * re - known.rateRe * im) / square;
    this.constantRe = known.valueRe - (this.factorRe * own.valueRe - this.factorIm * own.valueIm);
    this.constantIm = known.valueIm - (this.factorRe * own.valueIm + this.factorIm * own.valueRe);
  }

  private evaluate(radius: f64, level: f64, jet: Jet): void {
    this.series(radius, level, jet);
    turn(jet, this.factorRe, this.factorIm);
    jet.valueRe += this.constantRe;
    jet.valueIm += this.constantIm;
  }

  private series(radius: f64, level: f64, jet: Jet): void {
    if (this.stretch === Stretch.Annulus)
      evaluateAnnulus(radius * this.cosine, radius * SINE, level, changetype<usize>(jet));
    else if (this.stretch === Stretch.Corner) this.cornerSeries(radius, level, jet);
    else this.stepSeries(radius * powerOfTwo(level - this.level), jet);
  }

  private stepSeries(radius: f64, jet: Jet): void {
    const t = f64x2.splat((radius - this.middle) / this.half);
    let slope = f64x2.splat(0);
    let mean = f64x2.splat(0);
    for (let m = this.terms - 1; m >= 0; m--) {
      slope = f64x2.add(f64x2.mul(slope, t), v128.load(this.workspace + <usize>m * 16));
      mean = f64x2.add(f64x2.mul(mean, t), v128.load(changetype<usize>(this.integral) + <usize>m * 16));
    }
    v128.store(changetype<usize>(jet), f64x2.mul(mean, t));
    v128.store(changetype<usize>(jet), f64x2.mul(slope, f64x2.splat(radius / this.half)), 16);
  }

  /** f = 0 at the anchor, and z f′ tends to (z / unit)^ε, where the unit is the shorter gap beside it. */
  private cornerSeries(radius: f64, level: f64, jet: Jet): void {
    const size = (radius * powerOfTwo(level - this.cornerLevel)) / this.cornerRadius;
    const x = f64x2.splat(size * this.cosine);
    const y = f64x2.splat(size * SINE);
    let re = f64x2.splat(0);
    let im = f64x2.splat(0);
    for (let m = this.cornerTerms - 1; m >= 0; m--) {
      const term = v128.load(changetype<usize>(this.corner) + <usize>m * 16);
      const next = f64x2.add(f64x2.sub(f64x2.mul(re, x), f64x2.mul(im, y)), term);
      im = f64x2.add(f64x2.mul(re, y), f64x2.mul(im, x));
      re = next;
    }
    jet.rateRe = f64x2.extract_lane(re, 0);
    jet.rateIm = f64x2.extract_lane(im, 0);
    jet.valueRe = f64x2.extract_lane(re, 1);
    jet.valueIm = f64x2.extract_lane(im, 1);

    const before = this.tree.node(max(this.anchor - 1, 0));
    const after = this.tree.node(min(this.anchor, this.tree.nodeCount - 2));
    const unit = before.level < after.level ? before : after;
    const opening = this.tree.node(this.anchor).opening;
    const modulus = Math.exp(opening * (Math.log(radius / unit.gap) + (level - unit.level) * Math.LN2));
    const angle = opening * Math.PI * (this.cosine > 0 ? 0.25 : 0.75);
    turn(jet, modulus * Math.cos(angle), modulus * Math.sin(angle));
  }
}

function turn(jet: Jet, re: f64, im: f64): void {
  const valueRe = jet.valueRe * re - jet.valueIm * im;
  const rateRe = jet.rateRe * re - jet.rateIm * im;
  jet.valueIm = jet.valueRe * im + jet.valueIm * re;
  jet.rateIm = jet.rateRe * im + jet.rateIm * re;
  jet.valueRe = valueRe;
  jet.rateRe = rateRe;
}
