import type {PayoutTerms} from "../dealing/payout-days.js";
import type {DoneDeal} from "../ledger/deal.js";
import {isInvestors} from "../scenario/order-schema.js";
import type {HoldingResult} from "./result.js";

/** Why a holding has no rank. */
export type Unranked =
  /** It refused an order, or did none, so it did not take the same money as the others. */
  | {readonly code: "refused"}
  /** It was left out by the caller, as the reader may not buy it. */
  | {readonly code: "not-open"}
  /** On `date` it could not pay a sum that another fund paid. */
  | {readonly code: "ran-out"; readonly date: string}
  /** The sale of `date` takes unlike parts of the holdings: `share` of this one, as a fraction. */
  | {readonly code: "unequal-sale"; readonly date: string; readonly share: number}
  /** Its payouts were kept, so it held less of the money than a fund that paid none, or paid otherwise. */
  | {readonly code: "kept-payouts"; readonly date: string}
  /** It cannot be on the ИИС that the others are on, so it brought no refunds. */
  | {readonly code: "not-on-iis"}
  /** Some of the funds were wound up and paid out on `date`, while others went on. */
  | {readonly code: "unequal-winding-up"; readonly date: string};

/** Sales are alike if their shares of the holdings, or their proceeds, differ by no more than this fraction. */
const TOLERANCE = 0.02;

type Dealt = Pick<HoldingResult, "deals" | "payouts" | "iis">;

const tookEverything = ({deals}: Dealt) =>
  deals.some(({status}) => status === "done") &&
  !deals.some(({type, status}) => status === "refused" && isInvestors(type));

const doneOf = ({deals}: Dealt, type: DoneDeal["type"]) =>
  deals.filter((deal): deal is DoneDeal => deal.status === "done" && deal.type === type);

/** A holding whose only refusals are the sales that came after its money ran out has not turned the investor down. */
function whyRefused(one: Dealt): Unranked {
  const date = doneOf(one, "sell").find(
    ({sizedBy, notes}) => sizedBy === "amount" && notes.includes("sold-all-held"),
  )?.date;
  const refusals = one.deals.filter((deal) => deal.status === "refused" && isInvestors(deal.type));
  const isEmptied =
    date && refusals.every((deal) => deal.status === "refused" && deal.reason === "no-units" && deal.date >= date);
  return isEmptied ? {code: "ran-out", date} : {code: "refused"};
}

const shareOf = ({units, balance}: DoneDeal) => Number(units) / (Number(units) + Number(balance) || 1);
const proceedsOf = ({cash, tax, inSecurities}: DoneDeal) => Number(cash) + Number(tax ?? 0) + Number(inSecurities ?? 0);
const areClose = (values: readonly number[]) => Math.min(...values) >= Math.max(...values) * (1 - TOLERANCE);

/** When a holding first paid out income that the investor kept, and a text that is equal for those that paid alike. */
export interface KeptPayouts {
  readonly date: string;
  readonly terms: string;
}

export const payoutKey = ({percent, every}: PayoutTerms): string => `${Number(percent)} ${every}`;

export function keptPayouts(one: Dealt): KeptPayouts | undefined {
  const {payouts} = one;
  const [first] = payouts?.use === "keep" ? payouts.deals : doneOf(one, "payout");
  return first && {date: first.date, terms: payouts ? payoutKey(payouts) : "entered"};
}

/** For each holding, why its cost cannot be set against the others', if so. */
export function reasonsUnranked(holdings: readonly Dealt[], closed: readonly number[] = []): (Unranked | undefined)[] {
  const reasons = holdings.map((one, i): Unranked | undefined =>
    closed.includes(i) ? {code: "not-open"} : tookEverything(one) ? undefined : whyRefused(one),
  );
  // Holdings that refused nothing have the same sales, in the same order.
  const sales = holdings.map((one) => doneOf(one, "sell"));
  const rivals = () => [...holdings.keys()].filter((i) => !reasons[i]);
  if (rivals().some((i) => holdings[i]?.iis))
    for (const i of rivals()) if (!holdings[i]?.iis) reasons[i] = {code: "not-on-iis"};
  const kept = holdings.map(keptPayouts);
  if (new Set(rivals().map((i) => kept[i]?.terms)).size > 1)
    for (const [i, first] of kept.entries()) if (first) reasons[i] ??= {code: "kept-payouts", date: first.date};
  const count = sales[rivals()[0] ?? -1]?.length ?? 0;
  for (let place = 0; place < count; place++) {
    const round = rivals().flatMap((i) => sales[i]?.slice(place, place + 1).map((sale) => ({i, sale})) ?? []);
    if (round.every(({sale}) => sale.sizedBy === "share")) continue;
    const proceeds = round.map(({sale}) => proceedsOf(sale));
    if (areClose(round.map(({sale}) => shareOf(sale))) || areClose(proceeds)) continue;
    for (const {i, sale} of round) {
      const {date, sizedBy, notes} = sale;
      if (sizedBy !== "amount") reasons[i] = {code: "unequal-sale", date, share: shareOf(sale)};
      else if (notes.includes("sold-all-held") && !areClose([proceedsOf(sale), Math.max(...proceeds)]))
        reasons[i] = {code: "ran-out", date};
    }
  }
  const paidOut = holdings.filter((_, i) => !reasons[i]).map((one) => doneOf(one, "wind-up")[0]?.date);
  const date = paidOut.find((day) => day !== undefined);
  if (date && paidOut.some((day) => day !== date))
    for (const i of rivals()) reasons[i] = {code: "unequal-winding-up", date};
  return reasons;
}
