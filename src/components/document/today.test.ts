import {fileWithToday, parseNotebook, whatIf} from "fundcost/notebook";
import {afterEach, expect, test, vi} from "vitest";
import {buy, problemsIn, scenarioOf} from "../../../test/support/scenarios.js";
import {model, setFormula, setName, startFormulas} from "./model.js";
import {endStep, notebook, opened, show, travel} from "./open.js";

const onDay = (date) => vi.setSystemTime(new Date(`${date}T23:30`));
const fileOf = (date, more = {}) => ({
  format: "notebook",
  version: 1,
  scenario: scenarioOf([buy(date, "50000")]),
  ...more,
});
const open = (file) => show({id: "", notebook: parseNotebook(file), undo: [], redo: []});
const firstDate = () => notebook.value.scenario.orders[0].date;

afterEach(() => vi.useRealTimers());

test("a page that has not loaded the formulas brings a document up to date, with nothing to undo", async () => {
  onDay("2025-03-12");
  open(fileWithToday(fileOf("=TODAY()"), "2025-03-10"));
  await vi.waitFor(() => expect(firstDate()).toBe("2025-03-12"), {timeout: 20_000});
  expect(opened.value.undo).toEqual([]);
});

test("a document that is opened on a later day is computed again, and its steps still fit", () => {
  startFormulas();
  onDay("2025-03-10");
  open(fileOf("2024-01-16"));
  expect(model.value.evaluate("=TODAY()")).toBe("2025-03-10");
  setFormula("orders.0.date", "=TODAY()+1");
  endStep();
  setName("pot", "5");
  expect(firstDate()).toBe("2025-03-11");

  onDay("2025-04-01");
  show(JSON.parse(JSON.stringify(opened.value)));
  expect([firstDate(), opened.value.undo.length]).toEqual(["2025-04-02", 2]);
  travel("undo");
  expect([firstDate(), notebook.value.names]).toEqual(["2025-04-02", undefined]);
  travel("undo");
  expect(notebook.value).toEqual(parseNotebook(fileOf("2024-01-16")));
  travel("redo");
  travel("redo");
  expect([firstDate(), notebook.value.names]).toEqual(["2025-04-02", {pot: "5"}]);
});

test("the library has no clock, and a what-if takes the notebook's day", () => {
  expect(problemsIn(() => parseNotebook(fileOf("=TODAY()")))).toEqual(["scenario.orders[0].date formula-no-today"]);
  const given = parseNotebook(fileOf("=TODAY()", {today: "2025-03-10", names: {n: "0"}}));
  const rows = {name: "n", from: "1", to: "2", steps: 2};
  expect(whatIf(given, {formula: "=TODAY()+n", rows}).cells).toEqual([["2025-03-11"], ["2025-03-12"]]);
});

test("a name may be spelt as a function is, and keeps what TEXT wrote", () => {
  const names = {rate: "1.5", text: '=TEXT(rate,"0.00")', today: '=text&"!"', ставка: "=IFERROR(ставка,1)"};
  open(fileOf("2024-01-16", {names}));
  expect(model.value.values).toEqual({rate: "1.5", text: "1.50", today: "1.50!"});
  expect(model.value.faults["names.ставка"].code).toBe("circle");
  expect(["=text", "=rate", "=text*2"].map(model.value.isText)).toEqual([true, false, false]);
  expect(notebook.value.today).toBeUndefined();
});
