import { expect, test } from "vitest";
import { isLocal } from "../src/state/link.js";
import { advisedOptions, sentence } from "../src/state/messages.js";

test.each([
  [[0, 0, 10, 6], "to 11.23456789,1 lies outside; try 10,1.0000000000000002.", "B lies outside; try (10, 1)."],
  [[0, 0, 10, 6], "the ring crosses itself at 3.3333333333,6e-17.", "The ring crosses itself at (3.333, 0)."],
  [[5e5, 67e5, 500900, 6700300], "via 500123.456789,6700001.04 is lost.", "The stop at (500123.5, 6700001) is lost."],
  [[0, 0, 10, 6], 'it has "1.23456789,2", 0.123456789 long.', 'It has "1.23456789,2", 0.12346 long.'],
  [[0, 0, 10, 6], "try --repair.", "Try “Repair”."],
])("in the view %j, %j is put in the viewer's terms", (home, message, expected) => {
  expect(sentence(message, { home }).replaceAll("\xa0", " ")).toBe(expected);
});

test("a flag that a message advises is offered, and one that it advises against is not", () => {
  expect(advisedOptions("Use --obstacles or --unite. Leave --geographic out.")).toEqual(["obstacles", "unite"]);
});

test("an address is local if nobody else can open it", () => {
  const local = ["file:///a.html", "http://localhost:5173", "http://a.localhost", "http://127.0.0.1", "http://[::1]"];
  const shared = ["https://example.org", "https://localhost.example.org", "https://127.0.0.1.example.org"];
  expect([...local, ...shared].filter((address) => isLocal(new URL(address)))).toEqual(local);
});
