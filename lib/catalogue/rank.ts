import {plainPlan} from "../analysis/exits/exit-scenario.js";
import type {Progress} from "../analysis/index.js";
import {readLedgers} from "../analysis/ledgers.js";
import {at} from "../basics/arrays.js";
import {fail} from "../basics/problems.js";
import {record, validate} from "../basics/validate.js";
import {defaultRates} from "../funds/defaults.js";
import {type Fund, parseFund} from "../funds/schema.js";
import type {Channel} from "../funds/terms-schema.js";
import {withoutRealHolding} from "../ledger/narrow.js";
import type {MarketPath} from "../market/path-schema.js";
import type {Unranked} from "../report/comparable.js";
import {rankHoldings} from "../report/ranking.js";
import {reportTotals} from "../report/report.js";
import type {Costs, HoldingResult} from "../report/result.js";
import {brokerSchema, type Holding, parseScenario, type Scenario} from "../scenario/schema.js";

/** What a plan comes to in one fund. Sums are in today's money if the scenario has `inflation`. */
export interface Placed {
  readonly rank: number | null;
  readonly unranked?: Unranked | undefined;
  readonly cost: string;
  readonly moneyBack: string;
  /** The lines of the cost, in the money of their own days. */
  readonly costs: Costs;
}

/** A fund as an ordinary individual holds it: through its first channel, or a broker, with payouts reinvested. */
export function ordinaryHolding(fund: Fund, broker: Holding["broker"] = defaultRates.broker): Holding {
  const {percent, spread} = broker;
  return {fund, channel: at(fund.channels, 0).id, ...(fund.kind === "exchange-traded" && {broker: {percent, spread}})};
}

const WORDS = new Set(["id", "name", "shortName", "assets", "assetKind", "caveat", "edition", "clause", "reading"]);

/** Equal for two funds that deal and charge alike through a channel, as a manager's funds often do. */
const termsKey = (fund: Fund, channel: Channel): string =>
  JSON.stringify({...fund, channels: [channel]}, (key, value) => (WORDS.has(key) ? undefined : value));

/** Ranking needs every sale and refusal, but only one purchase. */
function lightened(result: HoldingResult): HoldingResult {
  const first = result.deals.find(({status}) => status === "done");
  return {
    ...result,
    deals: result.deals.filter((deal) => deal === first || deal.type !== "buy" || deal.status !== "done"),
  };
}

export type RankOptions = {broker?: Holding["broker"]};

/** The scenario's purchases and sales, and a way to run them through any fund. Equal terms are run once. */
export function planRunner(input: unknown, options?: RankOptions) {
  const {broker} = validate(record({broker: brokerSchema.optional()}), options ?? {}, "options");
  const plan: Scenario = plainPlan(withoutRealHolding(parseScenario(input)));
  const market = plan.market ?? fail("market", "required");
  const known = new Map<string, HoldingResult>();
  const runOn = (path: MarketPath, fund: Fund, {id}: Channel = at(fund.channels, 0)) => {
    const holdings = [{...ordinaryHolding(fund, broker), channel: id}];
    return lightened(at(readLedgers({...plan, market: path, holdings}, reportTotals), 0));
  };
  const run = (fund: Fund, channel: Channel = at(fund.channels, 0)) => {
    const key = termsKey(fund, channel);
    const result = known.get(key) ?? runOn(market, fund, channel);
    known.set(key, result);
    return result;
  };
  return {plan, market, run, runOn};
}

export type PlanRunner = ReturnType<typeof planRunner>;

/**
 * Runs the scenario's purchases and sales through each fund, on the scenario's one market and the exact ledger, and ranks
 * them as `rankHoldings` does. The scenario's own holdings are left out.
 */
export function rankFunds(
  input: unknown,
  funds: readonly unknown[],
  options?: {broker?: Holding["broker"]},
  onProgress?: Progress,
): Placed[] {
  const {plan, run} = planRunner(input, options);
  if (!Array.isArray(funds)) fail("funds", "required");
  const holdings = funds.map((given, i) => {
    if (i % 20 === 0) onProgress?.(i / funds.length);
    return run(parseFund(given));
  });
  return rankHoldings({version: 1, currency: plan.currency, holdings}).map(({holding, rank, unranked, moneyBack}) => {
    const {real, costs} = at(holdings, holding);
    return {rank, unranked, costs, cost: real?.cost ?? costs.total, moneyBack: real?.moneyBack ?? moneyBack};
  });
}
