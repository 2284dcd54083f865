// An interface is a thin layer across which the weight changes: a jump, or the flank of a ridge or channel. It is
// followed along a level line of the weight, which needs no derivatives and so serves for jumps too.
import { norm } from "../boundary/accurate";
import { clearance } from "../boundary/nearest";
import { imageAddress, Vertex } from "./chain";
import { beyondMargin } from "./contact";
import { levelAt, levelOf } from "./weight";

/** The level line is differentiated over this share of the interface's range. */
const PROBE: f64 = 1e-3;
/** The probes start within the layer, and each is this much further out than the last. */
const PROBE_GROWTH: f64 = 16;
/** The greatest turn of the level line over the layer's width. Beyond it, the feature is a spot. */
const MOST_TURN: f64 = 0.2;
const BISECTIONS = 60;

/** The level line through a point of an edge, to second order. */
@unmanaged
export class Interface {
  x: f64;
  y: f64;
  level: f64;
  /** The unit tangent, which points to the left of the curve, and the unit normal towards the greater weight. */
  tangentX: f64;
  tangentY: f64;
  upX: f64;
  upY: f64;
  /** Positive if the line bends upwards. */
  curvature: f64;
  width: f64;
  /** The distance along the curve within which vertices move with the interface. */
  range: f64;
  /** After a move: how far upwards the level line is from where the second order puts it. */
  correction: f64;
  edge: Vertex;

  get probe(): f64 {
    return PROBE * this.range;
  }

  private excess(x: f64, y: f64, rise: f64): f64 {
    const atX = x + rise * this.upX;
    const atY = y + rise * this.upY;
    return levelAt(atX, atY, beyondMargin(clearance(imageAddress(), atX, atY, this.edge.site(0)))) - this.level;
  }

  /** The level line's height over the tangent at a distance along it: the nearest to a guess, or NaN beyond `limit`. */
  private heightAt(along: f64, guess: f64, limit: f64): f64 {
    const x = this.x + along * this.tangentX;
    const y = this.y + along * this.tangentY;
    const isBelow = this.excess(x, y, guess) < 0;
    const grain = f64.EPSILON * (abs(x) + abs(y) + this.width);
    let near = guess;
    let far = guess;
    for (let step = 0.1 * this.width; ; step *= 1.5) {
      far += isBelow ? step : -step;
      if (!(abs(far - guess) <= limit && abs(far) + abs(along) < 0.9 * this.edge.clearance)) return NaN;
      if (this.excess(x, y, far) < 0 !== isBelow) break;
      near = far;
    }
    for (let count = 0; count < BISECTIONS && abs(far - near) > grain; count++) {
      const middle = 0.5 * (near + far);
      if (this.excess(x, y, middle) < 0 === isBelow) near = middle;
      else far = middle;
    }
    return 0.5 * (near + far);
  }

  /** Fits the tangent and the curvature to the level line at ±`along`. */
  private fit(along: f64): bool {
    const guess = 0.5 * this.curvature * along * along;
    const limit = 2 * this.width + 0.1 * along;
    const ahead = this.heightAt(along, guess, limit);
    const behind = this.heightAt(-along, guess, limit);
    const slope = (ahead - behind) / (2 * along);
    if (!Number.isFinite(slope)) return false;
    const size = norm(1, slope);
    const tangentX = (this.tangentX + slope * this.upX) / size;
    const tangentY = (this.tangentY + slope * this.upY) / size;
    this.upX = (this.upX - slope * this.tangentX) / size;
    this.upY = (this.upY - slope * this.tangentY) / size;
    this.tangentX = tangentX;
    this.tangentY = tangentY;
    // Over a short probe, rounding alone would make a curvature.
    const isFelt = abs(ahead + behind) > 64 * f64.EPSILON * (abs(this.x) + abs(this.y) + this.width);
    this.curvature = isFelt ? (ahead + behind) / (along * along * size * size * size) : 0;
    return true;
  }

  /** False for noise, which has no layers. */
  private risesSteadily(): bool {
    const rise = abs(levelOf(this.edge.next) - levelOf(this.edge));
    let before = -0.5 * rise;
    for (let part = -2; part <= 3; part++) {
      const here = part === 3 ? 0.5 * rise : this.excess(this.x, this.y, (<f64>part * this.edge.length) / 6);
      if (here < before - 0.1 * rise) return false;
      before = here;
    }
    return true;
  }

  /** False if the weight goes on changing beyond the layer: it was only a kink of the curve on a wider slope. */
  private levelsOff(rise: f64): bool {
    const beyond = 4 * this.width;
    return max(abs(this.excess(this.x, this.y, beyond)), abs(this.excess(this.x, this.y, -beyond))) < 2.5 * rise;
  }

  /** Finds the level line through an edge, in a layer that rises by so much. Returns false if there is none to follow. */
  trace(edge: Vertex, width: f64, rise: f64, range: f64): bool {
    const sign: f64 = levelOf(edge.next) > levelOf(edge) ? 1 : -1;
    this.edge = edge;
    this.width = width;
    this.range = range;
    this.level = 0.5 * (levelOf(edge) + levelOf(edge.next));
    this.x = edge.x + 0.5 * edge.length * edge.edgeX;
    this.y = edge.y + 0.5 * edge.length * edge.edgeY;
    this.upX = sign * edge.edgeX;
    this.upY = sign * edge.edgeY;
    this.tangentX = -edge.edgeY;
    this.tangentY = edge.edgeX;
    this.curvature = this.correction = 0;
    const height = this.risesSteadily() ? this.heightAt(0, 0, 2 * width) : NaN;
    if (Number.isNaN(height)) return false;
    this.x += height * this.upX;
    this.y += height * this.upY;
    if (!this.fit(1e-3 * width) || !this.levelsOff(rise)) return false;
    for (let along = 0.02 * width; along < this.probe; along *= PROBE_GROWTH) if (!this.fit(along)) return false;
    return this.fit(this.probe) && abs(this.curvature) * max(width, this.probe) < MOST_TURN;
  }

  /** Sets `correction` for a slide, by way of shorter ones. Returns false if the level line is lost. */
  follow(slide: f64): bool {
    this.correction = 0;
    if (abs(slide) <= this.probe) return true;
    let along = slide;
    while (abs(along) > 4 * this.probe) along *= 0.5;
    for (; abs(along) <= abs(slide); along *= 2) {
      const parabola = 0.5 * this.curvature * along * along;
      const limit = 2 * this.width + 0.01 * abs(along);
      this.correction = this.heightAt(along, parabola + 8 * this.correction, limit) - parabola;
      if (Number.isNaN(this.correction)) return false;
    }
    return true;
  }
}
