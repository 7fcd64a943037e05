import {readdirSync} from "node:fs";
import {posix} from "node:path";
import {describe, expect, test} from "vitest";
import registry from "../data/funds/registry.json";
import {funds, jsonSchema} from "../lib/index.js";
import {scenarioFields} from "../lib/scenario/schema.js";
import manifest from "../package.json";
import {sourcesIn} from "./support/sources.js";

/** The folders of lib/, each with its sub-folders. One imports only those before it. Biome checks for cycles between files. */
const ROOMS = {
  basics: [],
  funds: [],
  market: [],
  dealing: [],
  tax: [],
  scenario: [],
  ledger: [],
  report: [],
  portfolio: [],
  analysis: ["exits", "periods", "risk", "advice", "statement", "float"],
  design: [],
  backoffice: ["books", "limits", "valuation", "events", "orders", "forms"],
  files: ["formats", "prices", "statements", "statements/layouts", "links", "write"],
  catalogue: [],
  mine: [],
  notebook: ["formula"],
  package: [],
  cli: [],
};
const LAYERS = Object.keys(ROOMS);

const importsIn = (folder) =>
  sourcesIn(folder).flatMap(([from, text]) =>
    [...text.matchAll(/(?:from |import\()"([^"]+)"/g)].map(([, name]) => ({
      from,
      to: name.startsWith(".") ? posix.join(posix.dirname(from), name) : name,
    })),
  );
const [lib, site] = [importsIn("lib"), importsIn("src")];
const isPublic = (path) =>
  /^lib\/((portfolio|analysis|design|backoffice|files|catalogue|mine|notebook)\/)?index\.[jt]s$/.test(path);
/** The entries `fundcost` and `fundcost/inside` gather exports from several folders, so they stand with the package. */
const layerOf = (path) =>
  LAYERS.indexOf(/^lib\/(backoffice\/)?index\.[jt]s$/.test(path) ? "package" : path.split("/")[1]);

test("the library's imports run one way", () => {
  expect(lib.length).toBeGreaterThan(300);
  expect(lib.filter(({from}) => layerOf(from) < 0)).toEqual([]);
  expect(lib.filter(({from, to}) => to.startsWith("lib/") && layerOf(to) > layerOf(from))).toEqual([]);
});

test("the library has no folder or sub-folder that the layout does not name, nor the other way round", () => {
  const named = LAYERS.flatMap((room) => [`lib/${room}`, ...ROOMS[room].map((inner) => `lib/${room}/${inner}`)]);
  expect(new Set(sourcesIn("lib").map(([path]) => posix.dirname(path)))).toEqual(new Set(["lib", ...named]));
});

test("the scenario, the ledger and the report neither import the back office nor read its fields", () => {
  const isInvestors = (path) => /^lib\/(scenario|ledger|report)\//.test(path);
  expect(lib.filter(({from, to}) => isInvestors(from) && to.startsWith("lib/backoffice/"))).toEqual([]);
  const fields = Object.keys(jsonSchema("scenario").properties).filter((field) => !(field in scenarioFields));
  expect(fields).toEqual(["journey", "valuation", "cases", "book", "portfolio"]);
  const read = new RegExp(`\\.(${fields.join("|")})\\b`);
  expect(sourcesIn("lib").flatMap(([path, text]) => (isInvestors(path) && read.test(text) ? path : []))).toEqual([]);
});

describe("a fund's data", () => {
  test("is a folder named by its id, and the funds come in the registry's order", () => {
    expect(funds.map(({id}) => id)).toEqual(registry);
    expect(readdirSync("data/funds").filter((name) => !name.includes("."))).toEqual(registry.toSorted());
  });

  test("is all in the lists that `npm run prepare` writes", () => {
    const files = registry.flatMap((id) => readdirSync(`data/funds/${id}`).map((name) => `data/funds/${id}/${name}`));
    expect(new Set(importsIn("data/funds").map(({to}) => to))).toEqual(new Set(files));
  });

  test("reaches the folders under the back office without its rulebook", () => {
    const users = lib.filter(({from, to}) => to.startsWith("data/funds/") && !from.startsWith("lib/backoffice/"));
    expect(users).toEqual([{from: "lib/funds/built-in.ts", to: "data/funds/definition.js"}]);
  });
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

  test("runs only the plan: no page, and nothing that runs a scenario, reads the stored one or makes its own plan", () => {
    const SHOWS_STORED = /\bscenario\.value\b|notebook\.value\.scenario|\{[^{}]*\bscenario\b[^{}]*\} = notebook\.value/;
    const RUNS = /\b(useOutcomes|useLedgers|useWork|useRanking|runWithBooks|simulate\w*)\(|\buseJob\((?!"table")/;
    const outside = sourcesIn("src").filter(([path]) => floorOf(path) !== 0);
    const showing = outside.filter(([, text]) => SHOWS_STORED.test(text));
    expect(showing.length).toBeGreaterThan(5);
    expect(outside.filter(([, text]) => RUNS.test(text)).length).toBeGreaterThan(15);
    const deciding = outside.filter(([, text]) => /\b(scenarioToRun|withBroker|selectedIn|brokerIn)\b/.test(text));
    const running = [...showing, ...deciding].filter(([path, text]) => pageOf(path) || RUNS.test(text));
    expect(running.map(([path]) => path)).toEqual([]);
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
