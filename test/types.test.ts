import {spawnSync} from "node:child_process";
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {basename, join} from "node:path";
import {afterAll, expect, test} from "vitest";
import released from "./frozen/api.json";
import {TYPES} from "./support/published.js";

const PRELUDE = `import * as core from "fundcost";
import {getFund, parseScenario, type Result, type Scenario, type ScenarioInput, simulate} from "fundcost";
import * as analysis from "fundcost/analysis";
import * as catalogue from "fundcost/catalogue";
import * as design from "fundcost/design";
import * as inside from "fundcost/inside";
import * as notebook from "fundcost/notebook";
import {simulatePortfolio} from "fundcost/portfolio";
import json from "../../data/examples/five-funds.json" with {type: "json"};
declare const unknown: unknown, parsed: Scenario;
const plain = {version: 1, currency: "RUB", orders: [{type: "buy", date: "2024-01-16", amount: "1"}, {type: "sell", date: "2025-01-16", units: "all"}], market: {kind: "table", points: [["2024-01-01", 1]]}, holdings: [{fund: "sber-balanced", channel: "agent"}]};
`;

const SOUND = {
  unknown:
    "const result: Result = simulate(unknown); analysis.exitCurves(unknown, {years: 1}); core.parseFund(unknown);",
  "a portfolio":
    'simulatePortfolio(unknown).taxYears[0]?.due; simulatePortfolio({format: "portfolio", accounts: [{iis: {salary: "1"}, holdings: [{fund: "", orders: plain.orders}]}]});',
  "a JSON import": "simulate(json); analysis.costsOverTime(json); catalogue.rankFunds(json, [unknown]);",
  "a plain const": 'simulate(plain); core.ledgerTable(plain, "year"); notebook.parseNotebook(plain);',
  "a literal":
    'simulate({version: 1, currency: "RUB", orders: [{type: "buy", date: "", amount: 1}], holdings: [{fund: getFund(""), channel: ""}]} as const);',
  spreads:
    'simulate({...plain, end: ""}); simulate({...parsed, orders: [...parsed.orders, ...plain.orders]}); simulate({...json, tax: "auto"});',
  "unknown inside a literal": 'simulate({...plain, market: unknown, holdings: [{fund: unknown, channel: ""}]});',
  "a const with a field of its own": 'const own = {...plain, note: ""}; simulate(own);',
  "loose types": `type Json = string | number | null | Json[] | {[key: string]: Json};
    declare const a: Json, b: Record<string, unknown>, c: object, d: Partial<Scenario> | undefined, e: ScenarioInput | typeof plain;
    simulate(a); simulate(b); simulate(c); simulate(d); simulate(e); simulate({...b, end: ""}); simulate(JSON.parse("")); simulate(null); simulate("");`,
  "type parameters": `const a = <T,>(x: T) => simulate(x), b = <T extends object>(x: T) => simulate({...x, end: ""}), c = <T extends Scenario>(x: T) => simulate({...x, end: ""});`,
  "type parameters inside a literal": `const a = <T,>(market: T) => simulate({...plain, market});
    const b = <T extends string>(fund: T) => simulate({...plain, holdings: [{fund, channel: ""}]});
    const c = <T,>(fund: T, amount: T) => analysis.exitCurves({...parsed, orders: [{type: "buy", date: "", amount}], holdings: [{fund, channel: ""}]});
    const d = <T extends object>(orders: T[], one: T) => simulate({version: 1, orders, holdings: [one, {...one, channel: ""}]});
    const e = <T extends {market: unknown}>(x: T, own: T["market"]) => simulate({...json, market: x.market, usdRub: own});
    const f = <T,>(segments: T) => design.compareRevenue("", "", {start: "", segments});
    const g = <T,>(scenario: T) => notebook.parseNotebook({format: "notebook", version: 1, scenario});`,
  "functions as values": `const results: Result[] = [unknown].map(simulate); [plain].map(parseScenario); Promise.resolve(unknown).then(simulate);
    const run: (input: unknown) => Result = simulate; const input: Parameters<typeof simulate>[0] = unknown; const same: ReturnType<typeof simulate> = run(input);`,
  "funds and ids": `core.rateAt("sber-balanced", "manager"); inside.feeDates(getFund(""), {date: ""}); inside.paraphrase("", "57");
    design.compareRevenue(unknown, "", unknown); design.listChanges("", design.withLever("", "manager", "1"), "");`,
  "every released name": Object.entries(released)
    .map(([entry, names], i) => {
      const all = [...names, ...TYPES[entry].split(/\s+/).map((type) => `type ${type}`)];
      return `export {${all.map((name) => `${name} as ${name.replace("type ", "")}${i}`)}} from "${entry}";`;
    })
    .join("\n"),
};

