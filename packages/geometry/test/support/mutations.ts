// Seeded damage to valid input, for fuzzing the parsers.
import { randomInteger } from "./random-domains.js";

const PIECES = [
  ..."[](){},;:\"'\n\t -+.ei0<>/=\\%#−",
  ...[
    "1e999",
    "1e308",
    "1e-320",
    "NaN",
    "null",
    "[]",
    "{}",
    '"type"',
    '"__proto__"',
    "EMPTY",
    "z",
    "a",
    "<use href='#a'/>",
  ],
];

export const SAMPLES = [
  '{"name": "a", "outer": [[0,0],[9,0],[9,9],[0,9]], "holes": [[[1,1],[3,1],[3,3]], {"type": "disk", "center": [6,6], "radius": 1}], "slits": [[[0,5],[4,5]]], "punctures": [[8,1]]}',
  '{"outer": {"type": "sector", "angle": 4}, "slits": [[[1,1],[2,-5]]]}',
  '{"type": "FeatureCollection", "features": [{"type": "Feature", "geometry": {"type": "MultiPolygon", "coordinates": [[[[0,0],[9,0],[0,9]], [[1,1],[2,1],[1,2]]], [[[9,9],[8,9],[9,8]]]]}}]}',
  "GEOMETRYCOLLECTION(MULTIPOLYGON(((0 0,9 0,0 9),(1 1,2 1,1 2)),((9 9,8 9,9 8))), LINESTRING(0 0,1 1,1 0,0 0))",
  '<svg viewBox="0 0 9 9"><style>.a{fill:none}</style><g id="a" transform="rotate(9) scale(2)"><path d="M0 0h9q1 4 0 9a5 5 0 0 1-9 0zm1 1l1 1v-1z"/><circle r="1"/></g><svg viewBox="0 0 1 1"><rect width="2" height="1" rx=".2"/></svg></svg>',
  'Title\nname;x;y\n"A";0;0\nB;1.234,5;0\nC;0;1,5\n',
  "x1,y1,x2,y2\n0,0,1,1\n2,2.5,3,-3\n",
  "z = np.array([-4+1j, (2+0j), ...\n complex(0, 1)]); % c",
  "max(1, x)^-2 / (sin(y) + 2*d)",
];

export function mutated(text, random) {
  let result = text;
  for (let count = randomInteger(random, 1, 3); count > 0; count--) {
    const [at, other] = [0, 1].map(() => randomInteger(random, 0, result.length));
    const piece =
      random() < 0.7 ? PIECES[randomInteger(random, 0, PIECES.length - 1)] : result.slice(other, other + 12);
    result = result.slice(0, at) + (random() < 0.2 ? "" : piece) + result.slice(at + randomInteger(random, 0, 3));
  }
  return result;
}
