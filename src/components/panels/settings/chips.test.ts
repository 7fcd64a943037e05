import {planOrders} from "fundcost";
import {parsePlainNotebook} from "fundcost/notebook";
import {expect, test} from "vitest";
import {language} from "../../../i18n/language.js";
import {navPathText} from "../../../i18n/paths.js";
import {blankNotebook, defaultPlan} from "../../document/blank.js";
import {chipsOf} from "./chips.js";

language.value = "en";

const blank = blankNotebook();
const {holdings, investor} = blank.scenario;
const changed = (parts, more = {}) => parsePlainNotebook({...blank, ...more, scenario: {...blank.scenario, ...parts}});
const texts = (...given) => chipsOf(changed(...given)).map(({text}) => text);
const first = (parts) => ({holdings: holdings.with(0, {...holdings[0], ...parts})});
const planned = (parts) => ({orders: planOrders({...defaultPlan(), ...parts})});
const points = [
  ["2020-01-10", "100"],
  ["2021-01-11", "120"],
];
const history = {kind: "table", label: "index.csv", points};

test("a new document has no chips", () => expect(texts({})).toEqual([]));

test.each([
  [planned({rise: "5"}), "Rises 5% a year"],
  [planned({start: "2024-01-16"}), "From 16 Jan 2024"],
  [{end: "2090-01-16"}, "Valued on 16 Jan 2090"],
  [{inflation: "4"}, "In today's money, inflation 4%"],
  [{deposit: {percent: "12"}}, "Deposit at 12%"],
  [{deposit: undefined}, "No deposit"],
  [{fees: undefined}, "Expenses at the ceilings"],
  [{investor: {...investor, person: "company"}}, "Company"],
  [{investor: {...investor, resident: false}}, "Non-resident"],
  [{investor: {...investor, qualified: true}}, "Qualified investor"],
  [{processing: "slowest"}, "Slowest processing"],
  [{taxRates: {belarus: "9"}}, "Your own tax figures"],
  [first({running: {manager: "1"}}), "Funds with their own settings: 1"],
  [first({prices: history}), "index.csv, 10 Jan 2020 – 11 Jan 2021"],
  [{usdRub: {...blank.scenario.usdRub, percent: "8"}}, "Dollar: 8% a year"],
])("a setting that is out of sight has a chip: %#", (parts, text) => {
  expect(texts(parts)).toEqual([expect.stringContaining(text)]);
});

test("another broker has a chip", () => {
  expect(texts({}, {broker: {percent: "1", spread: "0"}})).toEqual(["Broker 1%, spread 0%"]);
});

test("the wording of the NAV path is true of the funds that it is asked about", () => {
  const {scenario} = changed(first({prices: history}));
  expect(navPathText(blank.scenario)).toBe("NAV path: steady 10% a year");
  expect(navPathText(scenario)).toBe("NAV path: steady 10% a year, except where a fund has its own");
  expect(navPathText(scenario, 0)).toBe("NAV path: index.csv, 10 Jan 2020 – 11 Jan 2021");
  expect(navPathText(scenario, 1)).toBe("NAV path: steady 10% a year");
});