const MISSPELT = {
  curency: 'simulate({version: 1, curency: "RUB"});',
  amont: 'simulate({...plain, orders: [{type: "buy", date: "", amount: "1"}, {type: "buy", date: "", amont: "1"}]});',
  chanel: 'simulate({...parsed, holdings: [{fund: "sber-balanced", chanel: "agent"}]});',
  persent: 'simulate({...json, market: {kind: "growth", persent: "10"}});',
  qualifed: "parseScenario({...plain, investor: {qualifed: true}});",
  manger: 'simulate({...plain, market: unknown, holdings: [{fund: "", channel: "", running: {manger: "1"}}]});',
  taxes: 'analysis.exitCurves({...plain, taxes: "auto"}, {years: 1});',
  inflaton: 'catalogue.rankFunds({...plain, inflaton: "4"}, []);',
  segmants: 'design.compareRevenue("", "", {start: "", segmants: []});',
  exitDay: 'core.simpleFund({id: "", name: "", yearly: 1, exitDay: 5});',
  salry: 'simulatePortfolio({format: "portfolio", accounts: [{iis: {salry: "1"}}]});',
  ordres: 'notebook.parseNotebook({format: "notebook", version: 1, scenario: {ordres: []}});',
};

// Inside the package, "fundcost" resolves through package.json's exports to the built types.
const folder = mkdtempSync(join("build", "programs-"));
afterAll(() => rmSync(folder, {recursive: true}));
const fileOf = (name) => join(folder, `${name.replaceAll(" ", "-")}.ts`);
const programs = Object.entries({...SOUND, ...MISSPELT});
for (const [name, code] of programs) writeFileSync(fileOf(name), PRELUDE + code);
const flags =
  "--ignoreConfig --noEmit --strict --module nodenext --target es2022 --resolveJsonModule --pretty false".split(" ");
const {stdout} = spawnSync(
  process.execPath,
  ["node_modules/typescript/bin/tsc", ...flags, ...programs.map(([name]) => fileOf(name))],
  {encoding: "utf8"},
);
const errors = stdout.split(/\n(?=\S)/).filter(Boolean);
const errorsIn = (name) => errors.filter((error) => error.includes(`/${basename(fileOf(name))}(`));

test("the published types have no errors of their own", () => {
  expect(errors.filter((error) => !error.includes(basename(folder)))).toEqual([]);
});

test.each(Object.keys(SOUND))("a program with %s compiles", (name) => {
  expect(errorsIn(name)).toEqual([]);
});

test.each(Object.keys(MISSPELT))("the misspelt field %s is a compile error that names it", (name) => {
  expect(errorsIn(name)).toEqual([expect.stringMatching(new RegExp(`['"]${name}['"]`))]);
});

test("the built types keep the marks on what is deprecated", () => {
  const types = readFileSync("build/types/lib/package/index.d.ts", "utf8");
  expect(types).toMatch(/@deprecated.*\s*export declare const planOf\b/);
  expect(types).toMatch(/@deprecated.*\s*samplePath\b/);
});
