import fc from "fast-check";
import {planOf, planOrders, simulate} from "fundcost";
import {iisBenefit} from "fundcost/analysis";
import {iisObstacle} from "fundcost/notebook";
import {beforeEach, expect, test} from "vitest";
import {buy, forAll, sell} from "../../../../test/support/scenarios.js";
import {blankNotebook, defaultPlan} from "../../document/blank.js";
import {chooseTax, chosenIis, editIis} from "../../document/iis.js";
import {endStep, notebook, show, travel} from "../../document/open.js";
import {plan, selected} from "../../document/plan.js";
import {edit, scenario} from "../../document/scenario.js";
import {PRESETS, presetPoints} from "../paths/presets.js";
import {changePlan} from "../settings/plan-formulas.js";
import {switchKind} from "../settings/switch-kind.js";
import {CurrencySwitch} from "../settings/switches.js";
import {contentsOf, planParts} from "../sharing/parts.js";
import {keepsItsSums, lengthen} from "./lengthen.js";

const TERMS = {salary: "3000000", usedElsewhere: "50000", keyRate: "9"};

function start() {
  show({id: "", notebook: blankNotebook(), undo: [], redo: []});
  chooseTax("iis");
  editIis(TERMS);
  endStep();
}
beforeEach(start);

const setInvestor = (parts) => edit({investor: {...scenario.value.investor, ...parts}});
const setKind = (kind) => switchKind(planOf(scenario.value.orders), kind);
const setStart = (day) => changePlan({...defaultPlan(), start: day});
const setCurrency = (currency) => CurrencySwitch().props.onChange(currency);

test.each(["none", "auto"])("switching the tax to %s and back loses nothing", (position) => {
  const before = notebook.value;
  chooseTax(position);
  expect([scenario.value.tax, scenario.value.iis, chosenIis.value]).toEqual([position, undefined, undefined]);
  edit({inflation: undefined});
  expect(scenario.value.iis).toBeUndefined();
  chooseTax("iis");
  expect(notebook.value).toEqual(before);
});

test.each([
  ["iis-needs-roubles", setCurrency, "USD", "RUB"],
  ["iis-needs-resident", setInvestor, {resident: false}, {resident: true}],
  ["iis-needs-resident", setInvestor, {person: "company"}, {person: "individual"}],
  ["iis-early-sale", setKind, "live", "save"],
  ["iis-too-old", setStart, "2023-05-10", "2026-05-12"],
])("an edit that meets %s is made, and the ИИС waits for the plan to allow it", (obstacle, set, there, back) => {
  expect(set(there)).toBeUndefined();
  expect([plan.value.iis, chosenIis.value]).toEqual([undefined, TERMS]);
  expect(iisObstacle(plan.value, TERMS)).toBe(obstacle);
  expect(simulate(plan.value).holdings).toHaveLength(5);
  travel("undo");
  expect(plan.value.iis).toEqual(TERMS);
  travel("redo");
  set(back);
  expect([plan.value.iis, notebook.value.iisAside]).toEqual([TERMS, undefined]);
});

test("orders that stay on the ИИС are never turned down by the ledger", () => {
  const day = fc.constantFrom("2026-02-10", "2026-06-10", "2027-02-10");
  const order = fc.oneof(
    day.map((date) => buy(date, "100000")),
    day.map((date) => sell(date)),
    day.map((date) => ({type: "sell", date, amount: "5000"})),
  );
  const seen = new Set();
  forAll(
    fc.uniqueArray(order, {minLength: 1, maxLength: 3, selector: ({date}) => date}),
    (orders) => {
      edit({orders});
      seen.add(!!plan.value.iis);
      expect(simulate(plan.value).holdings).toHaveLength(5);
    },
    40,
  );
  expect(seen.size).toBe(2);
});

test("the length that is offered keeps the refunds, and adds what it promised", () => {
  const promises = new Set();
  forAll(
    fc.record({
      day: fc.constantFrom("2026-01-31", "2026-12-28", "2027-01-11", "2028-02-29"),
      months: fc.constantFrom(1, 18, 48),
      topUp: fc.constantFrom("0", "15000"),
      preset: fc.constantFrom(undefined, undefined, PRESETS[0]),
      inflation: fc.constantFrom(undefined, "6"),
    }),
    ({day, months, topUp, preset, inflation}) => {
      start();
      const orders = planOrders({...defaultPlan(), start: day, months, topUp});
      edit({
        orders,
        inflation,
        ...(preset && {market: {kind: "curve", preset, points: presetPoints(preset, orders, 100)}}),
      });
      const {longer} = iisBenefit(plan.value, selected.value);
      const isPromised = keepsItsSums(plan.value, longer);
      expect(lengthen(longer)).toBeUndefined();
      const after = iisBenefit(plan.value, selected.value);
      expect([after.isEarly, planOf(plan.value.orders).months]).toEqual([false, longer.months]);
      if (isPromised) expect(after.adds).toBe(longer.adds);
      promises.add(isPromised);
    },
    20,
  );
  expect(promises.size).toBe(2);
});

test("a link says that it carries the salary, and carries none that is set aside", () => {
  expect(contentsOf({parts: planParts()}).join()).toMatch(/salary|зарплата/);
  chooseTax("auto");
  expect(JSON.stringify(planParts())).not.toContain(TERMS.salary);
});
