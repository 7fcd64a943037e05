import {jsonSchema} from "fundcost";
import {computeNotebook, parseNotebook} from "fundcost/notebook";
import {afterEach, expect, test} from "vitest";
import {buy, scenarioOf} from "../../test/support/scenarios.js";
import {language} from "./language.js";
import {typedColumns} from "./notebook.js";
import {placeText} from "./places.js";
import {causeText} from "./problems.js";

afterEach(() => {
  language.value = "en";
});

/** Every path of a JSON Schema, but for those within a fund's definition. */
function pathsOf(node, root, path = "") {
  if (path.endsWith(".fund")) return [path];
  if (node.$ref) return pathsOf(root.$defs[node.$ref.split("/").at(-1)], root, path);
  const inner = [
    ...(node.anyOf ?? node.oneOf ?? node.allOf ?? []).map((branch) => [branch, path]),
    ...(node.prefixItems ?? (node.items ? [node.items] : [])).map((item, i) => [item, `${path}[${i}]`]),
    ...Object.entries(node.properties ?? {}).map(([key, field]) => [field, path ? `${path}.${key}` : key]),
  ];
  return [path, ...inner.flatMap(([part, at]) => pathsOf(part, root, at))].filter(Boolean);
}

test("every path of a scenario, and every section of a fund's definition, is worded in both languages", () => {
  const schema = jsonSchema("scenario");
  const sections = Object.keys(jsonSchema("fund").properties).map((key) => `holdings[0].fund.${key}`);
  const paths = [...new Set(pathsOf(schema, schema)), ...sections];
  expect(paths.length).toBeGreaterThan(300);
  expect(paths.filter((path) => /[“[.]|^[a-z]/.test(placeText(path)))).toEqual([]);
  language.value = "ru";
  expect(paths.filter((path) => /[«[.a-z]/.test(placeText(path)))).toEqual([]);
});

test.each([
  ["orders[0].amount", "Row 1, Amount", "Строка 1, Сумма"],
  ["scenario.orders.11.rise", "Row 12, Yearly rise", "Строка 12, Индексация за год"],
  ["market.points[13][1]", "Market, Point 14, Value", "Рынок, Точка 14, Значение"],
  ["holdings[1].broker.percent", "Fund 2, Broker, Commission", "Фонд 2, Брокер, Комиссия"],
  ["row 7.value", "Row 7, Value", "Строка 7, Значение"],
  ["orders[0].amout", "Row 1, “amout”", "Строка 1, «amout»"],
  ["names.amount", "“amount”", "«amount»"],
  ["Asset 1. Price", "Asset 1. Price", "Asset 1. Price"],
  ["", "", ""],
])("%s is worded as %s", (path, en, ru) => {
  expect(placeText(path)).toBe(en);
  language.value = "ru";
  expect(placeText(path)).toBe(ru);
});

test.each(["date", "type", "amount", "units", "every", "until"])("an order's %s has its column's heading", (key) => {
  expect(placeText(`orders[0].${key}`)).toBe(`Row 1, ${typedColumns[key]()}`);
});

const causeOf = (parts, key) => {
  const scenario = scenarioOf([buy("2024-01-16", "50000")], {}, {inflation: "4"});
  return causeText(computeNotebook(parseNotebook({format: "notebook", version: 1, scenario, ...parts})).faults[key]);
};

test("a circle names the sheet's own rows, and tells a name from a field that is spelt the same", () => {
  const looped = {names: {market: "=back()"}, formulas: {"orders.0.amount": "=market"}};
  expect(causeOf(looped, "names.market")).toBe("Depends on itself: Row 1, Amount → market → Row 1, Amount");
  const cells = {date: "", type: "buy", amount: "", units: "", every: "", until: "", unread: []};
  expect(causeOf({...looped, drafts: [{at: 0, cells}]}, "names.market")).toContain("Row 2, Amount");
  const faulty = {names: {got: "=back()"}, formulas: {inflation: "=1/0"}};
  expect(causeOf(faulty, "names.got")).toBe("Depends on “Inflation”, which has an error");
});
