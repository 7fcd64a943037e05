import {funds, getFund, planOf} from "fundcost";
import {openSheets} from "fundcost/files";
import {figureAt} from "fundcost/notebook";
import * as documents from "../../src/components/document/documents.js";
import {chooseTax, chosenIis, editIis} from "../../src/components/document/iis.js";
import {rename, setFormula, setName} from "../../src/components/document/model.js";
import {change, documentId, notebook} from "../../src/components/document/open.js";
import {deleteFund, ownFunds} from "../../src/components/document/own-funds.js";
import {select} from "../../src/components/document/plan.js";
import {edit, editHolding, removeHoldings, scenario} from "../../src/components/document/scenario.js";
import {withFormula} from "../../src/components/kit/ui/field-formula.js";
import * as designer from "../../src/components/pages/designer/state.js";
import * as variants from "../../src/components/pages/designer/variants.js";
import {importPositions} from "../../src/components/pages/inside/assets/import.js";
import {BackToExample, EXAMPLE, examplePortfolio} from "../../src/components/pages/inside/example.js";
import {showFund} from "../../src/components/pages/inside/show-fund.js";
import {unsettle} from "../../src/components/pages/listed-fund/settle.js";
import {addBlock} from "../../src/components/pages/notebook/blocks/add.js";
import {blockList, editBlock, moveBlock, removeBlock} from "../../src/components/pages/notebook/blocks/state.js";
import {applyHistory, applyPlan, applyPrices} from "../../src/components/panels/import/apply.js";
import {openReceived} from "../../src/components/panels/import/open-received.js";
import {PRESETS, presetPoints} from "../../src/components/panels/paths/presets.js";
import {setPath} from "../../src/components/panels/paths/target.js";
import {changePlan} from "../../src/components/panels/settings/plan-formulas.js";
import {switchKind} from "../../src/components/panels/settings/switch-kind.js";
import {CurrencySwitch, RealSwitch} from "../../src/components/panels/settings/switches.js";
import * as sheet from "../../src/components/panels/sheet/actions.js";
import {fillDates, fillDown, sortBy} from "../../src/components/panels/sheet/fill.js";
import {currentRows} from "../../src/components/panels/sheet/rows.js";
import {sayKind} from "../../src/components/panels/showcase/kind-question.js";
import {buy, growth, sell} from "./scenarios.js";

const NAMES = ["pay", "Pay", "взнос", "day", "constructor", "valueOf", "two words"];
const SUMS = ["5000", "50к", "1 000,50", "", "soon", "-1", "$70"];
const FORMULAS = ["=100000*2", "=5000*3", "=10000/3", "=pay", "=pay/7", "=ABOVE()+1", "=1/0", "=back(2)/10", "=("];
const PERCENTS = ["1", "0.50", "12", "0", undefined, "1000000"];
const DAYS = ["2026-04-01", "2027-01-31", "2024-02-29"];
const TEXTS = ["Mine", " padded ", "=1+1", "It gives {=back(2)} and {=pay}", ""];
const POINTS = [
  ["2020-01-10", "100"],
  ["2024-06-03", "131.50"],
  ["2033-01-10", "210"],
];
export const COLUMNS = ["date", "type", "amount", "units"].map((typed) => ({id: typed, typed}));

const rows = () => [...currentRows.peek().keys()];
const rowOrNext = () => [...rows(), rows().length];
const places = () => [...scenario.peek().holdings.keys()];
const names = () => Object.keys(notebook.peek().names ?? {});
const pathsIn = (value, path = []) =>
  value && typeof value === "object"
    ? Object.entries(value).flatMap(([key, part]) => (key === "fund" ? [] : pathsIn(part, [...path, key])))
    : [path.join(".")];
const withPlan = (act) => planOf(scenario.peek().orders) && act(planOf(scenario.peek().orders));
const withOne = (one, act) => one !== undefined && act(one);

/**
 * Every kind of edit that a page makes, by the page's own function. Where a control only hands its value to `edit` or
 * `change`, the same call is made here. `pick` chooses one item of a list.
 */
