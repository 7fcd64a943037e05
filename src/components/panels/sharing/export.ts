import {
  type Deal,
  defaultRates,
  type Order,
  RUNNING_FEES,
  type Scenario,
  simulateDeposit,
  totalRunning,
} from "fundcost";
import type {Weighed, Weighing} from "fundcost/analysis";
import {type OutputCell, type OutputRows, writeDelimited, writeWorkbook} from "fundcost/files";
import {sharedAssumptions} from "../../../i18n/assumptions.js";
import {accounts, common, costLines, runningFees, speeds} from "../../../i18n/common.js";
import {compare} from "../../../i18n/compare.js";
import {date, percent} from "../../../i18n/format.js";
import {exported} from "../../../i18n/keep.js";
import {language, local} from "../../../i18n/language.js";
import {typedColumns} from "../../../i18n/notebook.js";
import {orderTypes} from "../../../i18n/order-types.js";
import {channelName, dealNotes, refusalText, warningTexts} from "../../../i18n/outcomes.js";
import {pathText} from "../../../i18n/paths.js";
import {feeLevels, plans} from "../../../i18n/plans.js";
import {persons, settings} from "../../../i18n/settings.js";
import {orderHeadings, origins} from "../../../i18n/statement.js";
import {figures} from "../../../i18n/steps.js";
import {modelSheet} from "../../../i18n/templates.js";
import {termNames, terms} from "../../../i18n/terms.js";
import {formulasAfter} from "../../document/formulas.js";
import {notebook} from "../../document/open.js";
import {columnsOf} from "../../kit/columns.js";
import {download} from "../../kit/download.js";
import {assumedOf, extrasOf} from "../../kit/explain/extras.js";
import {COST_LINES, type Outcome} from "../../kit/explain/outcome.js";
import {shownText} from "../sheet/cells.js";
import {fieldOf, toCells} from "../sheet/kinds.js";
import {readingsIn} from "../terms/readings.js";
import type {Live} from "./model-sheet.js";

const asNumber = (number: string | number | null | undefined): OutputCell =>
  number === undefined || number === null ? undefined : {number};
/** A spreadsheet's number keeps 15 digits, so a longer figure of an order goes as text. */
const asTyped = (figure: string | undefined): OutputCell =>
  figure && figure.replace(".", "").replace(/^0+|0+$/g, "").length > 15
    ? figure.replace(".", language.value === "ru" ? "," : ".")
    : asNumber(figure || undefined);
const asDate = (date: string | undefined): OutputCell => (date ? {date} : undefined);
const valuesOnly: Live = (_, cell) => cell;

/** The order behind a deal, as it was entered, so that the file reads back as the same orders. */
function orderCells(order: Order, place: number, live: Live): OutputCell[] {
  const cells = toCells(order);
  const stated: Partial<Record<"units" | "price" | "cash" | "tax", string | undefined>> =
    ("stated" in order && order.stated) || {};
  const typed = (field: string, cell: OutputCell) => live(`orders.${place}.${field}`, cell);
  return [
    asNumber(place + 1),
    typed(fieldOf(cells, "amount"), asTyped(cells.amount)),
    /^[\d.]+$/.test(cells.units) ? typed(fieldOf(cells, "units"), asTyped(cells.units)) : shownText(cells, "units"),
    shownText(cells, "every"),
    typed("until", asDate(order.until)),
    ...(["units", "price", "cash", "tax"] as const).map((field) => typed(`stated.${field}`, asTyped(stated[field]))),
    ...(cells.course ? [shownText(cells, "course")] : []),
  ];
}

const accountFirst = <T>(items: readonly T[], {account}: Scenario): T[] => [
  ...items.filter((_, i) => i === account),
  ...items.filter((_, i) => i !== account),
];

const DEAL_CELLS = 12;

function originText({holdings, account = -1}: Scenario): string {
  const column = columnsOf(holdings)[account];
  return column
    ? origins.account({name: column.name, fund: column.fund.id, channel: column.holding.channel})
    : origins.plan();
}

