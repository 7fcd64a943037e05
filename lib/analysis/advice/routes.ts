import {at} from "../../basics/arrays.js";
import {toIso} from "../../basics/day.js";
import {constant, moneyText, ZERO} from "../../basics/decimal.js";
import {whole} from "../../basics/fields.js";
import {record, validate} from "../../basics/validate.js";
import {amountToReach, purchase} from "../../dealing/purchase.js";
import {getFund} from "../../funds/built-in.js";
import {openChannels} from "../../funds/investor.js";
import type {TimedOrder} from "../../ledger/agenda.js";
import type {RefusedDeal} from "../../ledger/deal.js";
import {withHoldings} from "../../ledger/narrow.js";
import {openLedgers, runRealHolding} from "../../ledger/open.js";
import type {Unranked} from "../../report/comparable.js";
import {rankHoldings} from "../../report/ranking.js";
import {simulate} from "../../report/simulate.js";
import {parseScenario, type Scenario} from "../../scenario/schema.js";
import type {Progress} from "../basis.js";
import {isRefusedOrder} from "../ledgers.js";

export interface Route {
  readonly channel: string;
  readonly exitChannel: string;
  /** By cost less rounding. Null when an order is refused on this route, or the routes give back unlike money. */
  readonly rank: number | null;
  readonly unranked?: Unranked | undefined;
  readonly moneyBack: string;
  readonly cost: string;
  readonly entry: string;
  readonly exit: string;
  readonly refusal?: RefusedDeal | undefined;
}

function checked(input: unknown, holding: number): Scenario {
  const scenario = parseScenario(input);
  validate(record({holding: whole(0, scenario.holdings.length - 1)}), {holding});
  return scenario;
}

/** On another route the account's deals would have had the same prices, but other units and money. */
function atStatedPrices(scenario: Scenario): Scenario {
  const deals = runRealHolding(scenario)?.deals ?? [];
  const prices = new Map(deals.map((deal) => [deal.order, deal.status === "done" ? deal.price : undefined]));
  const orders = scenario.orders.map((order, place) => {
    if (!("stated" in order) || !order.stated) return order;
    return {...order, stated: {price: prices.get(place)}};
  });
  return {...scenario, orders};
}

/** The pairs of channels open to the investor in the first holding. Those that stay with one channel come first. */
export function channelPairs({holdings, investor}: Scenario): Pick<Route, "channel" | "exitChannel">[] {
  const channels = openChannels(getFund(at(holdings, 0).fund), investor).map(({id}) => id);
  return channels
    .flatMap((channel) => channels.map((exitChannel) => ({channel, exitChannel})))
    .sort((a, b) => +(a.channel !== a.exitChannel) - +(b.channel !== b.exitChannel));
}

/** Every pair of purchase and sale channel open to the investor in one holding's fund, cheapest first. */
export function rankRoutes(input: unknown, holding: number, onProgress?: Progress): Route[] {
  const scenario = atStatedPrices(withHoldings(checked(input, holding), [holding]));
  const given = at(scenario.holdings, 0);
  const pairs = channelPairs(scenario);
  const holdings = pairs.flatMap((pair, i) => {
    onProgress?.(i / pairs.length);
    // The figures given are in the money of their own days, so the ranks must be too.
    return simulate({...scenario, inflation: undefined, holdings: [{...given, ...pair}]}).holdings;
  });
  return rankHoldings({version: 1, currency: scenario.currency, holdings})
    .map(({holding: i, rank, unranked, moneyBack}) => {
      const {channel, exitChannel, costs, deals} = at(holdings, i);
      return {
        channel,
        exitChannel,
        rank,
        ...(unranked && {unranked}),
        moneyBack,
        cost: costs.total,
        entry: costs.entry,
        exit: costs.exit,
        refusal: deals.find((deal): deal is RefusedDeal => isRefusedOrder(deal)),
      };
    })
    .sort((a, b) => (a.rank ?? pairs.length + 1) - (b.rank ?? pairs.length + 1));
}

export interface PremiumHint {
  /** The order's place in the scenario. */
  readonly order: number;
  readonly date: string;
  readonly amount: string;
  readonly percent: string;
  /** The least payment that reaches the lower rate, and how much less it is charged, in the scenario's currency. */
  readonly betterAmount: string;
  readonly betterPercent: string;
  readonly saving: string;
}

/** "Slightly more" is up to a fifth more. */
const NEAR = "1.2";

function hintFor({order, index, timing, position, barred, day, opening}: TimedOrder): PremiumHint | undefined {
  if (order.type !== "buy" || barred || opening) return undefined;
  const amount = constant(order.amount);
  const now = purchase(position, amount, timing);
  if (now.status === "refused") return undefined;
  const {fund, terms, paidIn, lots, setting} = position;
  const {tiers, basis, boundary} = terms.channel.entry;
  for (const {from} of tiers[paidIn] ?? []) {
    const needed = constant(from).minus(basis === "cumulative" ? lots.netPaid : ZERO);
    const better = amountToReach(
      position,
      boundary === "same-tier" ? needed.toDecimalPlaces(2).plus("0.01") : needed.plus("0.00999999").toDecimalPlaces(2),
      paidIn,
      timing,
    );
    const then = better.gt(amount) && better.lte(amount.times(NEAR)) && purchase(position, better, timing);
    if (!then || then.status === "refused" || then.charge.gte(now.charge)) continue;
    const saving = setting.rates.convert(now.charge.minus(then.charge), fund.currency, setting.currency, timing.price);
    return {
      order: index,
      date: toIso(day),
      amount: moneyText(amount),
      percent: now.percent,
      betterAmount: moneyText(better),
      betterPercent: then.percent,
      saving: moneyText(saving),
    };
  }
  return undefined;
}

/** The purchases for which paying slightly more would reach a lower entry charge. Of a repeating order, the first such. */
export function premiumHints(input: unknown, holding: number): PremiumHint[] {
  const scenario = checked(input, holding);
  // With the account beside it, the holding's orders keep their places.
  const places = new Set([holding, scenario.account ?? holding]);
  const ledger = at(openLedgers(withHoldings(scenario, [...places])), 0);
  const hints = new Map<number, PremiumHint>();
  for (const item of ledger.items) {
    const hint = "timing" in item && !hints.has(item.index) && hintFor(item);
    if (hint) hints.set(item.index, hint);
    ledger.takeNext();
  }
  return [...hints.values()];
}
