export type { TextInput } from "./formats/decode.js";
export { parsePoint } from "./formats/parse-point.js";
export { parseWeight } from "./formats/parse-weight.js";
export { type ReadDomainOptions, readDomain } from "./formats/read-domain.js";
export { createPairReader, createPointReader, type Pair, readPairs, readPoints } from "./formats/read-rows.js";
export type { Row } from "./formats/table/row.js";
export type { RowReader } from "./formats/table/row-reader.js";
export { writeDomain } from "./formats/write-domain.js";