/** A row for each deal, and for each order that led to none. */
function dealRows(
  {column: {fund}, totals, currency, result}: Outcome,
  scenario: Scenario,
  live = valuesOnly,
): OutputRows {
  const cells = (deal: Deal): OutputCell[] =>
    deal.status === "refused"
      ? [refusalText(deal, fund, currency), ...Array<undefined>(9), fund.currency]
      : deal.status === "noted"
        ? [exported.done(), ...Array<undefined>(8), asNumber(deal.balance), fund.currency]
        : [
            exported.done(),
            ...[deal.priceDate, deal.entryDate, deal.paidDate].map(asDate),
            ...[deal.price, deal.units, deal.charge, deal.tax, deal.cash, deal.balance].map(asNumber),
            fund.currency,
            [...deal.notes.map((note) => dealNotes[note]()), ...extrasOf(deal, currency)].join(" "),
          ];
  const origin = originText(scenario);
  const row = (date: OutputCell, type: string, deal: Deal | undefined): OutputCell[] => {
    const outcome = deal ? cells(deal) : [origins.noDeal()];
    return [date, type, ...Array.from({length: DEAL_CELLS}, (_, i) => outcome[i]), origin];
  };
  const unordered = (result.payouts?.deals ?? []).map((deal) => ({
    date: deal.date,
    cells: row(asDate(deal.date), orderTypes[deal.type](), deal),
  }));
  const ordered = scenario.orders.flatMap((order, place) => {
    const [type, typed] = [shownText(toCells(order), "type"), orderCells(order, place, live)];
    return (totals?.get(place)?.deals ?? [undefined]).map((deal, i) => {
      // An order is read back from its first row, and a deal whose money came late has a later date.
      const date = i && deal ? deal.date : order.date;
      return {date, cells: [...row(live(`orders.${place}.date`, asDate(date)), type, deal), ...typed]};
    });
  });
  return [...unordered, ...ordered].sort((a, b) => a.date.localeCompare(b.date)).map((one) => one.cells);
}

const dealHeadings = ({currency, orders}: Scenario) => [
  common.date(),
  exported.order(),
  exported.status(),
  figures.priceDate(),
  figures.entryDate(),
  figures.paidDate(),
  figures.price(),
  figures.units(),
  figures.charge(),
  `${figures.tax()}, ${currency}`,
  `${figures.cash()}, ${currency}`,
  exported.balance(),
  exported.fundCurrency(),
  exported.note(),
  origins.heading(),
  ...Object.values(orderHeadings).map((heading) => heading()),
  ...(orders.some((order) => toCells(order).course) ? [typedColumns.course()] : []),
];

function summaryRows(outcomes: readonly Outcome[], scenario: Scenario, weighing: Weighing): OutputRows {
  const deposit = simulateDeposit(scenario);
  const row = (
    name: string,
    cell: (outcome: Outcome, weighed: Weighed | undefined) => OutputCell,
    last?: OutputCell,
  ) => [name, ...outcomes.map((outcome, i) => cell(outcome, weighing.holdings[i])), ...(deposit ? [last] : [])];
  const inPercent = (rate: number | null | undefined) =>
    asNumber(typeof rate === "number" ? (rate * 100).toFixed(4) : null);
  const status = ({rank, unranked}: Outcome["standing"]) =>
    rank ? compare.rank({rank}) : unranked?.code === "not-open" ? common.qualifiedOnly() : compare.unranked();
  const real = (name: string) => `${name}, ${plans.inTodays()}`;
  const withInflation = (name: string) => (scenario.inflation === undefined ? name : real(name));
  return [
    row(scenario.currency, ({column}) => column.name, deposit && plans.depositAt({percent: percent(deposit.percent)})),
    row(exported.status(), ({standing}) => status(standing)),
    row(common.paidIn(), ({result}) => asNumber(result.paid), asNumber(deposit?.paid)),
    row(common.moneyBack(), ({standing}) => asNumber(standing.moneyBack), asNumber(deposit?.moneyBack)),
    ...COST_LINES.map((line) =>
      row(
        costLines[line](),
        ({result}) => asNumber(result.costs[line]),
        asNumber(line === "tax" ? deposit?.tax : null),
      ),
    ),
    row(common.totalCost(), ({result}) => asNumber(result.costs.total)),
    row(exported.inPercent({name: common.yearlyCost()}), ({result}) => inPercent(result.reductionInYield)),
    row(
      exported.inPercent({name: common.yearlyReturn()}),
      ({result}) => inPercent(result.xirr),
      inPercent(deposit?.xirr),
    ),
    row(withInflation(plans.leastCost()), (_, weighed) => asNumber(weighed?.costs.least)),
    row(withInflation(plans.mostCost()), (_, weighed) => asNumber(weighed?.costs.most)),
    row(real(common.moneyBack()), ({result}) => asNumber(result.real?.moneyBack), asNumber(deposit?.real?.moneyBack)),
    row(
      exported.inPercent({name: real(common.yearlyReturn())}),
      ({result}) => inPercent(result.real?.xirr),
      inPercent(deposit?.real?.xirr),
    ),
    row(exported.inPercent({name: plans.matchName()}), (_, weighed) => asNumber(weighed?.match)),
    row(plans.paymentName(), (_, weighed) => asNumber(weighed?.payment), asNumber(weighing.deposit?.payment)),
    row(plans.runsOut(), ({result}) => asDate(result.runsOut), asDate(deposit?.runsOut)),
    row(plans.drawName(), (_, weighed) => asNumber(weighed?.draw), asNumber(weighing.deposit?.draw)),
  ].filter((cells) => cells.slice(1).some((cell) => cell !== undefined));
}

