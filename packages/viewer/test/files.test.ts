import { decoders } from "@hypath/geometry/decoders";
import { expect, test } from "vitest";
import { parseFlatYaml } from "../src/worker/files/flat-yaml.js";
import { load } from "../src/worker/load.js";
import { FLOOR_YAML, LAKE, zipSync } from "./maps.js";

const open = (files) =>
  load({ type: "load", points: [], source: Object.entries(files).map(([name, bytes]) => new File([bytes], name)) });

test.each([
  FLOOR_YAML,
  'image: "my map #2.pgm"\r\nresolution: 5e-2\r\norigin:\r\n  - -1\r\n  - 2\r\n  - 0\r\nnegate: False\r\n',
  "---\n# a floor\nimage: 'a, b.pgm'\nmode: scale\norigin: [\n  1,\n  2\n]\nresolution: 1\n",
  "{image: a.pgm, resolution: 0.1, origin: [0, 0, 1.5]}",
  "image: a.pgm\nresolution: 1\norigin: [0, 0]\nsensor:\n  name: lidar\n  resolution: 0.25\n",
])("a ROS map's YAML reads as under a full parser: %j", (text) => {
  const { sensor, ...expected } = decoders.yaml(text);
  const same = (value, like) => (Array.isArray(like) ? value.map(Number) : typeof like === "number" ? +value : value);
  const fields = parseFlatYaml(text);
  for (const [key, value] of Object.entries(expected)) expect(String(same(fields[key], value))).toBe(String(value));
});

test("an archive gives the domain in it, stored or deflated", async () => {
  const { domain } = await open({ "lake.geojson": LAKE });
  for (const level of [0, 6]) {
    const entries = { "maps/lake.geojson": Buffer.from(LAKE), "__MACOSX/._lake.geojson": Buffer.from("x") };
    expect((await open({ "maps.zip": zipSync(entries, { level }) })).domain.outer).toEqual(domain.outer);
  }
});

test("files that give no one domain say why", async () => {
  const archive = zipSync({ "lake.geojson": Buffer.from(LAKE) });
  await expect(open({ "a.zip": archive.subarray(0, -30) })).rejects.toThrow(/a\.zip: this archive is damaged/);
  await expect(open({ "a.zip": zipSync({ "a.xml": Buffer.from("x") }) })).rejects.toThrow(/no map in it/);
  await expect(open({ "a.geojson": LAKE, "b.geojson": LAKE })).rejects.toThrow(/There are 2 domains/);
  await expect(open({ "floor.yaml": FLOOR_YAML })).rejects.toThrow(/needs its image floor\.png/);
});
