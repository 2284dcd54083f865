import { make } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { flatMinorant, Minorant } from "./minorant";
import { Portal } from "./portal";

/** The beginning of a route, up to a portal, with a lower bound of its length to each place there. */
@unmanaged
export class Label {
  /** No whole path that begins so is shorter. */
  key: f64;
  /** The place on the portal where that bound is least. */
  best: f64;
  portal: Portal;
  parent: Label | null;
  /** Null until it is needed. */
  minorant: Minorant | null;
  /** The next of the labels that make up the lower envelope on this portal. */
  rival: Label | null;

  /** The portals between the first label and this one, in the direction from `start`, which is one of the two. */
  routeFrom(start: Portal): List<Portal> {
    const route = listFor<Portal>(8);
    const isBackwards = start === this.portal;
    for (let label = this.parent as Label; label.parent; label = label.parent as Label) {
      route.push(isBackwards ? label.portal.twin : label.portal);
    }
    if (!isBackwards) route.reverse();
    return route;
  }
}

export function labelAt(portal: Portal, parent: Label | null, key: f64): Label {
  const label = make<Label>();
  label.key = key;
  label.portal = portal;
  label.parent = parent;
  label.minorant = null;
  label.rival = null;
  return label;
}

export function startLabel(end: Portal): Label {
  const label = labelAt(end, null, 0);
  label.minorant = flatMinorant(0);
  return label;
}
