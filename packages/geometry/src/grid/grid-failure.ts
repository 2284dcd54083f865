import type { LatticeFailure, LatticeQuery } from "@hypath/core-as/internal";
import { type HypathError, InputError, SolveError } from "../errors.js";
import { formatPoint } from "../point.js";

/** Says why a search found no path, and what to change. */
export function gridFailure(outcome: LatticeFailure, query: LatticeQuery, hasOwnBox: boolean): HypathError {
  const { h, m, columns, rows } = query.lattice;
  // With m = 1, no node is an edge's length from the middle of a cell.
  const otherM = m > 1 ? " or m" : query.endpoints === "insert" ? ", m = 2" : "";
  const finer = `Use a smaller h${otherM}${hasOwnBox ? ", a larger box" : ""}, or leave the grid out.`;
  const tooCoarse = (cause: string): SolveError =>
    new SolveError("grid-too-coarse", `the grid with h = ${h} and m = ${m} is too coarse: ${cause}. ${finer}`);
  const notJoined = (end: "from" | "to"): SolveError =>
    tooCoarse(`${formatPoint(query[end])} ${query.endpoints === "snap" ? "sees no node near it" : "has no edge"}`);
  switch (outcome.failure) {
    case "from-not-joined":
      return notJoined("from");
    case "to-not-joined":
      return notJoined("to");
    case "not-connected":
      return tooCoarse(`its edges do not connect ${formatPoint(query.from)} to ${formatPoint(query.to)}`);
    case "out-of-memory": {
      const message = `h ${h} makes a grid of ${columns} × ${rows}, for which there is no memory. Use a larger h.`;
      return new InputError("limit-exceeded", message, { argument: "h" });
    }
    case "unsteady-weight":
      return new InputError("invalid-weight", "the weight gave two values at one point. Make it a pure function.");
    case "rough-weight": {
      const message = `the weight is too rough to integrate near ${formatPoint(outcome.at)}. Use the rule "min".`;
      return new InputError("invalid-weight", message, { at: outcome.at });
    }
  }
}
