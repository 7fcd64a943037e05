import type {Deal, Order, Scenario} from "fundcost";
import type {OutputCell, OutputRows} from "fundcost/files";
import {common} from "../../../i18n/common.js";
import {exported} from "../../../i18n/exported.js";
import {typedColumns} from "../../../i18n/notebook.js";
import {orderTypes} from "../../../i18n/order-types.js";
import {dealNotes, refusalText} from "../../../i18n/outcomes.js";
import {orderHeadings, origins} from "../../../i18n/statement.js";
import {figures} from "../../../i18n/steps.js";
import {columnsOf} from "../../kit/columns.js";
import {changesOf} from "../../kit/explain/changed-terms.js";
import {extrasOf} from "../../kit/explain/extras.js";
import type {Outcome} from "../../kit/explain/outcome.js";
import {refundFlows} from "../../kit/explain/refunds.js";
import {shownText} from "../sheet/cells.js";
import {fieldOf, toCells} from "../sheet/kinds.js";
import {STATED, type StatedField} from "../sheet/typed-fields.js";
import {asDate, asNumber, asTyped, fixed, valuesOnly} from "./export-cells.js";
import type {Live} from "./model-sheet.js";

/** The order behind a deal, as it was entered, so that the file reads back as the same orders. */
export function orderCells(order: Order, place: number, live: Live): OutputCell[] {
  const cells = toCells(order);
  const stated: Partial<Record<(typeof STATED)[StatedField], string | undefined>> =
    ("stated" in order && order.stated) || {};
  const typed = (field: string, cell: OutputCell) => live(`orders.${place}.${field}`, cell);
  return [
    asNumber(place + 1),
    typed(fieldOf(cells, "amount"), asTyped(cells.amount)),
    /^[\d.]+$/.test(cells.units) ? typed(fieldOf(cells, "units"), asTyped(cells.units)) : shownText(cells, "units"),
    shownText(cells, "every"),
    typed("until", asDate(order.until)),
    ...Object.values(STATED).map((field) => typed(`stated.${field}`, asTyped(stated[field]))),
    ...(cells.course ? [shownText(cells, "course")] : []),
  ];
}

const DEAL_CELLS = 12;
const CASH_CELL = 8;

function originText({holdings, account = -1}: Scenario): string {
  const column = columnsOf(holdings)[account];
  return column
    ? origins.account({name: column.name, fund: column.fund.id, channel: column.holding.channel})
    : origins.plan();
}

/** A row for each deal, for each order that led to none, and for each of an ИИС's refunds and repayments. */
export function dealRows(
  {column: {fund, holding}, totals, currency, result}: Outcome,
  scenario: Scenario,
  live = valuesOnly,
): OutputRows {
  const changes = changesOf({fund, holding}).map(({text}) => text);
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
            [...deal.notes.map((note) => dealNotes[note]()), ...extrasOf(deal, currency), ...changes].join(" "),
          ];
  const origin = originText(scenario);
  const row = (date: OutputCell, type: string, deal: Deal | undefined): OutputCell[] => {
    const outcome = deal ? cells(deal) : [origins.noDeal()];
    return [date, type, ...Array.from({length: DEAL_CELLS}, (_, i) => fixed(outcome[i])), origin];
  };
  const unordered = (result.payouts?.deals ?? []).map((deal) => ({
    date: deal.date,
    cells: row(fixed(asDate(deal.date)), orderTypes[deal.type](), deal),
  }));
  const ordered = scenario.orders.flatMap((order, place) => {
    const [type, typed] = [shownText(toCells(order), "type"), orderCells(order, place, live)];
    return (totals?.get(place)?.deals ?? [undefined]).map((deal, i) => {
      // An order is read back from its first row, and a deal whose money came late has a later date.
      const date = i && deal ? deal.date : order.date;
      const day = i ? fixed(asDate(date)) : live(`orders.${place}.date`, asDate(date));
      return {date, cells: [...row(day, type, deal), ...typed]};
    });
  });
  const refunds = (result.iis ? refundFlows(result.iis) : []).map(({date, name, amount}) => {
    const outcome = Array.from({length: DEAL_CELLS}, (_, i) => (i === CASH_CELL ? fixed(asNumber(amount)) : undefined));
    return {date, cells: [fixed(asDate(date)), name, ...outcome, origin]};
  });
  return [...unordered, ...ordered, ...refunds].sort((a, b) => a.date.localeCompare(b.date)).map((one) => one.cells);
}

export const dealHeadings = ({currency, orders}: Scenario) => [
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