function assumptionRows(
  outcomes: readonly Outcome[],
  {investor, processing, tax, market, usdRub, fees = "ceilings", inflation, target}: Scenario,
  live = valuesOnly,
): OutputRows {
  const flag = (value: boolean) => (value ? exported.yes() : exported.no());
  const general: OutputCell[][] = [
    [settings.person(), persons[investor.person]()],
    [settings.account(), accounts[investor.account]()],
    [settings.resident(), flag(investor.resident)],
    [settings.qualified(), flag(investor.qualified)],
    [settings.processing(), speeds[processing]()],
    [figures.tax(), flag(tax === "auto")],
    [settings.market(), market && pathText(market)],
    [settings.usdRub(), usdRub && pathText(usdRub)],
    [plans.fees(), fees === "typical" ? local(defaultRates.expenses.source) : feeLevels[fees]()],
    ...(inflation === undefined
      ? []
      : [[exported.inPercent({name: plans.inflation()}), live("inflation", asNumber(inflation))]]),
    ...(target ? [[plans.target(), live("target", asNumber(target))]] : []),
    ...Object.values(sharedAssumptions).map((text) => [common.assumption(), text()]),
    [exported.note(), common.footer()],
  ];
  const ofFund = ({column: {fund, holding, own, index}, result, currency}: Outcome): OutputCell[][] => [
    [local(fund.name), own ? common.own() : common.edition({edition: fund.edition ?? ""})],
    [settings.channel(), channelName(fund, result.channel)],
    [settings.exitChannel(), channelName(fund, result.exitChannel)],
    [
      figures.price(),
      [
        compare[result.prices](),
        ...[holding.prices ?? holding.market].flatMap((path) => (path ? pathText(path) : [])),
      ].join(": "),
    ],
    ...RUNNING_FEES.map((fee) => [
      exported.inPercent({name: runningFees[fee]()}),
      live(`holdings.${index}.running.${fee}`, asNumber(result.running[fee])),
    ]),
    ...(result.runningChanges ?? []).map((rates) => [
      termNames.running(),
      terms.fromDate({date: date(rates.from), value: percent(totalRunning(rates))}),
    ]),
    ...assumedOf(result, currency).map((text) => [common.assumption(), text]),
    ...readingsIn(fund).map(({topic, clause, reading}) => [
      [common.assumption(), clause && common.clause({clause})].filter(Boolean).join(", "),
      `${topic}. ${local(reading)}`,
    ]),
  ];
  return [
    [common.fund(), exported.subject(), exported.value()],
    ...general.map((row) => ["", ...row]),
    ...outcomes.flatMap((outcome) =>
      [...ofFund(outcome), ...warningTexts(outcome).map((text) => [exported.note(), text])].map((row) => [
        outcome.column.name,
        ...row,
      ]),
    ),
  ];
}

/** As Excel in the reader's language expects it, with the mark that tells it the file is UTF-8. */
export async function exportCsv(outcomes: readonly Outcome[], scenario: Scenario): Promise<void> {
  const rows = accountFirst(outcomes, scenario).flatMap((outcome) =>
    dealRows(outcome, scenario).map((row) => [outcome.column.name, ...row]),
  );
  const text = await writeDelimited(
    [[common.fund(), ...dealHeadings(scenario)], ...rows],
    language.value === "ru" ? {separator: ";", decimalMark: ","} : {},
  );
  download("fundcost.csv", new Blob(["\uFEFF", text], {type: "text/csv"}));
}

export async function exportXlsx(all: readonly Outcome[], scenario: Scenario, weighed: Weighing): Promise<void> {
  const outcomes = accountFirst(all, scenario);
  const {names} = notebook.peek();
  // A value that the plan replaced, such as the payment that reaches a sum, no longer follows its formula.
  const formulas = formulasAfter(notebook.peek(), scenario);
  const model = Object.keys({...names, ...formulas}).length
    ? (await import("./model-sheet.js")).workbookModel({...notebook.peek(), scenario, formulas})
    : undefined;
  const weighing = {...weighed, holdings: accountFirst(weighed.holdings, scenario)};
  download(
    "fundcost.xlsx",
    await writeWorkbook([
      {name: exported.summary(), rows: summaryRows(outcomes, scenario, weighing)},
      ...outcomes.map((outcome) => ({
        name: outcome.column.name,
        rows: [dealHeadings(scenario), ...dealRows(outcome, scenario, model?.live)],
      })),
      ...(model ? [{name: modelSheet.title(), rows: model.rows}] : []),
      {name: exported.assumptions(), rows: assumptionRows(outcomes, scenario, model?.live)},
    ]),
  );
}
