import {getFund, planOf, planOrders} from "fundcost";
import {builtInCatalogue, ordinaryHolding} from "fundcost/catalogue";
import {beforeEach, expect, test} from "vitest";
import {blankNotebook, defaultPlan} from "./blank.js";
import {change, endStep, notebook, show, travel} from "./open.js";
import {broker, plan, select, selected, setBroker} from "./plan.js";
import {edit, removeHoldings, scenario} from "./scenario.js";

beforeEach(() => show({id: "", notebook: blankNotebook(), undo: [], redo: []}));

const traded = builtInCatalogue.funds.find(({fund}) => fund?.kind === "exchange-traded").fund;
const selectedFund = () => plan.value.holdings[selected.value].fund;
const drawing = (rise) => planOrders({...defaultPlan(), topUp: "0", draw: "3000", rise});

test.each([0, 3])("the selection stays on fund %i as others come, go and move", (place) => {
  select(place);
  const fund = selectedFund();
  edit({holdings: [ordinaryHolding(traded), ...scenario.value.holdings]});
  expect(selectedFund()).toBe(fund);
  edit({holdings: scenario.value.holdings.toReversed()});
  expect(selectedFund()).toBe(fund);
  removeHoldings((_, i) => i === 0);
  expect(selectedFund()).toBe(fund);
  removeHoldings((holding) => holding.fund === fund);
  expect(selected.value).toBe(0);
});

test("a new document starts on a rouble fund that anyone in Russia may hold", () => {
  expect(getFund(selectedFund())).toMatchObject({currency: "RUB", calendar: "RU", access: {qualifiedOnly: false}});
});

test("selecting another fund makes a new plan only when there is a sum to reach", () => {
  const saving = plan.value;
  select(2);
  expect(plan.value).toBe(saving);
  edit({target: "3000000"});
  const {amount} = plan.value.orders[1];
  select(0);
  expect(plan.value.orders[1].amount).not.toBe(amount);
  edit({target: undefined});
  expect(plan.value.orders).toEqual(saving.orders);
});

test("the broker is one setting, which refuses a bad figure and is undone in one step", () => {
  edit({holdings: [ordinaryHolding(traded)]});
  const usual = broker.value;
  endStep();
  expect(setBroker({percent: "-1"})).toBeTypeOf("string");
  setBroker({percent: "0.7"});
  expect([broker.value.percent, plan.value.holdings[0].broker.percent]).toEqual(["0.7", "0.7"]);
  travel("undo");
  expect([broker.value, plan.value.holdings[0].broker]).toEqual([usual, usual]);
});

test("withdrawals follow each change of inflation, even while set aside, unless they have a rise of their own", () => {
  edit({orders: drawing()});
  change({aside: {currency: "RUB", orders: drawing()}});
  for (const inflation of ["6", "0", "0.5", "12", undefined]) {
    edit({inflation});
    const rises = [plan.value, notebook.value.aside].map(({orders}) => planOf(orders).rise);
    expect(rises).toEqual(Array(2).fill(Number(inflation) ? inflation : undefined));
  }
  edit({orders: drawing("3")});
  edit({inflation: "8"});
  expect(plan.value.orders).toEqual(drawing("3"));
});
