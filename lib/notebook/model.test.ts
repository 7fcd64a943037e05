import {describe, expect, test} from "vitest";
import {problemsOf} from "../basics/validate.js";
import {runText} from "../cli/run.js";
import {parseScenario, simulate} from "../index.js";
import {
  computeNotebook,
  notebookFile,
  parseNotebook,
  readNotebookLink,
  recompute,
  renameName,
  seekGoal,
  whatIf,
  writeNotebookLink,
} from "./index.js";

const SBER = {fund: "sber-balanced", channel: "agent"};
const BCS = {fund: "bcs-intl-bonds", channel: "online"};
const buy = (amount, date = "2024-01-16") => ({type: "buy", date, amount});
const scenarioOf = (parts = {}) => ({
  version: 1,
  currency: "RUB",
  orders: [buy("360000")],
  market: {kind: "growth", percent: "10"},
  usdRub: {kind: "growth", start: "90", percent: "0"},
  end: "2026-02-02",
  tax: "auto",
  holdings: [SBER, BCS],
  ...parts,
});
const fileOf = (names, parts = {}, more = {}) => ({
  format: "notebook",
  version: 1,
  names,
  scenario: scenarioOf(parts),
  ...more,
});
const example = fileOf({salary: "150000", saving: "=ROUND(salary * 20%, -3)"}, {orders: [buy("=saving * 12")]});
const refusal = (file) => problemsOf(() => parseNotebook(file)).map(({field, code}) => `${field} ${code}`);
const codes = (notebook) =>
  Object.fromEntries(Object.entries(computeNotebook(notebook).faults).map(([key, {code}]) => [key, code]));
const withNames = (notebook, names) => recompute({...notebook, names: {...notebook.names, ...names}});
const back = ({received, valueIfSold}) => Math.round((Number(received) + Number(valueIfSold)) * 100) / 100;

describe("a notebook's file", () => {
  test("runs as the scenario of its values", () => {
    const plain = JSON.parse(JSON.stringify(simulate(scenarioOf())));
    expect(JSON.parse([...runText(example, true)].join(""))).toEqual({
      ...plain,
      values: {salary: "150000", saving: "30000"},
    });
    expect(JSON.parse([...runText(scenarioOf(), true)].join(""))).toEqual(plain);
  });

  test("gains nothing if it has no formulas, and keeps a name that looks like one", () => {
    const file = {format: "notebook", version: 1, scenario: scenarioOf({name: "=1+1"})};
    expect(parseNotebook(file)).toStrictEqual({...file, scenario: parseScenario(file.scenario)});
    const mixed = parseNotebook(fileOf({}, {name: "=1+1", orders: [buy("=1+1")]}));
    expect([mixed.scenario.name, mixed.formulas]).toEqual(["=1+1", {"orders.0.amount": "=1+1"}]);
  });

  test("takes formulas for dates, units and fees, rounded as their fields are", () => {
    const orders = [
      buy("=200000/3", "=start"),
      buy("=ABOVE()*3", "=EDATE(ABOVE(), 1)"),
      {type: "sell", date: "2025-01-15", units: "=1/4"},
    ];
    const {scenario} = parseNotebook(
      fileOf({start: "2024-01-16"}, {orders, holdings: [{...SBER, running: {manager: "=2/3"}}]}),
    );
    expect(scenario.orders).toMatchObject([buy("66666.67"), buy("200000", "2024-02-16"), {units: "0.25"}]);
    expect(scenario.holdings[0].running.manager).toBe("0.666667");
  });

  test("is refused at the place of a faulty formula or field", () => {
    expect(refusal(fileOf({}, {orders: [buy("=5"), buy("=-5")]}))).toEqual(["scenario.orders[1].amount not-positive"]);
    expect(refusal(fileOf({}, {orders: [buy("=5"), buy("=1/0")]}))).toEqual([
      expect.stringMatching(/^scenario.orders\[1\].amount .*zero/),
    ]);
    expect(refusal(fileOf({}, {orders: [buy("=back()")], holdings: 5}))).toEqual(["scenario.holdings wrong-type"]);
    expect(refusal(fileOf({}, {orders: [{type: "sell", date: "2025-01-15", units: '="all"'}]}))).toEqual([
      "scenario.orders[0].units not-a-figure",
    ]);
    expect(refusal(fileOf({}, {}, {formulas: {currency: "=1"}}))).toEqual(["formulas.currency no-figure-here"]);
    expect(refusal(fileOf({sum1: "1", SUM1: "2"}))).toEqual(["names duplicate"]);
    expect(refusal(fileOf({}, {}, {blocks: []}))).toEqual(["blocks one-sheet"]);
    expect(() => runText(fileOf({spare: "=1/0"}), true)).toThrow(/^names.spare: /);
  });

  test("has limits", () => {
    const many = (count, make) => Array.from({length: count}, (_, i) => make(i));
    expect(refusal(fileOf(Object.fromEntries(many(201, (i) => [`n_${i}`, "1"]))))).toEqual(["names too-many"]);
    expect(refusal(fileOf({}, {orders: many(2001, () => buy("=1"))}))).toEqual(["formulas too-many"]);
    expect(refusal(fileOf({}, {}, {blocks: many(301, (i) => ({id: `${i}`, type: "text", text: ""}))}))).toEqual([
      "blocks too-many",
    ]);
    const chain = Object.fromEntries(many(200, (i) => [`n_${i}`, i < 199 ? `=n_${i + 1}` : "1"]));
    expect(Object.values(codes(parseNotebook(fileOf(chain))))).toContain("long-chain");
    const column = parseNotebook(fileOf({}, {orders: many(2000, (i) => buy(i ? "=ABOVE()+1/3" : "1"))}));
    expect(column.scenario.orders[1999].amount).toBe("667.33");
  });

  test("comes back whole from a file and a link, even with a fault", async () => {
    const sound = parseNotebook(example);
    expect(notebookFile(sound).scenario.orders[0].amount).toBe("=saving * 12");
    const faulty = withNames(sound, {salary: "=1 +"});
    expect(faulty.scenario.orders[0].amount).toBe("360000");
    for (const notebook of [sound, faulty]) {
      expect(parseNotebook(JSON.parse(JSON.stringify(notebookFile(notebook))))).toEqual(notebook);
      expect(await readNotebookLink(await writeNotebookLink(notebook))).toEqual(notebook);
    }
  });
});

