import {type Day, dayOf, LAST_DATE, toDay, toIso, yearOf} from "../../basics/day.js";
import {Dec, moneyText, sum} from "../../basics/decimal.js";
import {date} from "../../basics/fields.js";
import {fail, quoted} from "../../basics/problems.js";
import {record, validate} from "../../basics/validate.js";
import {funds} from "../../funds/built-in.js";
import type {Fund} from "../../funds/schema.js";
import type {DoneDeal} from "../../ledger/deal.js";
import type {Ledger} from "../../ledger/ledger.js";
import {kindOfPrices} from "../../market/unit-values.js";
import type {ValuationResult} from "../valuation/result.js";
import {hasValuationRules} from "../valuation/rules.js";
import {valuePortfolio} from "../valuation/value.js";
import {parseWholeScenario, type WholeScenario} from "../whole-scenario.js";
import {formsOf} from "./forms.js";
import {dealsOf, figureOf, isPurchase, isRedemption, ledgerOf, type Paper, paidFor, worth} from "./paper.js";

export interface Movement {
  readonly type: "purchase" | "redemption" | "other";
  readonly units: string;
  /** In the fund's currency: what was paid in, or what the units were worth when they moved. */
  readonly amount: string;
}

export interface Statement extends Paper {
  readonly from: string;
  readonly operations: readonly (Movement & {readonly date: string})[];
  /** The operations of each type, added up. */
  readonly totals: readonly (Movement & {readonly count: number})[];
  /** The scenario's valuation, if it is of the period's last working day. */
  readonly valuation?: ValuationResult | undefined;
}

const statementForm = (fund: Fund) => formsOf(fund)?.forms.find(({kind}) => kind === "statement");

const periodSchema = record({from: date, to: date}).partial();

/** The valuation's day; or else the end of the plan's first whole year, unless the plan ends sooner. */
function usualEnd({valuation, orders, end}: WholeScenario): string {
  if (valuation) return valuation.date;
  const dates = [...orders.flatMap(({date, until}) => [date, until ?? date]), ...(end ? [end] : [])].sort();
  const [first = fail("to", "required")] = dates;
  return toIso(Math.min(dayOf(yearOf(toDay(first)) + 1, 12, 31), toDay(dates.at(-1) ?? LAST_DATE)));
}

/** Units held at the end of a day. A split or a transfer from the sister fund changes them without a deal of this one's. */
function unitsOn({deals, payouts}: Ledger, day: string): string {
  const changes = [...deals, ...payouts].flatMap((deal): [date: string, balance: string][] => {
    if (deal.status === "noted") return deal.type === "split" && !deal.in ? [[deal.date, deal.balance]] : [];
    if (deal.status !== "done") return [];
    if (!deal.in) return [[deal.entryDate, deal.balance]];
    return deal.into ? [[deal.into.entryDate, deal.into.balance]] : [];
  });
  const past = changes.filter(([date]) => date <= day).sort(([a], [b]) => toDay(a) - toDay(b));
  return past.at(-1)?.[1] ?? "0";
}

/** The price and the holding's value at the end of a day. A model has no price before its first purchase. */
function standing(ledger: Ledger, day: Day): {price?: string; value?: string} {
  const {prices, calendar, terms} = ledger.position;
  const working = calendar.onOrBefore(day);
  const units = unitsOn(ledger, toIso(day));
  const isPriced =
    terms.source.kind === "modelled"
      ? dealsOf(ledger).some(({priceDate}) => toDay(priceDate) <= working)
      : ledger.position.hasPrice(working);
  if (!isPriced) return Number(units) ? {} : {value: "0.00"};
  const price = prices.quote(working, prices.scaleOn(day)).text;
  return {price, value: worth(units, price)};
}

function operationOf(ledger: Ledger, deal: DoneDeal): Statement["operations"][number] {
  const {entryDate: date, units, price} = deal;
  if (isPurchase(deal))
    return {date, type: "purchase", units, amount: paidFor(ledger, deal, ledger.position.fund.currency)};
  return {date, type: isRedemption(deal) ? "redemption" : "other", units, amount: worth(units, price)};
}

const totalsOf = ({position}: Ledger, operations: readonly Movement[]): Statement["totals"] =>
  [...new Set(operations.map(({type}) => type))].map((type) => {
    const alike = operations.filter((operation) => operation.type === type);
    const total = (part: "units" | "amount") => sum(alike.map((operation) => new Dec(operation[part])));
    return {type, count: alike.length, units: position.unitsText(total("units")), amount: moneyText(total("amount"))};
  });

/** The holder's statement. It opens at the price of the day before `from`, by default 1 January, and closes at that of `to`. */
export function draftStatement(
  input: unknown,
  holding = 0,
  period: {from?: string | undefined; to?: string | undefined} = {},
): Statement {
  const scenario = parseWholeScenario(input);
  const asked = validate(periodSchema, period, "period");
  const to = asked.to ?? (asked.from ? `${asked.from.slice(0, 4)}-12-31` : usualEnd(scenario));
  const from = asked.from ?? `${to.slice(0, 4)}-01-01`;
  if (to < from) fail("to", "before-start", {value: to, start: from});
  const ledger = ledgerOf(scenario, holding, toDay(to));
  const {fund, calendar, terms, setting} = ledger.position;
  const known = funds.filter(statementForm).map(({id}) => id);
  const form = statementForm(fund) ?? fail("fund", "not-one-of", {value: quoted(fund.id), known: known.join(", ")});
  const [before, last] = [toDay(from) - 1, toDay(to)];
  const [opening, closing] = [standing(ledger, before), standing(ledger, last)];
  const valuedOn = (day: Day) => {
    const {valuation} = scenario;
    const fits = valuation && calendar.onOrBefore(toDay(valuation.date)) === calendar.onOrBefore(day);
    return fits && hasValuationRules(fund) ? valuePortfolio(fund, valuation) : undefined;
  };
  const valuation = valuedOn(last);
  const operations = dealsOf(ledger)
    .filter(({entryDate}) => entryDate >= from && entryDate <= to)
    .map((deal) => operationOf(ledger, deal));
  const change = opening.value && closing.value && moneyText(new Dec(closing.value).minus(opening.value));
  const money = (value: string | undefined) => figureOf(value, fund.currency);
  return {
    kind: "statement",
    from,
    date: to,
    prices: kindOfPrices(terms.source),
    converted: setting.currency !== fund.currency && operations.some(({type}) => type === "purchase"),
    issueBy: form.workingDays ? toIso(calendar.add(last, form.workingDays)) : undefined,
    figures: {
      from: figureOf(from, "date"),
      to: figureOf(to, "date"),
      openingPrice: money(opening.price),
      closingPrice: money(closing.price),
      openingValue: money(opening.value),
      closingValue: money(closing.value),
      change: money(change),
      openingAssets: money(valuedOn(before)?.netAssets),
      closingAssets: money(valuation?.netAssets),
    },
    operations,
    totals: totalsOf(ledger, operations),
    valuation,
  };
}
