import {at} from "../basics/arrays.js";
import {type Day, toIso} from "../basics/day.js";
import {constant, Dec, divide, moneyText, sum, toFloat, ZERO} from "../basics/decimal.js";
import {type Step, step} from "../basics/step.js";
import type {Lot} from "../dealing/lots.js";
import {nextPayout, type PayoutTerms, payoutsAYear} from "../dealing/payout-days.js";
import type {Position} from "../dealing/position.js";
import {type Refusal, refuse} from "../dealing/refusal.js";
import type {Timing} from "../dealing/timing.js";
import type {Quote} from "../dealing/unit-prices.js";
import {getFund} from "../funds/built-in.js";
import type {Holding, Scenario} from "../scenario/schema.js";
import type {TimedOrder} from "./agenda.js";
import type {DoneDeal} from "./deal.js";
import {buy, type Done, type Records} from "./deals.js";
import {settle} from "./settlement.js";

/** The `order` of a deal that no order asked for. */
const NO_ORDER = -1;

interface Payout {
  readonly day: Day;
  readonly quote: Quote;
  readonly lots: readonly Lot[];
  readonly units: Dec;
  /** Before tax, in the fund's currency. */
  readonly gross: Dec;
  /** The payout over what the units are worth after it. */
  readonly ratio: number;
  readonly reinvested: boolean;
  readonly steps: readonly Step[];
}

/** The lots that were bought at a price which still held the payout. Their units are all but those of the few others. */
function entitled({lots: held}: Position, day: Day): Pick<Payout, "lots" | "units"> {
  const all = held.all();
  const late = all.filter(({priceDay}) => priceDay >= day);
  if (!late.length) return {lots: all, units: held.units};
  return {lots: all.filter(({priceDay}) => priceDay < day), units: held.units.minus(sum(late.map(({units}) => units)))};
}

/** A payout is taxed as proceeds with no cost and no lots, so no relief reaches it. */
function pay(records: Records, position: Position, payout: Payout): Done {
  const {day, quote, lots, units, gross, ratio, reinvested} = payout;
  const income = {quote, units: ZERO, sold: [], gross, charge: ZERO, proceeds: gross};
  const {tax, cash, withholding, steps} = settle(
    position,
    income,
    {entry: day, paid: day, isPayout: true},
    records.tax,
    records.regime,
  );
  if (withholding) records.tax.record(withholding);
  records.journal.payout(position, {day, lots, ratio, reinvested, tax, cash});
  const date = toIso(day);
  return {
    status: "done",
    acceptedDate: date,
    priceDate: toIso(quote.day),
    entryDate: date,
    paidDate: date,
    price: quote.text,
    units: position.unitsText(units),
    charge: "0.00",
    tax: moneyText(tax),
    cash: moneyText(cash),
    balance: position.unitsText(position.lots.units),
    notes: reinvested ? ["to-reinvest"] : [],
    steps: position.setting.explains ? [...payout.steps, ...steps.filter(({operation}) => operation !== "gain")] : [],
  };
}

/** Payout rows belong to the real holding. Without one they go with published prices: to the funds among those that are known to pay, or else to them all. */
export function takesPayoutRows({holdings, account}: Scenario, place: number): boolean {
  if (account !== undefined) return place === account;
  const holding = at(holdings, place);
  const pays = ({prices, fund}: Holding) => !!prices && !!getFund(fund).payouts;
  return pays(holding) || (!!holding.prices && !holdings.some(pays));
}

/** A payout that the user entered, as `amount` in the scenario's currency. It is always kept. */
export function enteredPayout(records: Records, {position, day, timing}: TimedOrder, amount: string): Done | Refusal {
  const {fund, setting, firstEntry} = position;
  if (firstEntry === undefined || day < firstEntry) return refuse("no-units", {kind: "buy-first"});
  const gross = setting.rates.convert(constant(amount), setting.currency, fund.currency, day);
  const {lots, units} = entitled(position, day);
  const quote = position.quote(timing.price);
  const ratio = lots.length ? gross.div(units.times(quote.price)).toNumber() : 0;
  const steps = [step("cash", "entered-payout", {}, moneyText(gross))];
  return pay(records, position, {day, quote, lots, units, gross, ratio, reinvested: false, steps});
}

/** The day on which the purchase that reinvests a payout is filed, and its timing. */
export function reinvestment({timetable}: Position, paid: Day): {day: Day; timing: Timing} {
  let day = paid;
  while (timetable.planned("buy", day).price < paid) day++;
  return {day, timing: timetable.planned("buy", day)};
}

/** Makes one position's modelled payouts as the ledger's days go by. */
export class Payer {
  private readonly records: Records;
  private readonly position: Position;
  private readonly terms: PayoutTerms;
  private readonly mayReinvest: (timing: Timing) => boolean;
  private paidUntil: Day | undefined;

  constructor(records: Records, position: Position, terms: PayoutTerms, mayReinvest: (timing: Timing) => boolean) {
    this.records = records;
    this.position = position;
    this.terms = terms;
    this.mayReinvest = mayReinvest;
  }

  /** The day of the next payout, once the ledger has begun. */
  get nextDay(): Day | undefined {
    return this.paidUntil === undefined ? undefined : nextPayout(this.terms, this.position.calendar, this.paidUntil);
  }

  /** The payouts up to and including `last` that are not yet made, each followed by the purchase that it pays for. */
  payUntil(last: Day): DoneDeal[] {
    const {terms, position} = this;
    const from = this.paidUntil ?? last;
    const deals: DoneDeal[] = [];
    const after = (day: Day) => nextPayout(terms, position.calendar, day);
    for (let day = after(from); day <= last; day = after(day)) deals.push(...this.payOn(day));
    this.paidUntil = Math.max(from, last);
    return deals;
  }

  private payOn(day: Day): DoneDeal[] {
    const {records, terms, position} = this;
    const {lots, units} = entitled(position, day);
    const isWaiting = !records.journal.waiting.cash(position).isZero();
    if (!lots.length && !isWaiting) return [];
    const {percent} = terms;
    const times = payoutsAYear(terms);
    const quote = position.quote(day);
    // The day's price is already without the payout.
    const rest = new Dec(100 * times).minus(constant(percent));
    const gross = divide(units.times(quote.price).times(constant(percent)), rest);
    const explain = () => {
      const operands = {units: position.unitsText(units), price: quote.text, percent, times: String(times)};
      return [position.explainPrice(quote), step("cash", "modelled-payout", operands, moneyText(gross))];
    };
    const steps = position.setting.explains ? explain() : [];
    const reinvested = terms.use === "reinvest";
    const ratio = Number(percent) / toFloat(rest);
    const paid = pay(records, position, {day, quote, lots, units, gross, ratio, reinvested, steps});
    if (!lots.length) return [];
    const deal: DoneDeal = {type: "payout", date: toIso(day), order: NO_ORDER, ...paid};
    return reinvested ? [deal, ...this.reinvest(day)] : [deal];
  }

  /** Money that the fund would not take now waits for the next purchase. */
  private reinvest(paid: Day): DoneDeal[] {
    const {position} = this;
    const {day, timing} = reinvestment(position, paid);
    if (!this.mayReinvest(timing)) return [];
    const deal = buy(this.records, {position, timing, barred: undefined, day, index: NO_ORDER}, "0");
    return deal.status === "done" ? [deal] : [];
  }
}
