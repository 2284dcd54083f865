import { Pool } from "../arena/pool";

/**
 * The lower bound intercept + slope₀ · s₀ + slope₁ · s₁ of the distance between the places s₀ and s₁ of two portals.
 * A tangent plane also has the places where it touches, and the others have NaN there.
 */
@unmanaged
export class Plane {
  slope0: f64;
  slope1: f64;
  intercept: f64;
  touch0: f32;
  touch1: f32;

  get next(): Plane {
    return changetype<Plane>(changetype<usize>(this) + offsetof<Plane>());
  }

  /** Side 0 or 1. */
  slope(side: usize): f64 {
    return load<f64>(changetype<usize>(this) + (side << 3));
  }
}

/** A row of planes, which follow it in memory. */
@unmanaged
export class Planes {
  count: i32;
  capacity: i32;

  get first(): Plane {
    return changetype<Plane>(changetype<usize>(this) + offsetof<Planes>());
  }

  get end(): Plane {
    return changetype<Plane>(changetype<usize>(this.first) + usize(this.count) * offsetof<Plane>());
  }

  at(s0: f64, s1: f64): f64 {
    let highest: f64 = 0;
    for (let plane = this.first, end = this.end; plane !== end; plane = plane.next) {
      highest = max(highest, plane.intercept + plane.slope0 * s0 + plane.slope1 * s1);
    }
    return highest;
  }

  /** Adds a plane, in a larger copy if need be, and returns the row that holds it. */
  plus(plane: Plane, pool: Pool): Planes {
    const planes = this.count < this.capacity ? this : this.copyInto(pool, 2 * this.count);
    memory.copy(changetype<usize>(planes.end), changetype<usize>(plane), offsetof<Plane>());
    planes.count++;
    return planes;
  }

  copyInto(pool: Pool, capacity: i32): Planes {
    const copy = planesIn(pool, capacity);
    memory.copy(changetype<usize>(copy.first), changetype<usize>(this.first), usize(this.count) * offsetof<Plane>());
    copy.count = this.count;
    return copy;
  }
}

export function planesIn(pool: Pool, capacity: i32): Planes {
  const planes = changetype<Planes>(pool.allocate(offsetof<Planes>() + usize(capacity) * offsetof<Plane>()));
  planes.count = 0;
  planes.capacity = capacity;
  return planes;
}
