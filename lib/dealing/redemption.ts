import type {Day} from "../basics/day.js";
import {type Dec, fraction, moneyText, round, ZERO} from "../basics/decimal.js";
import {type Source, type Step, step} from "../basics/step.js";
import type {Ladder} from "../funds/ladders.js";
import {grossOf, lotLadder, lotPercent, unitDiscounts, waiverFor} from "./discount.js";
import type {Scheduled} from "./fund-life.js";
import type {Lot} from "./lots.js";
import type {Position} from "./position.js";
import type {Quote} from "./unit-prices.js";

export interface SoldLot {
  readonly lot: Lot;
  readonly percent: string;
  /** Unrounded, in the fund's currency. */
  readonly charge: Dec;
}

/** What the fund pays for some units, in its own currency. */
export interface Redemption {
  readonly quote: Quote;
  readonly units: Dec;
  readonly sold: readonly SoldLot[];
  readonly gross: Dec;
  readonly charge: Dec;
  readonly proceeds: Dec;
}

/** Prices the oldest `units` for a sale entered on `entry`. It changes nothing. */
export function redeem(position: Position, units: Dec, quote: Quote, entry: Day): Redemption {
  const waived = waiverFor(position, units);
  const discount = unitDiscounts(position, quote.price);
  const gross = grossOf(position, units, quote.price);
  let total = ZERO;
  const sold = position.lots.peek(units).taken.map((lot) => {
    const percent = waived ? "0" : lotPercent(position, lot, entry, gross);
    if (percent === "0") return {lot, percent, charge: ZERO};
    const charge = lot.units.times(discount(percent));
    total = total.plus(charge);
    return {lot, percent, charge};
  });
  const {money} = position.fund.rounding;
  const charge = round(total, money);
  return {quote, units, sold, gross, charge, proceeds: gross.minus(charge)};
}

/** The units of a sale that bear one rate of one ladder. */
interface SoldTier {
  readonly percent: string;
  readonly ladder: Ladder;
  readonly part: Dec;
}

function explainTier(position: Position, quote: Quote, {percent, ladder, part}: SoldTier): Step[] {
  const {exit} = position.terms.exitChannel;
  const {dealingPrice: rounding} = position.fund.rounding;
  const {boughtBefore: date, from} = ladder;
  const perUnit = unitDiscounts(position, quote.price)(percent);
  const [units, price, result] = [position.unitsText(part), quote.text, moneyText(part.times(perUnit))];
  const rate = {price, percent};
  if (!rounding || !Number(percent)) {
    if (from) return [step("charge", "discount-large-sale", {units, ...rate, from, ...(date && {date})}, result, exit)];
    if (date) return [step("charge", "discount-bought-before", {units, ...rate, date}, result, exit)];
    return [step("charge", "discount", {units, ...rate}, result, exit)];
  }
  const dealingPrice = quote.price.minus(perUnit).toFixed();
  return [
    from
      ? step("charge", "sale-price-large-sale", {...rate, from}, dealingPrice, rounding)
      : date
        ? step("charge", "sale-price-bought-before", {...rate, date}, dealingPrice, rounding)
        : step("charge", "sale-price", rate, dealingPrice, rounding),
    step("charge", "discount-on-units", {units, price, dealingPrice}, result, exit),
  ];
}

export function explainRedemption(
  position: Position,
  {quote, units, sold, gross, charge, proceeds}: Redemption,
): Step[] {
  const {exit} = position.terms.exitChannel;
  const {broker} = position.terms;
  const waiver = waiverFor(position, units);
  const parts = new Map<string, SoldTier>();
  for (const {lot, percent} of sold) {
    const ladder = lotLadder(position, lot, gross);
    const key = `${percent} ${ladder.boughtBefore}`;
    parts.set(key, {percent, ladder, part: lot.units.plus(parts.get(key)?.part ?? ZERO)});
  }
  const charges = waiver
    ? [
        step("charge", waiver, {account: position.setting.investor.account, units: exit.waivedFromUnits ?? ""}, "0", {
          clause: exit.clause,
        }),
      ]
    : [...parts.values()].flatMap((tier) => explainTier(position, quote, tier));
  return [
    position.explainPrice(quote),
    step("cash", "gross", {units: position.unitsText(units), price: quote.text}, moneyText(gross)),
    ...(broker ? [step("charge", "broker-on-sale", {gross: moneyText(gross), ...broker}, moneyText(charge))] : charges),
    step("cash", "proceeds", {gross: moneyText(gross), charge: moneyText(charge)}, moneyText(proceeds), {
      clause: exit.clause,
    }),
  ];
}

/** Pays out everything as the fund is wound up. Its fee takes the place of the exit charge, unless the rules keep that. */
export function windUp(position: Position, plan: Scheduled): {redemption: Redemption; steps: Step[]} {
  const {fund, lots} = position;
  const {feePercent: percent = "0", clause}: {feePercent?: string} & Source =
    plan.waivesFee ?? fund.events?.windUp ?? {};
  const quote = position.quote(plan.timing.price);
  lots.arrange(Infinity);
  if (plan.bearsExitCharge) {
    const redemption = redeem(position, lots.units, quote, plan.timing.entry);
    return {redemption, steps: explainRedemption(position, redemption)};
  }
  const gross = round(lots.units.times(quote.price), fund.rounding.money);
  const charge = round(gross.times(fraction(percent)), fund.rounding.money);
  const sold = lots.all().map((lot) => ({lot, percent, charge: lot.units.times(quote.price).times(fraction(percent))}));
  const money = {gross: moneyText(gross), charge: moneyText(charge)};
  return {
    redemption: {quote, units: lots.units, sold, gross, charge, proceeds: gross.minus(charge)},
    steps: [
      position.explainPrice(quote),
      step("cash", "gross", {units: position.unitsText(lots.units), price: quote.text}, money.gross),
      step("charge", "wind-up-fee", {gross: money.gross, percent}, money.charge, {clause}),
      step("cash", "proceeds", money, moneyText(gross.minus(charge))),
    ],
  };
}
