import {at} from "../../basics/arrays.js";
import {Dec, moneyText} from "../../basics/decimal.js";
import {getFund} from "../../funds/built-in.js";
import {feeSchedule, periodOn} from "../../funds/fee-schedule.js";
import {FEE_LEVELS, type FeeLevel} from "../../funds/running.js";
import {report} from "../../report/report.js";
import type {HoldingResult} from "../../report/result.js";
import type {Scenario} from "../../scenario/schema.js";
import {eachLedger} from "../ledgers.js";

export interface CostRange {
  readonly least: string;
  readonly most: string;
}

/** Whether a holding's sales are sized by what the account's fetched, which moves with the account's fees. */
const followsRealHolding = ({account, orders}: Scenario, place: number) =>
  account !== undefined &&
  account !== place &&
  orders.some((order) => order.type === "sell" && order.units && order.units !== "all");

/** The levels at which a holding may cost least or most. Fixed fees are the lowest; either of the others may be highest. */
function outerLevels(scenario: Scenario, place: number): readonly FeeLevel[] {
  if (followsRealHolding(scenario, place)) return FEE_LEVELS;
  const {fund, running} = at(scenario.holdings, place);
  const scheduleAt = (level: FeeLevel) => feeSchedule(getFund(fund), level, running);
  const [ceilings, typical] = [scheduleAt("ceilings"), scheduleAt("typical")];
  const exceeds = (one: typeof typical, other: typeof typical) =>
    [...one.periods, ...other.periods].some(({from}) =>
      new Dec(periodOn(one, from).total).gt(periodOn(other, from).total),
    );
  if (!exceeds(typical, ceilings)) return ["fixed", "ceilings"];
  return exceeds(ceilings, typical) ? FEE_LEVELS : ["fixed", "typical"];
}

const costOf = ({real, costs}: HoldingResult) => real?.cost ?? costs.total;

/**
 * Each holding's least and most cost, as `weighFunds` gives them, for a caller who has the scenario's `results` already.
 * It does not run the scenario's own level of fees again, nor a level that lies between the other two.
 */
export function costRanges(given: Scenario, results: readonly HoldingResult[]): CostRange[] {
  const isClosed = (place: number | undefined) =>
    place !== undefined && !given.investor.qualified && getFund(at(given.holdings, place).fund).access.qualifiedOnly;
  const levels = results.map((_, place) => outerLevels(given, place));
  const costs = results.map((): string[] => []);
  for (const fees of FEE_LEVELS) {
    const toRun = new Set<number>();
    for (const [place, result] of results.entries()) {
      if (fees === (given.fees ?? "ceilings") && !isClosed(place) && !isClosed(given.account))
        at(costs, place).push(costOf(result));
      else if (at(levels, place).includes(fees)) toRun.add(place);
    }
    if (!toRun.size) continue;
    let place = 0;
    for (const ledger of eachLedger({...given, fees, investor: {...given.investor, qualified: true}})) {
      if (toRun.has(place)) {
        ledger.advance();
        at(costs, place).push(costOf(report(ledger)));
      }
      place++;
    }
  }
  return costs.map((all) => ({least: moneyText(Dec.min(...all)), most: moneyText(Dec.max(...all))}));
}
