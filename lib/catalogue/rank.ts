import {plainPlan} from "../analysis/exits/exit-scenario.js";
import type {Progress} from "../analysis/index.js";
import {readLedgers} from "../analysis/ledgers.js";
import {at} from "../basics/arrays.js";
import {fail} from "../basics/problems.js";
import {record, validate} from "../basics/validate.js";
import {defaultRates} from "../funds/defaults.js";
import {type Fund, parseFund} from "../funds/schema.js";
import {withoutRealHolding} from "../ledger/narrow.js";
import type {Unranked} from "../report/comparable.js";
import {ifSold, ranksIfSold} from "../report/if-sold.js";
import {rankHoldings} from "../report/ranking.js";
import {report} from "../report/report.js";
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

/** Equal for two funds that deal and charge alike, as a manager's funds often do. */
const termsKey = (fund: Fund): string =>
  JSON.stringify({...fund, channels: fund.channels.slice(0, 1)}, (key, value) => (WORDS.has(key) ? undefined : value));

/** Ranking needs every sale and refusal, but only one purchase. */
function lightened(result: HoldingResult): HoldingResult {
  const first = result.deals.find(({status}) => status === "done");
  return {
    ...result,
    deals: result.deals.filter((deal) => deal === first || deal.type !== "buy" || deal.status !== "done"),
  };
}

type Asked = [input: unknown, funds: readonly unknown[], options?: {broker?: Holding["broker"]}, onProgress?: Progress];

function runFunds(...[input, funds, options, onProgress]: Asked) {
  const {broker} = validate(record({broker: brokerSchema.optional()}), options ?? {}, "options");
  const plan: Scenario = plainPlan(withoutRealHolding(parseScenario(input)));
  if (!plan.market) fail("market", "required");
  if (!Array.isArray(funds)) fail("funds", "required");
  const known = new Map<string, HoldingResult>();
  const holdings = funds.map((given, i) => {
    if (i % 20 === 0) onProgress?.(i / funds.length);
    const fund = parseFund(given);
    const key = termsKey(fund);
    const result =
      known.get(key) ?? lightened(at(readLedgers({...plan, holdings: [ordinaryHolding(fund, broker)]}, report), 0));
    known.set(key, result);
    return result;
  });
  const standings = rankHoldings({version: 1, currency: plan.currency, holdings});
  return standings.map((standing) => ({standing, result: at(holdings, standing.holding)}));
}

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
  return runFunds(input, funds, options, onProgress).map(
    ({standing: {rank, unranked, moneyBack}, result: {real, costs}}) => {
      return {rank, unranked, costs, cost: real?.cost ?? costs.total, moneyBack: real?.moneyBack ?? moneyBack};
    },
  );
}

/** The same with any units that are left counted as sold, which is how Compare gives a plan's figures. */
export function rankFundsIfSold(...asked: Asked): Placed[] {
  const runs = runFunds(...asked);
  const ranks = ranksIfSold(runs);
  return runs.map(({standing: {unranked}, result}, i) => {
    const {cost, back} = ifSold(result);
    return {rank: ranks[i] ?? null, unranked, costs: result.costs, cost, moneyBack: back};
  });
}