export const EDITS = {
  "type a sum": (pick) => sheet.typeInto(pick(rowOrNext()), pick(["amount", "units", "statedCash"]), pick(SUMS)),
  "type a formula": (pick) => sheet.typeInto(pick(rowOrNext()), "amount", pick(FORMULAS)),
  "type a date": (pick) =>
    sheet.typeInto(pick(rowOrNext()), pick(["date", "until"]), pick([...DAYS, "=day", "=EDATE(ABOVE(),1)", "31.02"])),
  "type a kind": (pick) =>
    sheet.typeInto(
      pick(rowOrNext()),
      ...pick([
        ["type", "Sell"],
        ["type", "Buy"],
        ["every", "month"],
        ["every", ""],
      ]),
    ),
  "add a row": (pick) => sheet.addRow(pick(rows()) ?? -1),
  "copy a row": (pick) => withOne(pick(rows()), (at) => sheet.duplicateRows([at])),
  "delete rows": (pick) => sheet.deleteRows([pick(rows()), pick(rows())]),
  "clear cells": (pick) => sheet.clearCells([pick(rows())], [pick(COLUMNS).typed]),
  "fill down": (pick) => fillDown(rows().slice(pick([0, 1])), [pick(COLUMNS).typed]),
  "fill dates": () => fillDates(rows(), "date"),
  sort: (pick) => sortBy({}, pick(COLUMNS)),
  paste: (pick) =>
    sheet.typeOver(
      DAYS.map((day) => [day, "Buy", pick([...SUMS, ...FORMULAS])]),
      pick(rowOrNext()),
      COLUMNS,
    ),

  "set a name": (pick) => setName(pick([...NAMES, ...names()]), pick(["70000", "3", "", ...DAYS, ...FORMULAS])),
  "rename a name": (pick) => withOne(pick(names()), (name) => rename(name, pick(NAMES))),
  "remove a name": (pick) => withOne(pick(blockList.peek().filter(({type}) => type === "name")), removeBlock),
  "give a field a formula": (pick) =>
    withFormula("inflation", {value: scenario.peek().inflation, onChange: (inflation) => edit({inflation})}).onChange(
      pick(["=2*2", "=10/3", "=pay/10000", "7"]),
    ),
  "put a formula behind any figure": (pick) => {
    const path = pick(pathsIn(scenario.peek()).filter((one) => figureAt(scenario.peek(), one)));
    const value = figureAt(scenario.peek(), path ?? "");
    if (value) setFormula(path, /^\d{4}-/.test(value) ? `=DATE(${value.replaceAll("-", ",")})` : `=${value}*1`);
  },
  "set or drop a formula": (pick) =>
    setFormula(
      pick(["market.percent", "market.points.1.1", "holdings.1.running.manager", "deposit.percent", "book.start"]),
      pick(["=1+1", "=pay", "=day", undefined]),
    ),

  "add a block": (pick) =>
    addBlock(pick(["name", "text", "result", "what-if", "goal", "question"]), pick([...blockList.peek().keys()])),
  "edit a block": (pick) => {
    const block = pick(blockList.peek());
    const parts = {
      name: {unit: pick(["%", undefined]), slider: pick([{min: "0", max: "=pay", step: "1"}, undefined])},
      text: {text: pick(TEXTS)},
      result: {view: pick(["cards", "lots"])},
      "what-if": {formula: pick(FORMULAS), columns: pick([block.rows, undefined])},
      goal: {target: pick(FORMULAS)},
      question: {answer: pick(FORMULAS), hint: pick(TEXTS) || undefined},
    };
    editBlock(block, parts[block.type] ?? {});
  },
  "move a block": (pick) => moveBlock(pick(blockList.peek()), pick([-1, 1])),
  "remove a block": (pick) => removeBlock(pick(blockList.peek())),

  "change the plan": (pick) =>
    withPlan((plan) =>
      changePlan({...plan, ...pick([{months: 1}, {months: 18}, {topUp: "0"}, {start: pick(DAYS)}, {rise: "5"}])}),
    ),
  "give the plan a formula": (pick) =>
    withPlan((plan) =>
      changePlan({...plan, amount: "200000", months: 12}, {}, pick([{amount: "=100000*2"}, {months: "=6*2"}])),
    ),
  "switch the kind of plan": (pick) => withPlan((plan) => switchKind(plan, pick(["save", "reach", "live"]))),
  "switch the currency": () => CurrencySwitch().props.onChange(scenario.peek().currency === "RUB" ? "USD" : "RUB"),
  "switch inflation": () => RealSwitch().props.onChange(scenario.peek().inflation === undefined),
  "switch the tax": (pick) => chooseTax(pick(["iis", "iis", "auto", "none"])),
  "change the ИИС": (pick) => {
    if (!chosenIis.peek()) chooseTax("iis");
    editIis(pick([{salary: pick(["3000000", "0"])}, {opened: pick([...DAYS, undefined])}, {keyRate: pick(PERCENTS)}]));
  },
  "change a setting": (pick) =>
    edit(
      pick([
        {tax: pick(["auto", "none"])},
        {fees: pick(["typical", undefined])},
        {end: pick([...DAYS, undefined])},
        {deposit: pick([{percent: "8", allowance: "160000"}, undefined])},
        {taxRates: {company: pick(PERCENTS)}},
        {investor: {...scenario.peek().investor, person: pick(["company", "individual"])}},
        {account: pick([...places(), undefined])},
      ]),
    ),
  "change the risk or the broker": (pick) =>
    change(
      pick([
        {risk: {seed: pick([1, 2])}},
        {risk: {model: "past", history: {points: [["2020-01-09", pick(["100", "101.5"])]], pricesOf: "sber-balanced"}}},
        {broker: {percent: "0.1", spread: pick(["0", "0.2"])}},
      ]),
    ),
  "settle a fund's lines": (pick) =>
    change({settled: {...notebook.peek().settled, [pick(["0123", "77"])]: {lines: ["?"], answers: {entry: "ignore"}}}}),
  "unsettle them": (pick) => unsettle(pick(["0123", "77"])),
  "say what a fund holds": (pick) => sayKind(pick(["0123", "77"]), pick(["shares", "bonds", "unknown"])),
  "rename the document": (pick) => documents.rename(documentId.peek(), pick(TEXTS)),

  "add a holding": (pick) => edit({holdings: [...scenario.peek().holdings, {fund: pick(funds).id, channel: "agent"}]}),
  "edit a holding": (pick) => {
    const place = pick(places());
    const {channels} = getFund(scenario.peek().holdings[place].fund);
    editHolding(
      place,
      pick([
        {channel: pick(channels).id, exitChannel: pick([...channels, {}]).id},
        {label: pick(TEXTS) || undefined},
        {running: {manager: pick(PERCENTS)}},
        {charges: {[`exit:${channels[0].id}:0`]: pick(PERCENTS)}},
        {sister: pick([{startPrice: "1500"}, undefined])},
      ]),
    );
  },
  "remove a holding": (pick) => withOne(pick(places()), (place) => removeHoldings((_, i) => i === place)),
  "show a holding": (pick) => select(pick(places())),

  "set a path": (pick) => {
    const preset = pick(PRESETS);
    const curve = {kind: "curve", preset, points: presetPoints(preset, scenario.peek().orders, 100)};
    setPath(pick(["all", "usdRub", pick(places())]), pick([curve, growth("7"), undefined]));
  },
  "import a statement": (pick) => applyPlan({orders: [buy(DAYS[2], "90000"), sell(DAYS[0])]}, pick([true, false])),
  "import prices": (pick) =>
    applyPrices(POINTS, "prices.csv", pick(places()), {movePlan: pick([true, false]), withTax: pick([true, false])}),
  "import a history": (pick) =>
    applyHistory(POINTS, "index.csv", pick(["all", "usdRub", 0]), {replay: pick([true, false]), currency: "RUB"}),
  "import a fund": (pick) => openReceived(JSON.stringify({...pick(funds), id: pick(["own-a", "own-b"])}), "fund.json"),
  "delete an own fund": (pick) => withOne(pick(ownFunds()), ({id}) => deleteFund(id)),

  "edit a draft": (pick) =>
    designer.change(
      pick([
        (fund) => Object.assign(fund, {shortName: {en: pick(TEXTS), ru: "Мой"}}),
        (fund) => Object.assign(fund.channels[0].exit.tiers[0], {percent: pick(["1", "0.50", "", "200"])}),
        (fund) => fund.channels[0].exit.tiers.push({from: pick([0, 2000]), percent: "0"}),
        (fund) => fund.channels.length > 1 && fund.channels.shift(),
        (fund) => Object.assign(fund, {kind: "exchange-traded"}),
      ]),
    ),
  "add a variant": () => variants.hasRoom() && variants.addVariant(),
  "choose a variant": (pick) => variants.edit(pick([...designer.drafts.peek().keys()])),
  "delete a variant": () => variants.deleteVariant(),
  "start a variant again": (pick) => variants.startAgain(pick(funds)),
  "open an own fund": (pick) => withOne(pick(ownFunds()), variants.openFund),
  "choose the baseline": (pick) => designer.update({baseline: pick([...designer.drafts.peek(), funds[0], {}]).id}),
  "change the clients": (pick) =>
    designer.changeClients(pick([{start: pick(DAYS)}, {segments: designer.design.peek().clients.segments.slice(1)}])),

  "look inside a fund": (pick) => showFund(pick(funds)),
  "edit the books": (pick) => {
    const {book = EXAMPLE.book, valuation = EXAMPLE.valuation} = scenario.peek();
    edit(
      pick([
        {book: {...book, entries: book.entries.slice(0, -1)}},
        {valuation: {...valuation, units: pick(["900", "1000.5"])}},
      ]),
    );
  },
  "edit the portfolio": () => {
    const {portfolio = examplePortfolio()} = scenario.peek();
    edit({portfolio: {...portfolio, positions: portfolio.positions.slice(1)}});
  },
  "import positions": async (pick) =>
    importPositions(
      await openSheets(`name,issuer,class,value\nShare,Issuer,ru-share,${pick(["100", "250.5"])}\n`),
      DAYS[0],
    ),
  "edit a worked case": (pick) =>
    edit(
      pick([{cases: {...scenario.peek().cases, grounds: {date: pick(DAYS)}}}, {journey: {amounts: {RUB: "70000"}}}]),
    ),
  "go back to an example": (pick) => BackToExample({part: pick(["book", "valuation", "portfolio"])}).props.onClick(),
};
