// Seeded damage to valid input, for fuzzing the parsers.
import { DXF, dxf, shapefile } from "./map-files.js";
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

/** As Latin-1, so that bytes can be damaged as text is. */
export const MAP_SAMPLES = [
  ...SAMPLES.slice(0, 5),
  '<!DOCTYPE svg [<!ENTITY e "fill:red">]><svg><style>@media screen{g>.a:not(#b),[x="1"]{fill:var(--c,red)!important}}</style><g><path class="a" style="&e;" d="M0 0L9 9V0L0 9zM1 1H8V5z"/><line x2="4" y2="50" stroke="red"/></g></svg>',
  '{"type":"Topology","transform":{"scale":[1,1],"translate":[0,0]},"objects":{"a":{"type":"GeometryCollection","geometries":[{"type":"Polygon","arcs":[[0,-2]]},{"type":"Point","coordinates":[2,2]}]}},"arcs":[[[0,0],[9,0],[0,9]],[[0,0],[0,9],[9,0]]]}',
  '<svg><clipPath id="k" clipPathUnits="objectBoundingBox"><circle r="1"/></clipPath><mask id="m"><rect width="8" height="7" fill="#fff"/><path d="M1 1h2v3z"/></mask><g clip-path="url(#k)" mask="url(#m)"><rect width="9" height="9" rx="2"/><path d="M0 5H9" stroke="red"/></g></svg>',
  "<kml><Placemark><name>a</name><Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 9,0,1 9,9 0,9</coordinates></LinearRing></outerBoundaryIs></Polygon><Point><coordinates>2,2</coordinates></Point></Placemark></kml>",
  "[[[170,0],[180,0],[180,9],[-170,9],[-170,20],[0,20],[0,0]],[[4,2],[6,2],[6,4],[5,1]]]",
  dxf(`${DXF.loose} ${DXF.spline} 0 INSERT 2 A 41 2 70 2 44 3 0 CIRCLE 40 9`, `0 BLOCK 2 A ${DXF.bulge} 0 ENDBLK`),
  '{"outer": {"type": "arcs", "vertices": [[0,0],[9,0],[9,9],[0,9]], "bulges": [0,1,-0.2,0.5]}, "holes": [{"type": "arcs", "vertices": [[4,4],[6,4]], "bulges": [1,0]}]}',
  "MULTISURFACE(CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(9 0,6 6,0 9),(0 9,0 0,9 0)),CIRCULARSTRING(3 3,5 3,3 3)),((9 9,8 9,9 8))) CIRCULARSTRING(0 1,1 2,3 1)",
  "type octile\nheight 4\nwidth 3\nmap\n...\n.@.\n..T\n...\n",
  "P5\n3 4\n255\n\xfe\xfe\xfe\xfe\0\xfe\xfe\xfe\0\xfe\xfe\xfe",
  "image: a.pgm\nresolution: 2\norigin: [0, 0, 0.1]\nnegate: 0\nmode: scale\nfree_thresh: 0.2",
  shapefile(JSON.parse("[[[0,0],[0,9],[9,0]],[[2,2],[3,2],[2,3]]]")).toString("latin1"),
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
