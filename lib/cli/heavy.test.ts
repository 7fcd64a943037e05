import {mkdtempSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import fc from "fast-check";
import {afterAll, expect, test} from "vitest";
import {nestedJson, withWrongPoints} from "../../test/support/heavy.js";
import {allFive, anyScenario} from "../../test/support/scenarios.js";
import {costRanges} from "../analysis/advice/cost-range.js";
import {weighFunds} from "../analysis/index.js";
import {FEE_LEVELS} from "../funds/running.js";
import {parseScenario, simulate} from "../index.js";
import {runCommand} from "./commands.js";
import {jsonPieces} from "./json.js";

const folder = mkdtempSync(join(tmpdir(), "fundcost-"));
afterAll(() => rmSync(folder, {recursive: true}));

function run(command, text) {
  writeFileSync(join(folder, "input"), text);
  return runCommand([command, join(folder, "input")]);
}

test.each(["run", "check", "series", "orders", "catalogue"])("%s refuses JSON nested 100,000 deep", async (command) => {
  const deep = nestedJson(100_000);
  for (const text of [deep, nestedJson(100_000, ['{"a":', "}"]), `{"format":"notebook","scenario":${deep}}`])
    await expect(run(command, text)).rejects.toMatchObject({name: "InputError", problems: [{code: "too-deep"}]});
});

test.each(["run", "check"])("%s names the first of 70,000 wrong price points", async (command) => {
  await expect(run(command, JSON.stringify(withWrongPoints(70_000)))).rejects.toThrow(/^market\.points\[0\]\[0\]: /);
});

test("the range of costs from fewer runs is the one that all three levels of fees give", () => {
  const choices = fc.tuple(anyScenario, fc.constantFrom(...FEE_LEVELS), fc.boolean(), fc.constantFrom(undefined, 2));
  fc.assert(
    fc.property(choices, ([given, fees, qualified, account]) => {
      const investor = {...given.investor, qualified};
      const scenario = parseScenario({...given, holdings: allFive, fees, investor, account});
      const ranges = weighFunds(scenario).holdings.map(({costs: {least, most}}) => ({least, most}));
      expect(costRanges(scenario, simulate(scenario).holdings)).toEqual(ranges);
    }),
    {seed: 1, numRuns: 30},
  );
});

test("JSON in pieces is the same text", () => {
  const [scenario] = fc.sample(anyScenario, {seed: 1, numRuns: 1});
  const odd = {left: undefined, list: [undefined, {left: undefined}, []], date: new Date(0)};
  for (const value of [simulate(scenario), odd, ...fc.sample(fc.jsonValue({maxDepth: 6}), {seed: 1, numRuns: 200})])
    expect([...jsonPieces(value)].join("")).toBe(JSON.stringify(value, null, 2));
});
