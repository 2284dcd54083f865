import { describeValue } from "../domain/validate-spec.js";
import { invalidOption } from "../options.js";
import { requireAtMost } from "./point-list.js";

export interface GromovDelta {
  readonly delta: number;
  /** Rows a, b, c, d of the matrix at which δ is reached. The largest of the three sums is ab + cd. */
  readonly quadruple: readonly [number, number, number, number];
}

interface Lead {
  lead: number;
  quadruple: number[];
}

const MOST_ROWS = 1000;
/** Sums of entries must not overflow. */
const GREATEST_ENTRY = 1e300;
const GROUP_SIZE = 24;
/** As a share of the largest entry. A matrix that was printed with a few digits is still taken. */
const ROUNDING = 1e-3;

/**
 * The four-point Gromov δ of a distance matrix: half the greatest lead, over all quadruples, of the largest of the
 * sums ab + cd, ac + bd and ad + bc over the second largest.
 */
export function gromovDelta(matrix: readonly (readonly number[])[]): GromovDelta {
  const given = checkedMatrix(matrix);
  const groups = groupsOf(given, [...given.keys()]);
  const order = groups.flat();
  const rows = order.map((i) => Float64Array.from(order, (j) => given[i][j]));
  const best: Lead = { lead: -Infinity, quadruple: [0, 1, 2, 3] };
  let end = 0;
  for (const { length } of groups) {
    end += length;
    searchGroup(rows, end - length, end, best);
  }
  const [a, b, c, d] = best.quadruple.map((index) => order[index]);
  return { delta: Math.max(0, best.lead / 2), quadruple: [a, b, c, d] };
}

/**
 * Tries the quadruples whose last point d is in [start, end). The lead of ab + cd is the lesser of ab − ac + (cd − bd)
 * and ab − bc + (cd − ad), so the greatest values of the brackets over the group rule out most triples at one go.
 */
function searchGroup(rows: readonly Float64Array[], start: number, end: number, best: Lead): void {
  const gains = rows.slice(0, end).map((fromB) =>
    fromB.slice(0, end).map((_, c) => {
      let most = -Infinity;
      for (let d = start; d < end; d++) most = Math.max(most, rows[c][d] - fromB[d]);
      return most;
    }),
  );
  let { lead } = best;
  for (let b = 1; b < end; b++) {
    for (let a = 0; a < b; a++) {
      const [fromA, fromB, gainsA, gainsB] = [rows[a], rows[b], gains[a], gains[b]];
      const ab = fromA[b];
      for (let c = 0; c < end; c++) {
        // Either test alone passes at random, so one branch on both is much faster than two.
        if (!(+(gainsB[c] - fromA[c] > lead - ab) & +(gainsA[c] - fromB[c] > lead - ab))) continue;
        if (c === a || c === b) continue;
        const fromC = rows[c];
        for (let d = Math.max(start, b + 1, c + 1); d < end; d++) {
          const here = ab + fromC[d] - Math.max(fromA[c] + fromB[d], fromB[c] + fromA[d]);
          if (here <= lead) continue;
          best.lead = lead = here;
          best.quadruple = [a, b, c, d];
        }
      }
    }
  }
}

/** Halves the points between two that are far apart, until each group is small and lies close together. */
function groupsOf(rows: readonly Float64Array[], points: number[]): number[][] {
  if (points.length <= GROUP_SIZE) return [points];
  const farthest = (from: Float64Array): Float64Array => rows[points.reduce((p, q) => (from[q] > from[p] ? q : p))];
  const one = farthest(rows[points[0]]);
  const other = farthest(one);
  points.sort((p, q) => one[p] - other[p] - (one[q] - other[q]));
  const half = points.length >> 1;
  return [...groupsOf(rows, points.slice(0, half)), ...groupsOf(rows, points.slice(half))];
}

/** The matrix, made exactly symmetric. */
function checkedMatrix(matrix: readonly (readonly number[])[]): Float64Array[] {
  const refuse = (complaint: string): never => {
    throw invalidOption("matrix", complaint);
  };
  if (!Array.isArray(matrix) || matrix.length < 4) refuse("must hold the distances of at least 4 points.");
  const size = matrix.length;
  requireAtMost(size, MOST_ROWS, "matrix");
  let allowed = 0;
  for (let i = 0; i < size; i++) {
    if (matrix[i]?.length !== size) refuse(`must be square, but row [${i}] does not have ${size} entries.`);
    for (let j = 0; j < size; j++) {
      const entry = matrix[i][j];
      if (!Number.isFinite(entry) || entry < 0 || entry > GREATEST_ENTRY || (i === j && entry > 0)) {
        refuse(
          `has ${describeValue(entry)} at [${i}][${j}]. Distances are numbers from 0 to ${GREATEST_ENTRY}, and 0 on the diagonal.`,
        );
      }
      allowed = Math.max(allowed, ROUNDING * entry);
    }
  }
  const rows = matrix.map((row, i) =>
    Float64Array.from(row, (entry: number, j) => {
      if (Math.abs(entry - matrix[j][i]) > allowed) refuse(`is not symmetric at [${i}][${j}].`);
      return (entry + matrix[j][i]) / 2;
    }),
  );
  let defect = 0;
  for (const [i, row] of rows.entries()) {
    for (let j = 0; j < i; j++) {
      for (let k = 0; k < size; k++) defect = Math.max(defect, row[j] - row[k] - rows[j][k]);
      if (defect > allowed) refuse(`breaks the triangle inequality: [${i}][${j}] is longer than a detour.`);
    }
  }
  return rows;
}
