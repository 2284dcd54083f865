import { Host } from "./host.js";

/** A browser allows only about a hundred instances, so diagrams up to this size take turns in one. */
const MOST_SHARED_BYTES = 1 << 23;

let shared: Host | undefined;
/** The one whose diagram the shared host holds. */
let guest: Residence | undefined;

/** Where a diagram lives: in a host of its own, or by turns in the shared one and in a copy of its image. */
export class Residence {
  #host: Host | undefined;
  #image: Float64Array | undefined;

  /** `build` makes the diagram in an empty host. */
  constructor(build: (host: Host) => void) {
    const host = Residence.#emptySharedHost();
    build(host);
    this.#host = host;
    guest = this;
  }

  /** The host that holds the diagram, with the last query dropped. */
  enter(): Host {
    const host = this.#host ?? this.#moveIn();
    host.kernel.beginQuery();
    return host;
  }

  #moveIn(): Host {
    const host = Residence.#emptySharedHost();
    const image = this.#image as Float64Array;
    host.input(image.length);
    host.image(image.length).set(image);
    this.#host = host;
    guest = this;
    return host;
  }

  /** A large diagram takes the host with it. */
  #moveOut(): void {
    const image = (this.#host as Host).image();
    if (image.byteLength > MOST_SHARED_BYTES) {
      this.#image = shared = undefined;
      return;
    }
    if (this.#image?.length === image.length) this.#image.set(image);
    else this.#image = image.slice();
    this.#host = undefined;
  }

  static #emptySharedHost(): Host {
    if (guest) guest.#moveOut();
    guest = undefined;
    // Memory never shrinks, so a host that one query or failure has made huge is let go.
    if (!shared || shared.kernel.memory.buffer.byteLength > 4 * MOST_SHARED_BYTES) shared = new Host();
    shared.kernel.clear();
    return shared;
  }
}
