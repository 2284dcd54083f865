import { createPairReader, parsePoint, parseWeight, readPairs, readPoints } from "@hypath/geometry/formats";
import { describe, expect, test } from "vitest";
import { thrownBy } from "./support/errors.js";

const flat = (rows) => rows.map(({ value, error }) => (error ? error.message : value.flat()));

describe("a point", () => {
  test.each([
    ["-2,0", -2, 0],
    ["0.495+0.495i", 0.495, 0.495],
    ["3j", 0, 3],
    ["i", 0, 1],
    ["-I", 0, -1],
    ["2", 2, 0],
    ["−1e−3 − 2i", -0.001, -2],
    ["1e+2i", 0, 100],
    ["2i-1", -1, 2],
    ["1+i*.5", 1, 0.5],
    ["(1, -2)", 1, -2],
    ["[1 -2]", 1, -2],
    ["1,5;2", 1.5, 2],
  ])("%s is read", (text, x, y) => {
    expect(parsePoint(text)).toEqual([x, y]);
  });

  test.each(["", "1,", "1,2,3", "NaN,0", "1e999,0", "0x10,0", "1+2", "1 2i", "ii", undefined])(
    "%j is refused",
    (text) => {
      expect(thrownBy(() => parsePoint(text, "to"))).toMatchObject({ code: "invalid-point", argument: "to" });
    },
  );
});

describe("a list of pairs", () => {
  const FILES = [
    "-2,0,0.5,1\n1,0,3,4\n",
    "Pairs for figure 3\nx1,y1,x2,y2\n-2,0,0.5,1\n\nx1,y1,x2,y2\n1,0,3,4",
    "id,To_X,To_Y,From_X,From_Y,note\n7,0.5,1,-2,0,é\n8,3,4,1,0\n",
    "x0 x1 y0 y1\n-2 .5 0 1\n1 3 0 4",
    "a,b,c,d\n-2,0,0.5,1\n1,0,3,4",
    "−2;0;0,5;1\r\n1;0;3;4\r\n",
    "from,to\n-2,0.5+i\n1,3+4j",
    "-2 0.5+1i\n1 3 + 4i",
    "-2,0 0.5,1\n1,0 3,4",
    "(-2, 0), (0.5, 1)\n(1, 0), (3, 4)",
    "[[[-2, 0], [0.5, 1]],\n [[1, 0], [3, 4]]]",
    "[-2 0 0.5 1; 1 0 3 4]",
  ];

  test.each(FILES)("%j is read, whole or a byte at a time", (text) => {
    const rows = readPairs(text);
    expect(flat(rows).join(" ")).toBe("-2,0,0.5,1 1,0,3,4");
    for (const encoding of ["utf8", "utf16le"]) {
      const reader = createPairReader();
      const pushed = [...Buffer.from(`\ufeff${text}`, encoding)].flatMap((byte) => reader.push(Uint8Array.of(byte)));
      expect([...pushed, ...reader.end()]).toEqual(rows);
    }
  });

  test("keeps the good rows, and gives each bad one its line", () => {
    const rows = readPairs('1,2\n1,2,3,4\n\nabc,2,3,4\n"1,2,3,4\n1,2,3,4,5\nwhat\n5,6,7,8');
    expect(rows.map(({ line, error }) => `${line}${error ? "!" : ""}`).join()).toBe("1!,2,4!,5!,6!,7!,8");
    expect(rows[2].error.message).toBe('line 4: "abc" in column 1 is not a finite number.');
  });

  test("is answered at once if its first row is plain", () => {
    expect(flat(createPairReader().push("x1,y1,x2,y2\n1,2,3,4\n"))).toEqual([[1, 2, 3, 4]]);
  });

  test("must have rows", () => {
    expect(thrownBy(() => readPairs("x1,y1,x2,y2\n")).message).toContain("no rows");
  });
});

test.each([
  ["1,234;2\n3;4", "1.234,2 3,4"],
  ["1.234;2\n3;4", "1.234,2 3,4"],
  ["1.234,5;2\n3.000;4", "1234.5,2 3000,4"],
  ['"1,234.5",2\n"3,000",4', "1234.5,2 3000,4"],
  ["1\u00a0234,5;2\n3;4", "1234.5,2 3,4"],
  ["1,234 2,5\n3 4", "1.234,2.5 3,4"],
  ["x,y,z\n1,2,9\n3,4,9", "1,2 3,4"],
  ['"1,5+2i"\n"3+0,5i"', "1.5,2 3,0.5"],
  ["lat_deg,lon_deg\n1,2", "2,1"],
  ["North East lake\n1 2", "1,2"],
  ["i\n2", "0,1 2,0"],
  ['x,y,note\n0,0,"was at\n1,2\n\n[3,4]\n""5"",6"\n7,8,b', "0,0 7,8"],
  ['name,x,y\n5" pipe,1,2\n6" pipe,3,4', "1,2 3,4"],
  ["x,y,tags\n1,2,a|b;c\n3,4,a|c;d", "1,2 3,4"],
  ["a,x,y,b\nSmith (north,1,2,end)\n(b,3,4,c", "1,2 3,4"],
  ["id,x,y\n#1,1,2\n# a remark, in two, or three\n#00ff00,3,4", "1,2 3,4"],
  ["id,u,v\n#1,1,2\nb,3,4\n#3,5,6", "1,2 3,4 5,6"],
  ["x,y\n#0,0\n1,2", "1,2"],
])("the points %j are %s", (text, expected) => {
  expect(flat(readPoints(text)).join(" ")).toBe(expected);
});

describe("a weight", () => {
  test.each([
    ["1/d^2", 4],
    ["2/(1+x^2+y^2)", 2 / 26],
    ["1", 1],
    ["-x^2 + 2^3^2 - 2**-1", 502.5],
    ["8/x/y - y - x", 8 / 12 - 7],
    ["1./D.^2 − r²", -21],
    ["max(x, y, 1) * LN(e) + hypot(x, y) + arctan(0) + cos(pi)", 8],
    ["pow(y, d) + y^0.5 + y^d + 1e-1", 6.1],
  ])("%s has its value at (3, 4) with d = 1/2", (text, value) => {
    expect(parseWeight(text)(3, 4, 0.5)).toBeCloseTo(value, 13);
  });

  test.each([
    ["", "ends"],
    ["2x", '"x" at character 2'],
    ["1/(d", "ends, where it needs an operator or )"],
    ["process.exit(1)", '"process" at character 1'],
    ["constructor(1)", '"constructor"'],
    ["random(1)", '"random"'],
    ["sin x", "( after sin"],
    ["sin(1, 2)", '"," at character 6'],
    ["max(1)", "second argument"],
  ])("%j is refused", (text, words) => {
    expect(thrownBy(() => parseWeight(text))).toMatchObject({
      code: "invalid-weight",
      message: expect.stringContaining(words),
    });
  });

  test("has limits, and works up to them", () => {
    expect(parseWeight(`d${"+d".repeat(999)}`)(0, 0, 1)).toBe(1000);
    for (const text of ["(".repeat(500), "-".repeat(500), "d+".repeat(5000)]) {
      expect(thrownBy(() => parseWeight(text)).code).toBe("limit-exceeded");
    }
  });
});
