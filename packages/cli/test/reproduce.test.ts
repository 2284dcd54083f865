import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { hypath, json, scratch } from "./support/in-process.js";

const NAMES = "stencils disk quadrilateral kythe punctured-chain sector non-convex rectangle asterisks hole".split(" ");

describe("reproduce", { timeout: 60_000 }, () => {
  test("writes a self-contained report of every experiment, with its tables and figures beside it", async () => {
    const path = scratch();
    const { code, stdout, stderr } = await hypath(["reproduce", "--output", path("new/paper")]);
    expect(code, stderr).toBe(0);
    expect(stderr).toContain(`Wrote ${path("new/paper/report.html")}`);
    const read = (name) => readFileSync(path(`new/paper/${name}`), "utf8");
    const html = read("report.html");
    const found = (pattern) => [...html.matchAll(pattern)].map((match) => match[1]);

    expect(found(/<section id="(.*?)"/g)).toEqual(NAMES);
    expect(html).not.toMatch(/<script|<link|<img|url\(|NaN|undefined/);
    // The orange that the hyperbolic geodesic has in every other figure.
    expect([...new Set(found(/stroke="(#\w+)"[^>]*>\n<text[^>]*>hyperbolic</g))]).toEqual(["#d4480f"]);
    const linked = found(/href="([^"]*\.(?:csv|svg))"/g);
    expect(readdirSync(path("new/paper")).sort()).toEqual([...linked, "report.html"].sort());
    for (const name of linked.filter((each) => each.endsWith(".svg"))) {
      expect(html).toContain(read(name).slice("<svg".length));
    }
    const [reproduced, printed] = stdout.match(/^all +(\d+) of (\d+)$/m).slice(1);
    expect(found(/(<\/mark><sup>)/g)).toHaveLength(printed - reproduced);
    expect(readFileSync("docs/paper.md", "utf8")).toContain(`${reproduced} of the ${printed}`);

    expect(read("hole.csv").split("\n").slice(0, 2)).toEqual([
      "h,grid route,quantity,printed,grid,exact,comparedWith,agrees,note",
      expect.stringMatching(/^0\.2,above,k\*,11\.22949,11\.2294874296\d+,9\.525494348\d+,grid,true,$/),
    ]);
    expect(read("kythe.csv")).toMatch(/^-1\+3i,4\+3i,ρ\*,1\.5316,[\d.]+,,grid,false,"Misprint: .*"$/m);
  });

  test("prints one experiment's tables, with a note on each value that differs", async () => {
    const { code, stdout, stderr } = await hypath("reproduce punctured-chain");
    expect([code, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/^1 +0\.800 +0\.8660254038 +0\.875 \(a\) +0\.900 +0\.8660254038$/m);
    expect(stdout).toMatch(/^\(a\) The cause is not known/m);
    expect(stdout).not.toContain("asterisk");
  });

  test("--json has every digit, and goes with --output", async () => {
    const path = scratch();
    const { experiments, ...tally } = await json(["reproduce", "hole", "--output", path()]);
    expect(tally).toEqual({ printed: 2, reproduced: 2 });
    expect(experiments.map(({ name }) => name)).toEqual(["hole"]);
    expect(experiments[0].tables[0].rows[1]).toEqual({
      inputs: { h: 0.1, "grid route": "below" },
      values: {
        "k*": {
          printed: "10.04478",
          grid: expect.closeTo(10.044777907853659, 10),
          exact: expect.closeTo(9.525494348091, 9),
          comparedWith: "grid",
          agrees: true,
        },
      },
    });
    expect(readdirSync(path()).sort()).toEqual(["hole-h0.1.svg", "hole-h0.2.svg", "hole.csv", "report.html"]);
  });

  test("an unknown experiment is a usage error that lists the names, and creates nothing", async () => {
    const path = scratch();
    expect(await hypath(["reproduce", "asterisk", "--output", path("paper")])).toEqual({
      code: 2,
      stdout: "",
      stderr: `error: there is no experiment "asterisk". Did you mean asterisks? Use one of ${NAMES.join(", ")}.\n`,
    });
    expect(existsSync(path("paper"))).toBe(false);
  });

  test("refuses an output that cannot be a folder", async () => {
    const path = scratch();
    for (const [output, message] of [
      [path("taken", "text"), /names a file/],
      [path("report.html"), /names a file/],
      [path("taken/paper"), /cannot create the folder .*: not a directory/],
      ["", /--output is empty/],
    ]) {
      const { code, stdout, stderr } = await hypath(["reproduce", "--output", output]);
      expect([code, stdout, stderr]).toEqual([2, "", expect.stringMatching(message)]);
    }
    expect(readdirSync(path())).toEqual(["taken"]);
  });
});
