import {Dec, moneyText, sum} from "../basics/decimal.js";
import {fail, quoted} from "../basics/problems.js";
import {getFund} from "../funds/built-in.js";
import {openLedgers} from "../ledger/open.js";
import {cashedOut} from "../report/if-sold.js";
import {report} from "../report/report.js";
import type {HoldingResult} from "../report/result.js";
import type {Holding, Scenario} from "../scenario/schema.js";
import type {ResultFunction} from "./formula/index.js";

const total = (...parts: string[]) => moneyText(sum(parts.map((part) => new Dec(part))));

export const READINGS: Record<ResultFunction, (result: HoldingResult) => string> = {
  back: (result) => moneyText(cashedOut(result)),
  cost: ({costs}) => costs.total,
  paid: ({paid}) => paid,
  tax: ({costs}) => costs.tax,
  fees: ({costs}) => total(costs.entry, costs.running, costs.exit),
  value: ({value}) => value,
  units: ({units}) => units,
  return: ({xirr}) => (xirr === null ? fail("", "no-return") : new Dec(xirr).toFixed()),
};

function fundNames({fund}: Holding): string[] {
  const {id, shortName} = typeof fund === "string" ? getFund(fund) : fund;
  return [id, shortName.en, shortName.ru];
}

/** The place of the one holding with this number (from 1), label or fund's name, or else with this part of one. */
export function findHolding(holdings: readonly Holding[], wanted: string): number {
  const text = wanted.trim().toLowerCase();
  const isNumber = /^\d+$/.test(text);
  if (isNumber && holdings[Number(text) - 1]) return Number(text) - 1;
  const tests: ((holding: Holding) => boolean)[] = [
    ({label}) => label?.toLowerCase() === text,
    (holding) => fundNames(holding).some((name) => name.toLowerCase() === text),
    (holding) => !isNumber && [holding.label, ...fundNames(holding)].some((name) => name?.toLowerCase().includes(text)),
  ];
  for (const test of tests) {
    const [place, another] = holdings.flatMap((holding, i) => (test(holding) ? i : []));
    if (another !== undefined) fail("", "several-holdings", {value: quoted(wanted)});
    if (place !== undefined) return place;
  }
  return fail("", "no-such-holding", {value: quoted(wanted), limit: holdings.length});
}

/** The result of a scenario's first holding. */
export function firstResult(scenario: Scenario): HoldingResult {
  const [ledger] = openLedgers(scenario, {explains: false});
  if (!ledger) return fail("holdings", "required");
  ledger.advance();
  return report(ledger);
}

/** Rough costs, counted in deals. Each payout also goes through all the lots held, of which there are half on average. */
const WORK = {payoutDeal: 2, payoutAndLot: 1 / 64, point: 1 / 10};

/** What a result took besides its orders, counted in deals: its modelled payouts, and its tables of prices and rates. */
export function extraWork({holdings, market, usdRub}: Scenario, {deals, payouts}: HoldingResult): number {
  const made = payouts?.deals ?? [];
  const count = made.filter(({type}) => type === "payout").length;
  const lots = deals.length + made.length - count;
  const paths = [market, usdRub, ...holdings.flatMap((holding) => [holding.prices, holding.market])];
  const points = paths.reduce((all, path) => all + (path && "points" in path ? path.points.length : 0), 0);
  return made.length * WORK.payoutDeal + count * lots * WORK.payoutAndLot + points * WORK.point;
}
