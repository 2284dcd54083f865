import { Host } from "./host.js";

/** A browser allows only about a hundred instances, so diagrams up to this size take turns in one. */
const MOST_SHARED_BYTES = 1 << 23;

let shared: Host | undefined;
/** The one whose diagram the shared host holds. */
let guest: Residence | undefined;

/** Where a diagram lives: in a host of its own, or by turns in the shared one and in a copy of its image. */
export class Residence {
  readonly #end: number;
  readonly #ownHost: Host | undefined;
  #image: Float64Array | undefined;

  /** `build` makes the diagram in an empty host, and returns the address at which it ends. */
  constructor(build: (host: Host) => number) {
    const host = Residence.#emptySharedHost();
    this.#end = build(host);
    if (this.#end <= MOST_SHARED_BYTES) guest = this;
    else [this.#ownHost, shared] = [host, undefined];
  }

  /** The host that holds the diagram, with the last query dropped. */
  enter(): Host {
    const host = this.#ownHost ?? (shared && guest === this ? shared : this.#moveIn());
    host.kernel.beginQuery();
    return host;
  }

  #moveIn(): Host {
    const host = Residence.#emptySharedHost();
    const image = this.#image as Float64Array;
    host.input(image.length);
    host.image(this.#end).set(image);
    guest = this;
    return host;
  }

  /** Queries only fill in what can be worked out again, so the first copy of an image stays good. */
  static #emptySharedHost(): Host {
    if (shared && guest) guest.#image ??= shared.image(guest.#end).slice();
    guest = undefined;
    // Memory never shrinks, so a host that one query or failure has made huge is let go.
    if (!shared || shared.kernel.memory.buffer.byteLength > 4 * MOST_SHARED_BYTES) shared = new Host();
    shared.kernel.clear();
    return shared;
  }
}
