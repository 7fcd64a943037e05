import {spawnSync} from "node:child_process";
import {readFileSync} from "node:fs";
import {Ajv2020} from "ajv/dist/2020.js";
import {describe, expect, test} from "vitest";
import {funds, jsonSchema, simulate} from "../lib/index.js";
import {cases} from "./support/cases.js";
import {buy, problemsIn, scenarioOf, table} from "./support/scenarios.js";

const fundcost = (args, input) =>
  spawnSync(process.execPath, ["build/cli.js", ...args], {input, encoding: "utf8", maxBuffer: 1e8});
const GOOD = scenarioOf([buy("2024-01-16", "100000"), buy("2024-02-16", "10")]);
const withOrder = (order) => ({...GOOD, orders: [{...GOOD.orders[0], ...order}]});

test("run prints a comparison, in which a refused order is a result", () => {
  const {status, stdout} = fundcost(["run", "-"], JSON.stringify(GOOD));
  expect(status).toBe(0);
  expect(stdout).toMatch(/Paid in +100,000.00/);
  expect(stdout).toContain("refused, below-minimum (§57): pay at least 1,500.00");
});

test.each([
  ["UTF-8 with a mark", (text) => `\uFEFF${text}`],
  ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["exact JSON numbers", (text) => text.replace('"100000"', "100000.00").replace('"90"', "9e1")],
])("run --json prints the library's result from a file in %s", (_, saved) => {
  expect(JSON.parse(fundcost(["run", "-", "--json"], saved(JSON.stringify(GOOD))).stdout)).toEqual(
    JSON.parse(JSON.stringify(simulate(GOOD))),
  );
});

test("a number too long for a float keeps its digits", () => {
  const {stdout} = fundcost(["run", "-"], JSON.stringify(GOOD).replace('"100000"', "999999999999999.99"));
  expect(stdout).toContain("999,999,999,999,999.99");
});

test.each([
  ["a negative amount", withOrder({amount: "-5"}), "orders[0].amount not-positive"],
  ["an amount past the limit", withOrder({amount: "1000000000000000.01"}), "orders[0].amount too-large"],
  ["a fraction of a kopeck", withOrder({amount: "10.001"}), "orders[0].amount too-many-decimals"],
  ["an inexact number", withOrder({amount: 0.1 + 0.2}), "orders[0].amount inexact-number"],
  ["an impossible date", withOrder({date: "2023-02-29"}), "orders[0].date not-a-date"],
  ["a date past the limit", withOrder({date: "2101-01-01"}), "orders[0].date date-out-of-range"],
  ["a repetition with no end", withOrder({every: "month"}), "orders[0].until required"],
  ["an unknown kind of order", withOrder({type: "swap"}), "orders[0].type not-one-of"],
  ["a misspelt field", {...GOOD, procesing: "slowest"}, "procesing unknown-field"],
  ["an unknown fund", scenarioOf([], {fund: "sber"}), "holdings[0].fund not-one-of"],
  ["an unknown channel", scenarioOf([], {exitChannel: "post"}), "holdings[0].exitChannel not-one-of"],
  [
    "a fault inside a definition",
    scenarioOf([], {fund: {...funds[2], currency: "EUR"}}),
    "holdings[0].fund.currency not-one-of",
  ],
  ["a newer version", {...GOOD, version: 2}, "version newer-version"],
  ["a missing rate", {...GOOD, currency: "USD", usdRub: undefined}, "usdRub rate-missing"],
  ["a missing market", {...GOOD, market: undefined}, "market market-missing"],
  ["a table that starts too late", {...GOOD, market: table(["2024-01-31", "1"])}, "market path-starts-late"],
  [
    "too many repetitions",
    {...GOOD, orders: Array(16).fill(buy("1990-01-01", "1", {every: "month", until: "2100-12-31"}))},
    "orders too-many-orders",
  ],
  ["too many holdings", {...GOOD, holdings: Array(51).fill(GOOD.holdings[0])}, "holdings too-many"],
])("%s is named with its cause", (_, scenario, found) => {
  expect(problemsIn(() => simulate(scenario))).toEqual([found]);
});

test.each([
  [["run", "-"], JSON.stringify(withOrder({amount: "-5"})), 'orders[0].amount: must be more than 0, not "-5"'],
  [["run", "-"], '{"version": 1,', "file: is not valid JSON"],
  [["run", "no-such.json"], "", "no-such.json: no such file"],
  [["run", "-", "--jsn"], "", "--jsn"],
  [["fund", "nope"], "", "is not one of alfa-by-balanced"],
  [
    ["series", "-"],
    "01/02/2024,10\n01/03/2024,11",
    'row 1: "01/02/2024" could be read with its day, month and year in more than one order. Pass --date-order',
  ],
  [["check", "-"], JSON.stringify({...funds[0], channels: []}), "channels: needs at least 1"],
  [[], "", "--help"],
])("fundcost %j exits 1 with its cause and no stack trace", (args, input, message) => {
  const {status, stdout, stderr} = fundcost(args, input);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("series prints the points alone, and says what it skipped on standard error", () => {
  const {stdout, stderr} = fundcost(["series", "-", "--date-order", "mdy"], "01/03/2024,11\n01/02/2024,10\nTotal,21");
  expect(stdout).toBe("2024-01-02,10\n2024-01-03,11\n");
  expect(stderr).toContain("row 3 skipped (total)");
});

test("series offers a file's currencies, and reads the one that is named", () => {
  const file = "test/faults/files/rates-cbr-daily.xml";
  expect(fundcost(["series", file])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('"USD", "EUR", "JPY". Pass --instrument'),
  });
  expect(fundcost(["series", file, "--instrument", "jpy"]).stdout).toBe("2025-03-14,0.582\n");
  const twoSheets = JSON.stringify({a: [["2025-03-14", 5]], b: [["2025-03-14", 6]]});
  expect(fundcost(["series", "-"], twoSheets).stderr).toContain('"a", "b". Pass --sheet');
  expect(fundcost(["series", "-", "--sheet", "b"], twoSheets).stdout).toBe("2025-03-14,6\n");
});

test("what fund prints, check accepts, with a warning where the law is broken", () => {
  const definition = fundcost(["fund", "sber-balanced"]).stdout;
  expect(fundcost(["check", "-"], definition)).toMatchObject({status: 0, stderr: ""});
  expect(fundcost(["check", "-"], definition.replace('"3.3"', '"12"')).stderr).toContain("above the legal 10%");
  expect(fundcost(["--help"]).stdout).toContain("fundcost run FILE");
});

describe("the JSON Schemas", () => {
  const validator = (format) =>
    new Ajv2020({validateFormats: false, allowUnionTypes: true}).compile(
      JSON.parse(readFileSync(`dist/schemas/${format}.json`, "utf8")),
    );

  test("accept the five funds and every worked scenario, and not a misspelt field", () => {
    const [isFund, isScenario] = [validator("fund"), validator("scenario")];
    expect([funds.every((fund) => isFund(fund)), cases.every(({scenario}) => isScenario(scenario))]).toEqual([
      true,
      true,
    ]);
    expect([isFund({...funds[0], chanels: []}), isScenario(withOrder({amount: "1,5"}))]).toEqual([false, false]);
  });

  test("are what the schema command prints", () => {
    expect(JSON.parse(fundcost(["schema", "fund"]).stdout)).toEqual(jsonSchema("fund"));
  });
});
