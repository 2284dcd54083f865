import { invalidOption } from "../options.js";
import { requireAtMost } from "./point-list.js";

export interface GromovDelta {
  readonly delta: number;
  /** Rows a, b, c, d of the matrix at which δ is reached. The largest of the three sums is ab + cd. */
  readonly quadruple: readonly [number, number, number, number];
}

const MOST_ROWS = 1000;
/** As a share of the largest entry. A matrix that was printed with a few digits is still taken. */
const ROUNDING = 1e-3;

/**
 * The four-point Gromov δ of a distance matrix: half the greatest lead, over all quadruples, of the largest of the
 * sums ab + cd, ac + bd and ad + bc over the second largest.
 */
export function gromovDelta(matrix: readonly (readonly number[])[]): GromovDelta {
  const { rows, defect } = checkedMatrix(matrix);
  const size = rows.length;
  const kept = new Int32Array(size);
  let lead = -1;
  let quadruple: GromovDelta["quadruple"] = [0, 1, 2, 3];
  for (let a = size - 4; a >= 0; a--) {
    const fromA = rows[a];
    for (let b = a + 1; b < size; b++) {
      const fromB = rows[b];
      const ab = fromA[b];
      // By the triangle inequality, the lead of ab + cd is at most ab − |ac − bc|.
      let count = 0;
      for (let c = a + 1; c < size; c++) {
        if (c !== b && ab - Math.abs(fromA[c] - fromB[c]) + defect > lead) kept[count++] = c;
      }
      for (let i = 1; i < count; i++) {
        const c = kept[i];
        const fromC = rows[c];
        const shortOfA = ab - fromA[c];
        const shortOfB = ab - fromB[c];
        for (let j = 0; j < i; j++) {
          const d = kept[j];
          const one = shortOfA + fromC[d] - fromB[d];
          const other = shortOfB + fromC[d] - fromA[d];
          // Half of the first tests pass at random, so one branch on both is much faster than two.
          if (+(one > lead) & +(other > lead)) {
            lead = Math.min(one, other);
            quadruple = [a, b, d, c];
          }
        }
      }
    }
  }
  return { delta: Math.max(0, lead / 2), quadruple };
}

/** The matrix made symmetric, and the most by which rounding makes it break the triangle inequality. */
function checkedMatrix(matrix: readonly (readonly number[])[]): { rows: Float64Array[]; defect: number } {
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
      if (!Number.isFinite(entry) || entry < 0 || (i === j && entry > 0)) {
        refuse(`has ${String(entry)} at [${i}][${j}]. Distances are finite numbers from 0 up, and 0 on the diagonal.`);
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
  return { rows, defect };
}
