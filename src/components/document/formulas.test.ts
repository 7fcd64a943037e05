import {parseNotebook} from "fundcost/notebook";
import {beforeEach, expect, test} from "vitest";
import {language} from "../../i18n/language.js";
import {causeText} from "../../i18n/problems.js";
import {model, setBlocks, setFormula, setName, startFormulas} from "./model.js";
import {endStep, notebook, show, travel} from "./open.js";
import {edit, removeHoldings, scenario} from "./scenario.js";

startFormulas();

const buy = (amount) => ({type: "buy", date: "2024-01-16", amount});
const holding = (manager) => ({fund: "sber-balanced", channel: "agent", running: {manager}});
const paths = () => Object.keys(notebook.value.formulas ?? {}).sort();

beforeEach(() => {
  const given = {
    version: 1,
    currency: "RUB",
    orders: [buy("500"), buy("=pot*2")],
    market: {kind: "growth", percent: "10"},
    holdings: [holding("=1"), holding("=2")],
  };
  show({
    id: "",
    notebook: parseNotebook({format: "notebook", version: 1, names: {pot: "100"}, scenario: given}),
    undo: [],
    redo: [],
  });
});

test("a name's change reaches the scenario, and is undone with it", () => {
  setName("pot", "300");
  expect(scenario.value.orders[1].amount).toBe("600");
  endStep();
  travel("undo");
  expect([notebook.value.names.pot, scenario.value.orders[1].amount]).toEqual(["100", "200"]);
});

test("a formula follows its row and its holding, and goes with its value", () => {
  edit({orders: [buy("7"), ...scenario.value.orders]});
  removeHoldings((_, i) => i === 0);
  expect(notebook.value.formulas).toEqual({"orders.2.amount": "=pot*2", "holdings.0.running.manager": "=2"});
  edit({orders: scenario.value.orders.with(2, {...buy("200"), date: "2024-02-16"})});
  expect(paths()).toContain("orders.2.amount");
  edit({orders: scenario.value.orders.with(2, buy("201"))});
  expect(paths()).toEqual(["holdings.0.running.manager"]);
});

test("a removed name leaves its uses with a fault and their last values", () => {
  setBlocks([{id: "s", type: "sheet"}]);
  expect(Object.keys(model.value.faults)).toEqual(["orders.1.amount"]);
  expect(scenario.value.orders[1].amount).toBe("200");
  expect(setFormula("orders.9.amount", "=1")).toBeTypeOf("string");
  expect(setName("two words", "1")).toBeTypeOf("string");
});

test("a holding's number follows it, and is a fault once it is gone", () => {
  setName("gap", "=back(2) - cost( 1 ) + ABS(1)");
  setBlocks([...notebook.value.blocks, {id: "t", type: "text", text: "back(2) is {=back(2)}"}]);
  const {gap} = model.value.values;
  edit({holdings: [...scenario.value.holdings].reverse()});
  expect(notebook.value.names.gap).toBe("=back(1) - cost( 2 ) + ABS(1)");
  expect(model.value.values.gap).toBe(gap);
  expect(notebook.value.blocks.at(-1).text).toBe("back(2) is {=back(1)}");
  removeHoldings((_, i) => i === 0);
  expect(notebook.value.names.gap).toBe('=back("#REF!") - cost( 1 ) + ABS(1)');
  expect(model.value.faults["names.gap"].code).toBe("no-such-holding");
});

test("a formula follows its point of a path", () => {
  const points = ["2024-01-01", "2024-06-01", "2025-01-01"].map((day) => [day, "100"]);
  edit({market: {kind: "curve", points}});
  setFormula("market.points.2.1", "=pot");
  edit({market: {kind: "curve", points: points.slice(1)}});
  expect(notebook.value.formulas["market.points.1.1"]).toBe("=pot");
});

test("a fault names its function in the reader's language", () => {
  setName("root", "=SQRT(-1)");
  setName("few", "=ROUND()");
  const causes = () => ["names.root", "names.few"].map((key) => causeText(model.value.faults[key])).join();
  language.value = "ru";
  expect(causes()).toMatch(/КОРЕНЬ.*ОКРУГЛ/);
  language.value = "en";
  expect(causes()).toMatch(/SQRT.*ROUND/);
});
