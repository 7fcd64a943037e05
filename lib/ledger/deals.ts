import {toIso} from "../basics/day.js";
import {constant, type Dec, moneyText, ZERO} from "../basics/decimal.js";
import {type Source, type Step, step, withStepsOnDemand} from "../basics/step.js";
import {clockStart} from "../dealing/discount.js";
import type {Position} from "../dealing/position.js";
import {type Purchase, purchase} from "../dealing/purchase.js";
import {explainRedemption, type Redemption, redeem} from "../dealing/redemption.js";
import {ineligible, type Refusal} from "../dealing/refusal.js";
import {type SizedSale, sizeSale} from "../dealing/sale.js";
import type {Vault} from "../dealing/securities.js";
import type {Timing} from "../dealing/timing.js";
import type {Quote} from "../dealing/unit-prices.js";
import type {SaleOrder} from "../scenario/order-schema.js";
import type {TaxAccount} from "../tax/account.js";
import type {Regime} from "../tax/regime.js";
import type {TimedOrder} from "./agenda.js";
import type {DoneDeal} from "./deal.js";
import type {Journal} from "./journal.js";
import {type Settlement, settle} from "./settlement.js";
import {type Costed, costedSale} from "./twin-price.js";

/** What a holding keeps from one deal to the next, besides its lots. */
export interface Records {
  readonly journal: Journal;
  readonly tax: TaxAccount;
  readonly regime: Regime | undefined;
  readonly vault: Vault;
}

/** A deal without the fields that say which order it answers. */
export type Done = Omit<DoneDeal, "type" | "date" | "order">;

export function notesOn(timing: Timing, short: boolean): DoneDeal["notes"] {
  const notes: DoneDeal["notes"][number][] = [];
  if (timing.waitedFrom !== undefined) notes.push("waited-for-price");
  if (short) notes.push("sold-all-held");
  return notes;
}

export function buy({journal}: Records, timed: Omit<TimedOrder, "order" | "into">, paid: string): DoneDeal | Refusal {
  const {position, timing, barred} = timed;
  const amount = constant(paid);
  const outcome = barred
    ? (ineligible(position, position.terms.channel) ?? barred)
    : purchase(position, amount, timing, journal.waiting.cash(position));
  return outcome.status === "refused" ? outcome : enterPurchase(journal, timed, amount, outcome);
}

/** Books a purchase, and puts its units on the account. */
export function enterPurchase(
  journal: Journal,
  {position, timing, day, index}: Omit<TimedOrder, "order" | "into">,
  amount: Dec,
  outcome: Purchase,
  costed?: Costed,
): DoneDeal {
  const {units, taxCost, netPaid, charge, quote, percent, explain} = outcome;
  const shadow = journal.purchase(
    position,
    timing,
    amount,
    costed ? {...outcome, ...costed} : outcome,
    costed?.twinFactor,
  );
  if (!units.isZero())
    position.credit({
      units,
      priceDay: timing.price,
      entryDay: timing.entry,
      clockDay: timing.entry,
      taxDay: timing.entry,
      taxCost,
      netPaid,
      shadow,
    });
  // Written out in full, as spreading an object here would slow every purchase.
  const figures: Omit<DoneDeal, "steps"> = {
    type: "buy",
    date: toIso(day),
    order: index,
    status: "done",
    acceptedDate: toIso(timing.accepted),
    priceDate: toIso(timing.fixedOn ?? timing.price),
    entryDate: toIso(timing.entry),
    price: quote.text,
    units: position.unitsText(units),
    percent,
    charge: moneyText(charge),
    cash: moneyText(amount),
    balance: position.unitsText(position.lots.units),
    notes: notesOn(timing, false),
  };
  const deal = position.setting.explains ? withStepsOnDemand(figures, explain) : Object.assign(figures, {steps: []});
  return journal.waiting.has(position) ? {...deal, waiting: moneyText(journal.waiting.cash(position))} : deal;
}

/** How many units a sale or exchange takes. Units asked for before a split count as what they have become. */
export function size(
  {position, timing, barred, day}: TimedOrder,
  {units, amount, share}: Pick<SaleOrder, "units" | "amount" | "share">,
  known?: Quote,
): SizedSale | Refusal {
  if (barred && !known) return ineligible(position, position.terms.exitChannel) ?? barred;
  if (amount !== undefined) return sizeSale(position, {amount: constant(amount)}, timing, known);
  if (share !== undefined) return sizeSale(position, {share}, timing, known);
  if (units === undefined || units === "all") return sizeSale(position, {units: "all"}, timing, known);
  const ratio = position.splitSince(day);
  const sized = sizeSale(position, {units: constant(units).times(ratio)}, timing, known);
  if (sized.status === "refused" || ratio.eq(1) || sized.short) return sized;
  return {
    ...sized,
    step: step(
      "units",
      "split-order",
      {units, ratio: ratio.toFixed()},
      position.unitsText(sized.units),
      position.fund.events?.split,
    ),
  };
}

