import {posix} from "node:path";
import {describe, expect, test} from "vitest";
import {funds} from "../lib/index.js";
import manifest from "../package.json";
import {sourcesIn} from "./support/sources.js";

/** A folder of lib/ imports only those before it. Biome checks for cycles between files. */
const LAYERS = [
  "basics",
  "funds",
  "market",
  "dealing",
  "operations",
  "tax",
  "scenario",
  "ledger",
  "report",
  "analysis",
  "design",
  "files",
  "catalogue",
  "inside",
  "notebook",
  "package",
  "cli",
];

const importsIn = (folder) =>
  sourcesIn(folder).flatMap(([from, text]) =>
    [...text.matchAll(/(?:from |import\()"([^"]+)"/g)].map(([, name]) => ({
      from,
      to: name.startsWith(".") ? posix.join(posix.dirname(from), name) : name,
    })),
  );
const [lib, site] = [importsIn("lib"), importsIn("src")];
const layerOf = (path) => LAYERS.indexOf(path.split("/")[1]);
const isPublic = (path) => /^lib\/((analysis|design|files|catalogue|inside|notebook)\/)?index\.[jt]s$/.test(path);

test("the library's imports run one way", () => {
  expect(lib.length).toBeGreaterThan(300);
  expect(lib.filter(({from}) => from !== "lib/index.ts" && layerOf(from) < 0)).toEqual([]);
  expect(
    lib.filter(
      ({from, to}) =>
        from !== "lib/index.ts" &&
        to.startsWith("lib/") &&
        (layerOf(to) > layerOf(from) || (to === "lib/index.js" && !/^lib\/(cli|package)\//.test(from))),
    ),
  ).toEqual([]);
});

test("the library has no folder that the layers do not name, nor the other way round", () => {
  expect(new Set(lib.map(({from}) => from.split("/")[1]))).toEqual(new Set([...LAYERS, "index.ts"]));
});

describe("the site", () => {
  const FLOORS = ["document", "jobs", "kit", "panels", "pages"];
  const floorOf = (path) => (path.startsWith("src/components/") ? FLOORS.indexOf(path.split("/")[2]) : -1);
  const pageOf = (path) => /^src\/components\/pages\/([^/]+)/.exec(path)?.[1];

  test("has every component on a floor, and each imports only its own floor and those before it", () => {
    expect(site.length).toBeGreaterThan(600);
    expect(site.filter(({from}) => from.startsWith("src/components/") && floorOf(from) < 0)).toEqual([]);
    expect(site.filter(({from, to}) => floorOf(to) > floorOf(from))).toEqual([]);
  });

  test("has no page that anything else imports", () => {
    expect(site.filter(({from, to}) => pageOf(to) && pageOf(to) !== pageOf(from))).toEqual([]);
  });

  test("keeps in src/i18n no messages that one page alone uses", () => {
    const files = new Set(site.map(({to}) => to).filter((to) => to.startsWith("src/i18n/")));
    const pagesUsing = (file) => [...new Set(site.filter(({to}) => to === file).map(({from}) => pageOf(from)))];
    expect(files.size).toBeGreaterThan(10);
    expect([...files].filter((file) => pagesUsing(file).length === 1 && pagesUsing(file)[0])).toEqual([]);
  });

  test("starts workers in one way, and leaves the registry of jobs to the worker", () => {
    const having = (pattern) => sourcesIn("src").flatMap(([path, text]) => (pattern.test(text) ? path : []));
    expect(having(/-worker\.js/)).toEqual(["src/components/kit/ui/job.tsx"]);
    expect(having(/import \{[^}]*\bJOBS\b/)).toEqual(["src/components/jobs/worker.ts"]);
  });

  test("has no module that calls or alters another of ours on being imported", () => {
    const meddling = sourcesIn("src").flatMap(([path, text]) => {
      const ours = [...text.matchAll(/^import \{([^}]+)\} from "\./gm)].flatMap(([, names]) => names.match(/\w+/g));
      return [...text.matchAll(/^(\w+)[.(]/gm)].flatMap(([, name]) => (ours.includes(name) ? `${path}: ${name}` : []));
    });
    expect(meddling).toEqual([]);
  });

  test("touches the browser's storage only through the document", () => {
    const storing = sourcesIn("src").filter(([, text]) => /(local|session)Storage|writeStored\(/.test(text));
    expect(storing.map(([path]) => path).filter((path) => floorOf(path) !== 0)).toEqual([]);
  });
});

test("the site and the command line use only the public API", () => {
  expect(site.filter(({to}) => to.startsWith("lib/") || to === "decimal.js")).toEqual([]);
  expect(
    lib.filter(
      ({from, to}) =>
        from.startsWith("lib/cli/") && to.startsWith("lib/") && !to.startsWith("lib/cli/") && !isPublic(to),
    ),
  ).toEqual([]);
});

test("only the command line touches Node, and the library needs exactly its declared dependencies", () => {
  expect(lib.filter(({from, to}) => to.startsWith("node:") && !from.startsWith("lib/cli/"))).toEqual([]);
  const packages = lib
    .map(({to}) => to.match(/^(@[^/]+\/)?[^/]+/)[0])
    .filter((name) => !["lib", "data"].includes(name) && !name.startsWith("node:"));
  expect([...new Set(packages)].sort()).toEqual(Object.keys(manifest.dependencies).sort());
});

test("no code names a fund", () => {
  expect(
    [...sourcesIn("lib"), ...sourcesIn("src")]
      .filter(([, text]) => funds.some(({id}) => text.includes(id)))
      .map(([path]) => path),
  ).toEqual([]);
});