describe("computing", () => {
  test("a circle is named, and the rest still computes", () => {
    const notebook = parseNotebook(fileOf({one: "=two", two: "=ONE", after: "=one", apart: "=2*3"}));
    expect(codes(notebook)).toEqual({"names.one": "circle", "names.two": "circle", "names.after": "uses-faulty"});
    expect(computeNotebook(notebook).faults["names.two"].details.chain).toBe("one → two → one");
    expect(computeNotebook(notebook).values).toEqual({apart: "6"});
  });

  test("a circle may pass through a result, but another holding's result makes none", () => {
    expect(codes(withNames(parseNotebook(example), {salary: "=back(1)"}))).toEqual({
      "names.salary": "circle",
      "names.saving": "circle",
      "orders.0.amount": "circle",
    });
    const holdings = [SBER, {...BCS, running: {manager: "=paid(1) / 360000"}}];
    expect(parseNotebook(fileOf({}, {holdings})).scenario.holdings[1].running.manager).toBe("1");
  });

  test("a value that clashes with another field is that formula's fault alone", () => {
    const orders = [{...buy("1000", "=start"), every: "month", until: "2024-06-16"}, buy("=extra")];
    const changed = withNames(parseNotebook(fileOf({start: "2024-01-16", extra: "5"}, {orders})), {
      start: "2025-01-16",
      extra: "7",
    });
    expect(codes(changed)).toEqual({"orders.0.date": "before-start"});
    expect(changed.scenario.orders).toMatchObject([{date: "2024-01-16"}, {amount: "7"}]);
    expect(recompute(changed)).toBe(changed);
  });

  test.each([undefined, 0, 1])("results are those of simulate, with account %s", (account) => {
    const orders = [buy("360000"), {type: "sell", date: "2025-01-15", units: "2"}];
    const {evaluate} = computeNotebook(parseNotebook(fileOf({}, {orders, account})));
    for (const [i, result] of simulate(scenarioOf({orders, account})).holdings.entries()) {
      const read = (name) => Number(evaluate(`=${name}("${["Sber", "BCS"][i]}")`));
      expect(["back", "cost", "tax", "units", "return"].map(read)).toEqual(
        [back(result), result.costs.total, result.costs.tax, result.units, result.xirr].map(Number),
      );
    }
    expect(problemsOf(() => evaluate("=back(3)"))[0].code).toBe("no-such-holding");
    expect(problemsOf(() => evaluate('=back("b")'))[0].code).toBe("several-holdings");
  });

  test("renaming mends every use, and no prose", () => {
    const fileWith = (name) => {
      const range = {name, from: `=${name}/2`, to: "9"};
      const blocks = [
        {id: "a", type: "sheet"},
        {id: "b", type: "text", text: `salary: {=${name}*2}`},
        {id: "c", type: "what-if", formula: `=${name}`, rows: {...range, steps: 2}},
        {id: "d", type: "goal", formula: `=${name}`, target: `=${name}`, ...range},
        {id: "e", type: "question", text: `{=${name}}?`, answer: `=${name}`, solution: `{=${name}}`},
      ];
      const cells = {
        date: "",
        type: "buy",
        amount: `=${name}+missing`,
        units: "",
        every: "",
        until: "",
        unread: ["amount"],
      };
      return parseNotebook(
        fileOf(
          {[name]: "100", salary_2: `=${name}+1`},
          {orders: [buy(`=${name}+salary_2`)]},
          {blocks, drafts: [{at: 1, cells}]},
        ),
      );
    };
    expect(renameName(fileWith("salary"), "salary", "оклад")).toEqual(fileWith("оклад"));
    expect(() => renameName(fileWith("salary"), "salary", "SALARY_2")).toThrow("twice");
    expect(() => renameName(fileWith("salary"), "salary", "a b")).toThrow("cannot be a name");
  });
});

