import {expect, test} from "vitest";
import {allFive, buy, scenarioOf, sell} from "../../../test/support/scenarios.js";
import {VARIED} from "../../../test/support/varied.js";
import {getFund, jsonSchema, parseScenario} from "../../index.js";
import {floatsCover, withDefinitions} from "./coverage.js";
import {AGREED, SCENARIO_FIELDS} from "./fields.js";

/** The path of every plain field of a JSON Schema, and of every value of a choice. */
function fieldsOf(node, root, path = []) {
  if (node.$ref) return fieldsOf(root.$defs[node.$ref.split("/").at(-1)], root, path);
  const branches = node.anyOf ?? node.oneOf ?? node.allOf ?? node.prefixItems ?? (node.items && [node.items]);
  if (branches) return branches.flatMap((branch) => fieldsOf(branch, root, path));
  if (node.properties)
    return Object.entries(node.properties).flatMap(([name, inner]) => fieldsOf(inner, root, [...path, name]));
  const values = node.type === "boolean" ? [true, false] : (node.enum ?? ("const" in node && [node.const]));
  return values ? values.map((value) => [...path, String(value)]) : [path];
}

/** The same paths, for what a value sets. */
function fieldsIn(value, path = []) {
  if (value === undefined) return [];
  if (Array.isArray(value)) return value.flatMap((item) => fieldsIn(item, path));
  if (typeof value !== "object") return [path.join("."), [...path, value].join(".")];
  return [path.join("."), ...Object.entries(value).flatMap(([name, inner]) => fieldsIn(inner, [...path, name]))];
}

const entryAt = (path) =>
  path.reduce((entry, name) => (typeof entry === "object" ? entry[name] : entry), SCENARIO_FIELDS);

const [scenarioSchema, fundSchema] = [jsonSchema("scenario"), jsonSchema("fund")];
const builtIn = allFive.map(({fund}) => `holdings.fund.${fund}`);
const fields = [
  ...fieldsOf(scenarioSchema, scenarioSchema),
  ...fieldsOf(fundSchema, fundSchema, ["holdings", "fund"]),
].filter((path) => !builtIn.includes(path.join(".")));
const named = (paths) => [...new Set(paths.map((path) => path.join(".")))];

test("every field of the schemas has its entry in fields.ts", () => {
  expect(named(fields)).toEqual(expect.arrayContaining(["orders.type.merger", "holdings.fund.channels.exit.tiers.to"]));
  expect(named(fields.filter((path) => typeof entryAt(path) !== "string"))).toEqual([]);
});

test("every field that the float ledger follows is set in the agreement tests", () => {
  const scenarios = VARIED.map((scenario) => withDefinitions(parseScenario(scenario)));
  expect(scenarios.every(floatsCover)).toBe(true);
  const tested = new Set(scenarios.flatMap((scenario) => fieldsIn(scenario)));
  expect(named(fields.filter((path) => entryAt(path) === AGREED)).filter((name) => !tested.has(name))).toEqual([]);
});

test("a field or a choice that is not listed goes to the exact ledger", () => {
  const plain = parseScenario(scenarioOf([buy("2024-01-16", "100000")], {}, {holdings: allFive}));
  const withOrder = (order) => ({...plain, orders: [...plain.orders, order]});
  const withFund = (terms) => ({
    ...plain,
    holdings: [{fund: {...getFund("sber-balanced"), ...terms}, channel: "agent"}],
  });
  expect(
    [plain, withFund({}), withOrder(sell("2025-01-16", "1", {inSecurities: false}))].map(floatsCover),
  ).not.toContain(false);
  const others = [
    {...plain, novelty: "1"},
    withOrder(buy("2025-01-16", "1", {novelty: "1"})),
    withOrder({type: "merger", date: "2025-01-16"}),
    withOrder(sell("2025-01-16", "1", {inSecurities: true})),
    withFund({novelty: {percent: "1"}}),
    withFund({kind: "novel"}),
  ];
  expect(others.map(floatsCover)).not.toContain(true);
});