/** Books a sale and its tax, and returns the waiting money that goes back with the last units. The lots stay as they are. */
export function bookSale(
  records: Records,
  position: Position,
  timing: Timing,
  redemption: Redemption,
  {tax, cash, withholding}: Settlement,
): Dec {
  const {journal} = records;
  if (withholding) records.tax.record(withholding);
  const returned = redemption.units.eq(position.lots.units) ? journal.returnWaiting(position, timing) : ZERO;
  const lots = redemption.sold.map(({lot}) => lot);
  journal.sale(position, timing, lots, {...redemption, ...costedSale(position, timing, redemption), tax, cash});
  return returned;
}

/** Pays for redeemed units, after tax, and takes them off the account. */
export function payOut(
  records: Records,
  position: Position,
  timing: Timing,
  redemption: Redemption,
  explained: Step[],
  inSecurities = false,
  settlement = settle(position, redemption, timing, records.tax, records.regime),
): Done {
  const {fund} = position;
  const {rates, currency} = position.setting;
  const {tax, cash: net, steps} = settlement;
  const returned = bookSale(records, position, timing, redemption, settlement);
  position.debit(redemption.units);
  const cash = net.plus(returned);
  if (!returned.isZero())
    steps.push(
      step("cash", "waiting-returned", {amount: moneyText(net), waiting: moneyText(returned)}, moneyText(cash)),
    );
  const inKind = (): Partial<Done> => {
    const rules: Source = fund.events?.inSecurities ?? {};
    const due: Dec = redemption.proceeds.minus(rates.convert(tax, currency, fund.currency, timing.paid));
    const {deliveries, value, steps: delivered} = records.vault.deliver(due, rules);
    const worth = rates.convert(value, fund.currency, currency, timing.paid);
    const rest = moneyText(cash.minus(worth).clamp(0, Infinity));
    steps.push(
      ...delivered,
      step("cash", "cash-remainder", {due: moneyText(cash), securities: moneyText(worth)}, rest, {
        clause: rules.clause,
      }),
    );
    return {securities: deliveries, inSecurities: moneyText(cash.minus(rest)), cash: rest};
  };
  return {
    status: "done",
    acceptedDate: toIso(timing.accepted),
    priceDate: toIso(timing.price),
    entryDate: toIso(timing.entry),
    paidDate: toIso(timing.paid),
    price: redemption.quote.text,
    units: position.unitsText(redemption.units),
    charge: moneyText(redemption.charge),
    tax: moneyText(tax),
    cash: moneyText(cash),
    ...(!returned.isZero() && {returned: moneyText(returned)}),
    ...(inSecurities && inKind()),
    balance: position.unitsText(position.lots.units),
    lots: (position.setting.explains ? redemption.sold : []).map(({lot, percent, charge}) => ({
      entryDate: toIso(lot.entryDay),
      units: position.unitsText(lot.units),
      daysHeld: timing.entry - clockStart(position, lot),
      percent,
      charge: moneyText(charge),
    })),
    notes: [],
    steps: [...explained, ...steps],
  };
}

/** A sale of everything, where no payment ever reached a whole unit, only takes the waiting money back. */
function onlyWaiting(
  {journal}: Records,
  {position, timing, barred}: TimedOrder,
  order: SaleOrder,
): SizedSale | undefined {
  const isAll = order.units === "all" || Number(order.share) === 100;
  if (!isAll || barred || timing.unpriced || !position.lots.isEmpty || !journal.waiting.has(position)) return undefined;
  const held = step("units", "units-held", {date: toIso(timing.accepted)}, position.unitsText(ZERO));
  return {status: "done", units: ZERO, quote: position.quote(timing.price), short: false, step: held};
}

export const sizedBy = ({amount, share, units}: SaleOrder): NonNullable<DoneDeal["sizedBy"]> =>
  amount ? "amount" : share || units === "all" ? "share" : "units";

export function sell(records: Records, timed: TimedOrder, order: SaleOrder): Done | Refusal {
  const {position, timing} = timed;
  const sized = onlyWaiting(records, timed, order) ?? size(timed, order);
  if (sized.status === "refused") return sized;
  const redemption = redeem(position, sized.units, sized.quote, timing.entry);
  const dates = position.timetable.explain("sell", timing);
  const inSecurities = order.inSecurities && !order.course?.declined;
  const delivery = inSecurities && position.setting.processing === "slowest" && position.fund.events?.inSecurities;
  if (delivery)
    dates.splice(
      -1,
      1,
      step(
        "paidDate",
        "calendar-days",
        {date: toIso(timing.entry), days: String(delivery.deliveryDays)},
        toIso(timing.paid),
        {clause: delivery.clause},
      ),
    );
  return {
    ...payOut(
      records,
      position,
      timing,
      redemption,
      position.setting.explains ? [...dates, sized.step, ...explainRedemption(position, redemption)] : [],
      inSecurities,
    ),
    sizedBy: sizedBy(order),
    notes: notesOn(timing, sized.short),
  };
}
