import {at} from "../../basics/arrays.js";
import {Dec, moneyText} from "../../basics/decimal.js";
import {getFund} from "../../funds/built-in.js";
import {FEE_LEVELS, type FeeLevel} from "../../funds/running.js";
import {rankHoldings} from "../../report/ranking.js";
import {report} from "../../report/report.js";
import {parseScenario, type Scenario} from "../../scenario/schema.js";
import type {Progress} from "../basis.js";
import {readLedgers} from "../ledgers.js";
import {mostToDraw, type Place, paymentToReach, repeatingOrder, returnToMatch} from "./goals.js";

/** The answers to a plan's goal. Each is absent if the plan does not ask it, and null if no sum will do. */
export interface GoalAnswers {
  /** With a `target`: the least whole amount of the repeating purchase that reaches it. */
  readonly payment?: string | null;
  /** With a repeating sale for an amount: the greatest whole amount that never runs out. */
  readonly draw?: string | null;
}

export interface Weighed extends GoalAnswers {
  readonly holding: number;
  /** The total cost at each level of fees, and the least and most of those; in today's money if there is `inflation`. */
  readonly costs: Readonly<Record<FeeLevel | "least" | "most", string>>;
  /** With a deposit: the steady market return, in percent a year, that matches it. */
  readonly match?: string | null;
}

export interface Weighing {
  readonly holdings: readonly Weighed[];
  readonly deposit?: GoalAnswers;
  /** At each level of fees, the places of the cheapest holdings among those open to the investor. */
  readonly cheapest: Readonly<Record<FeeLevel, readonly number[]>>;
}

const byLevel = <T>(value: (level: FeeLevel) => T) =>
  Object.fromEntries(FEE_LEVELS.map((level) => [level, value(level)])) as Record<FeeLevel, T>;

export function goalsOf(scenario: Scenario, place: Place): GoalAnswers {
  return {
    ...(scenario.target && {payment: paymentToReach(scenario, place)}),
    ...(repeatingOrder(scenario, "sell") && {draw: mostToDraw(scenario, place)}),
  };
}

export interface PlanGoals {
  readonly holdings: readonly GoalAnswers[];
  readonly deposit?: GoalAnswers;
}

/** The part of `weighFunds` that answers the plan's goal, without the runs for ranges and break-even returns. */
export function planGoals(input: unknown, onProgress?: Progress): PlanGoals {
  const given = parseScenario(input);
  const scenario = {...given, investor: {...given.investor, qualified: true}};
  const holdings = scenario.holdings.map((_, holding) => {
    onProgress?.(holding / scenario.holdings.length);
    return goalsOf(scenario, holding);
  });
  return {holdings, ...(scenario.deposit && {deposit: goalsOf(scenario, "deposit")})};
}

/**
 * What a saver asks beyond one run: how far each fund's cost may range, what market it needs to match the deposit, and
 * what the plan's goal takes. A fund for qualified investors gets its figures whoever asks, but is cheapest only for them.
 */
export function weighFunds(input: unknown, onProgress?: Progress): Weighing {
  const given = parseScenario(input);
  const scenario = {...given, investor: {...given.investor, qualified: true}};
  const closed = [...given.holdings.keys()].filter(
    (i) => !given.investor.qualified && getFund(at(given.holdings, i).fund).access.qualifiedOnly,
  );
  const runs = byLevel((fees) => readLedgers({...scenario, fees}, report));
  const holdings = scenario.holdings.map((_, holding): Weighed => {
    onProgress?.(holding / scenario.holdings.length);
    const costs = byLevel((level) => at(runs[level], holding).real?.cost ?? at(runs[level], holding).costs.total);
    const all = Object.values(costs);
    return {
      holding,
      costs: {...costs, least: moneyText(Dec.min(...all)), most: moneyText(Dec.max(...all))},
      ...(scenario.deposit && {match: returnToMatch(scenario, holding)}),
      ...goalsOf(scenario, holding),
    };
  });
  const cheapest = byLevel((level) =>
    rankHoldings({version: 1, currency: scenario.currency, holdings: runs[level]}, {closed}).flatMap(
      ({rank, holding}) => (rank === 1 ? holding : []),
    ),
  );
  return {holdings, cheapest, ...(scenario.deposit && {deposit: goalsOf(scenario, "deposit")})};
}
