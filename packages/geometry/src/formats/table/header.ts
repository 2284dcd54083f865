const X_NAMES = "x|longitude|long|lon|lng|real|re|easting|east";
const Y_NAMES = "y|latitude|lat|imaginary|imag|im|northing|north";
const POINT_NAMES = "z|point|vertex|";
const SUFFIXES = "coordinate|coord|position|pos|part|z|m|km|cm|mm|ft|px|deg|dd";
/** The words that tell the two ends of a pair apart, the earlier end first. */
const END_NAMES = "0|1|a|from|start|source|origin|2|b|to|end|target|destination";

/** The columns whose names are one of `names` with at most one end's word, in the order of the ends. */
function columnsNamed(cells: readonly string[], names: string): number[] {
  const pattern = new RegExp(
    `^(?:point|coord)?(${END_NAMES})?(?:${names})(?:${SUFFIXES})?(${END_NAMES})?(?:${SUFFIXES})?$`,
  );
  const ends = END_NAMES.split("|");
  const ranked = cells.flatMap((cell, column) => {
    const name = cell.toLowerCase().replace(/[([].*|[^a-z\d]/g, "");
    const match = name ? pattern.exec(name) : null;
    return match && !/^\d+$/.test(name) ? [{ column, rank: ends.indexOf(match[1] ?? match[2]) }] : [];
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ column }) => column);
}

/** The columns x, y, x, y, … that a header names. Their number is not checked. */
export function coordinateColumns(cells: readonly string[]): number[] {
  const [xs, ys] = [columnsNamed(cells, X_NAMES), columnsNamed(cells, Y_NAMES)];
  return xs.length === ys.length ? xs.flatMap((x, i) => [x, ys[i]]) : [];
}

/** The columns that a header names as holding a whole point each, such as `z`, or `from` and `to`. */
export function pointColumns(cells: readonly string[]): number[] {
  return columnsNamed(cells, POINT_NAMES);
}
