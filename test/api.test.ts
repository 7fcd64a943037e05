import {readFileSync} from "node:fs";
import {describe, expect, test} from "vitest";
import manifest from "../package.json";
import released from "./frozen/api.json";
import {ADDED, TYPES} from "./support/published.js";

const docs = readFileSync("docs/api.md", "utf8");
const entries = Object.entries(manifest.exports).flatMap(([path, to]) =>
  to.default ? [[path.replace(".", "fundcost"), to.default.replace(/.*\/(\w+)\.js/, "$1")]] : [],
);

test("the package has exactly the entries that are listed", () => {
  expect(entries.map(([entry]) => entry).sort()).toEqual(Object.keys({...released, ...ADDED}).sort());
});

describe.each(entries)("%s", async (entry, file) => {
  const names = Object.keys(await import(`../lib/package/${file}.ts`));
  const source = readFileSync(`lib/package/${file}.ts`, "utf8");

  test("publishes exactly what was released and what has been added on purpose", () => {
    expect(names.toSorted()).toEqual([...(released[entry] ?? []), ...(ADDED[entry] ?? [])].sort());
    const types = [...source.matchAll(/export type \{(.*?)\}/gs)].flatMap(([, list]) => list.match(/\w+/g));
    expect(types.sort()).toEqual(TYPES[entry].split(/\s+/).sort());
    expect(source).not.toMatch(/export (type )?\*/);
  });

  test("exports nothing that docs/api.md does not describe", () => {
    expect(names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(docs))).toEqual([]);
  });

  test("marks as deprecated exactly what docs/api.md lists as such", () => {
    const marked = [...source.matchAll(/@deprecated.*?\*\/\s*(?:export const )?(\w+)/g)].map(([, name]) => name);
    const [, section = ""] = docs.split("\n## Deprecated")[1].split(`### From \`${entry}\`\n`);
    const cells = section.split("\n#")[0].match(/^\| `.*? \|/gm) ?? [];
    expect(cells.flatMap((cell) => cell.match(/(?<=`)\w+/g)).sort()).toEqual(marked.sort());
  });
});