describe("what if", () => {
  const parts = (amount, percent, end = "2026-02-02") => ({
    orders: [buy(amount)],
    market: {kind: "growth", percent},
    end,
  });
  const notebook = parseNotebook(
    fileOf({pot: "1000", growth: "10", last: "2026-02-02"}, parts("=pot", "=growth", "=last")),
  );
  const backOf = (...given) => back(simulate(scenarioOf({...parts(...given), holdings: [SBER]})).holdings[0]);

  test("a cell equals simulate with its values, and is empty where they are impossible", () => {
    const {rows, columns, cells} = whatIf(notebook, {
      formula: "=back(1)",
      rows: {name: "pot", from: "0", to: "300000", steps: 4},
      columns: {name: "growth", from: "-5", to: "20", steps: 3},
    });
    expect([rows, columns]).toEqual([
      ["0", "100000", "200000", "300000"],
      ["-5", "7.5", "20"],
    ]);
    expect(cells[0]).toEqual([null, null, null]);
    expect(cells.slice(1).map((line) => line.map(Number))).toEqual(
      rows.slice(1).map((pot) => columns.map((growth) => backOf(pot, growth))),
    );
  });

  test("goal seek finds the kopeck and the day that brute force finds", () => {
    const target = backOf("50000.37", "10");
    const found = seekGoal(notebook, {formula: "=back(1)", target: `${target}`, name: "pot", from: "0", to: "900000"});
    const kopecks = Array.from({length: 60}, (_, i) => (50000 + i / 100).toFixed(2));
    expect(Number(found.value)).toBe(Number(kopecks.find((pot) => backOf(pot, "10") >= target)));
    const days = Array.from({length: 90}, (_, i) => new Date(Date.UTC(2025, 2, 1 + i)).toISOString().slice(0, 10));
    const large = withNames(notebook, {pot: "100000"});
    const goal = {
      formula: "=back(1)",
      target: `${backOf("100000", "10", days[50]) - 1}`,
      name: "last",
      from: days[0],
      to: days[89],
    };
    expect(seekGoal(large, goal).value).toBe(days.find((day) => backOf("100000", "10", day) >= Number(goal.target)));
    expect(seekGoal(large, {...goal, target: "1"})).toBeNull();
  });
});
