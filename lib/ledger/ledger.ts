import {at} from "../basics/arrays.js";
import {type Day, toDay, toIso} from "../basics/day.js";
import {step} from "../basics/step.js";
import type {Setting} from "../dealing/desk.js";
import type {Position} from "../dealing/position.js";
import {windUp} from "../dealing/redemption.js";
import {refund} from "../dealing/refund.js";
import type {Refusal} from "../dealing/refusal.js";
import {Vault} from "../dealing/securities.js";
import type {Timing} from "../dealing/timing.js";
import {statedOf} from "../scenario/order-schema.js";
import type {DatedOrder} from "../scenario/orders.js";
import type {Holding, Scenario} from "../scenario/schema.js";
import type {TaxAccount} from "../tax/account.js";
import {IisAccount} from "../tax/iis-account.js";
import type {IisTerms} from "../tax/iis-terms.js";
import type {Regime} from "../tax/regime.js";
import {Agenda, type Item, type TimedEvent, type TimedOrder} from "./agenda.js";
import {changeHands} from "./change-of-hands.js";
import type {Deal, DoneDeal, NotedEvent} from "./deal.js";
import type {DealPrices} from "./deal-prices.js";
import {buy, type Done, payOut, type Records, sell} from "./deals.js";
import {IisGuard} from "./iis.js";
import {Journal} from "./journal.js";
import {enteredPayout, Payer, takesPayoutRows} from "./payouts.js";
import {openDesk, regimeOf, sisterOf} from "./positions.js";
import {buyAsStated, openLot} from "./stated-purchase.js";
import {type Reading, StatementReader} from "./stated-reader.js";
import {sellAsStated} from "./stated-sale.js";
import {exchangeUnits, mergeUnits, splitUnits} from "./transfers.js";

/** The day of the price at which an item moves units, if it does. */
function pricedOn(item: Item): Day | undefined {
  if ("timing" in item)
    return item.order.type === "payout" || item.order.type === "transfer" || item.timing.unpriced
      ? undefined
      : item.timing.price;
  const movesUnits = item.order.type === "merger" || item.order.type === "wind-up";
  return movesUnits && item.plan.status !== "refused" ? item.plan.timing.price : undefined;
}

/** A deal under its order's own date, with what its circumstances did. The steps about its payment come last. */
function withCourse(deal: Deal, {order, courseSteps = []}: TimedOrder): Deal {
  const date = order.every ? deal.date : order.date;
  if (deal.status === "refused") {
    const whose = courseSteps.filter(({operation}) => operation === "terms-of-means");
    return {...deal, date, ...(deal.reason === "below-minimum" && {steps: [...whose, ...(deal.steps ?? [])]})};
  }
  const steps = (isLast: boolean) => courseSteps.filter(({figure}) => (figure === "paidDate") === isLast);
  return {...deal, date, steps: [...steps(false), ...deal.steps, ...steps(true)]};
}

/** An order with the bar that only a newcomer meets, if nothing is held when its turn comes. */
const asFiledNow = (timed: TimedOrder): TimedOrder =>
  timed.barredIfNew && !timed.barred && timed.position.lots.isEmpty ? {...timed, barred: timed.barredIfNew} : timed;

type Noted = Omit<NotedEvent, "type" | "date" | "order">;

/** What a ledger is handed. */
export interface LedgerInput {
  readonly scenario: Scenario;
  /** The holding's place in the scenario. */
  readonly holding: number;
  readonly orders: readonly DatedOrder[];
  readonly setting: Setting;
  /** Where its sales and payouts are taxed. Ledgers that share one must be moved on together, in order of `nextDay`. */
  readonly tax: TaxAccount;
  /** The account of a reopened ledger, where a copy of `tax` would miss the sales of other holdings. */
  readonly reopenTax?: (() => TaxAccount) | undefined;
  /** Given if `tax` is an ИИС that this holding has to itself, so that its sale closes it. */
  readonly iis?: IisTerms | undefined;
  /** Given for the real holding, and for no other. */
  readonly dealPrices?: DealPrices | undefined;
  readonly reading?: Reading | undefined;
  /** The price date of units that will be entered without an order. */
  readonly heldFrom?: Day | undefined;
}

/** One holding's ledger, which takes the scenario's orders one at a time. */
export class Ledger implements Records {
  readonly scenario: Scenario;
  readonly holding: Holding;
  readonly position: Position;
  /** The position in the sister fund, if any order or event involves it. */
  readonly sister: Position | undefined;
  readonly regime: Regime | undefined;
  readonly items: readonly Item[];
  readonly journal = new Journal();
  readonly tax: TaxAccount;
  /** Set if the holding has an ИИС to itself. */
  readonly iis: IisGuard | undefined;
  readonly vault: Vault;
  /** The modelled payouts so far, and the purchases that reinvested them. */
  readonly payouts: DoneDeal[] = [];
  readonly statement: StatementReader;
  /** The same holding with no order taken yet, on a copy of the tax account as it was handed over. It explains nothing. */
  readonly reopen: (reading?: Reading) => Ledger;
  private readonly taken: Deal[] = [];
  private readonly agenda: Agenda;
  private readonly payers = new Map<Position, Payer>();
  private readonly takesPayoutRows: boolean;
  private readonly isRealHolding: boolean;

  constructor(input: LedgerInput) {
    const {scenario, holding: index, dealPrices, heldFrom} = input;
    const setting = {...input.setting, rates: input.setting.rates.withNewRecord()};
    const holding = at(scenario.holdings, index);
    const desk = openDesk(scenario, holding, setting, `holdings[${index}]`, {dealPrices});
    const sisterDesk = () =>
      openDesk(scenario, sisterOf(holding), setting, `holdings[${index}].sister`, {taxedAs: desk});
    const end = scenario.end ? toDay(scenario.end) : undefined;
    this.isRealHolding = !!dealPrices;
    this.agenda = new Agenda(input.orders, desk, sisterDesk, {isRealHolding: this.isRealHolding, heldFrom, end});
    this.items = this.agenda.items;
    this.position = this.agenda.position;
    this.sister = this.agenda.sister;
    this.scenario = scenario;
    this.holding = holding;
    this.tax = input.tax;
    const regime = regimeOf(scenario, desk.fund);
    const onIis = input.tax instanceof IisAccount ? input.tax : undefined;
    this.regime = regime && input.tax.barsRelief ? {...regime, hasRelief: false} : regime;
    this.iis = onIis && input.iis && new IisGuard(input.iis, onIis, scenario.orders);
    this.journal.isLocked = !!this.iis;
    this.vault = new Vault(scenario.securities);
    this.statement = new StatementReader(this, input.reading ?? {});
    const handed = input.tax.copy();
    this.reopen = (reading) =>
      new Ledger({
        ...input,
        setting: {...input.setting, explains: false},
        tax: input.reopenTax?.() ?? handed.copy(),
        reading,
      });
    this.takesPayoutRows = takesPayoutRows(scenario, index);
    for (const position of [this.position, this.sister]) {
      if (!position?.terms.payouts) continue;
      const mayReinvest = (timing: Timing) => this.mayReinvest(position, timing);
      this.payers.set(position, new Payer(this, position, position.terms.payouts, mayReinvest));
    }
  }

  /** A payout waits if its units would come after the plan's last day, or too late for a sale that is on its way. */
  private mayReinvest(position: Position, timing: Timing): boolean {
    const {items, scenario} = this;
    if (this.agenda.barsPurchase(position, timing)) return false;
    let last = scenario.end ? toDay(scenario.end) : -Infinity;
    for (let i = this.deals.length, item = items[i]; item; item = items[++i]) {
      const priced = pricedOn(item);
      if (priced === undefined) continue;
      const accepted = "timing" in item ? item.timing.accepted : priced;
      if (accepted >= timing.entry && priced >= timing.price) return true;
      if (item.order.type !== "buy") return false;
      last = Math.max(last, priced);
    }
    return timing.price <= last;
  }

  /** Makes the modelled payouts up to and including a day. */
  payUntil(day: Day): void {
    for (const [position, payer] of this.payers)
      for (const deal of payer.payUntil(day))
        this.payouts.push(position === this.position ? deal : {...deal, in: "sister"});
  }

  /** What came of each item taken so far. */
  get deals(): readonly Deal[] {
    return this.taken;
  }

  /** The investor's own orders, without the fund's events. */
  get orders(): TimedOrder[] {
    return this.items.filter((item) => "timing" in item);
  }

  /** The day of the next order or event, if one is left. */
  get nextDay(): Day | undefined {
    return this.items[this.deals.length]?.day;
  }

  /** The day of the next modelled payout, if the next order, or else the scenario's `end`, would bring it on. */
  get nextPayoutDay(): Day | undefined {
    if (!this.payers.size) return undefined;
    const item = this.items[this.deals.length];
    const last = item ? pricedOn(item) : this.scenario.end ? toDay(this.scenario.end) : undefined;
    const day = Math.min(...[...this.payers.values()].map((payer) => payer.nextDay ?? Infinity));
    return last !== undefined && day <= last ? day : undefined;
  }

  /** Takes the orders dated up to `day` that are not yet taken. The last one brings on the payouts that follow it. */
  advance(day: Day = Infinity): void {
    while ((this.nextDay ?? Number.NaN) <= day) this.takeNext();
    if (this.nextDay === undefined) this.payToEnd();
  }

  /** Makes the modelled payouts up to the scenario's `end`. */
  payToEnd(): void {
    if (this.scenario.end && this.payers.size) this.payUntil(toDay(this.scenario.end));
  }

  /** Takes one order or event, after the payouts up to its price date. */
  takeNext(): void {
    const item = at(this.items, this.deals.length);
    const priced = this.payers.size ? pricedOn(item) : undefined;
    if (priced !== undefined) this.payUntil(priced);
    const deal =
      "timing" in item && item.channel
        ? item.position.through(item.channel, () => this.answer(item))
        : this.answer(item);
    this.taken.push("timing" in item && item.position !== this.position ? {...deal, in: "sister"} : deal);
    if (!this.iis || deal.status !== "done") return;
    this.iis.see(deal);
    const {closing} = this.iis.account;
    if (closing) this.journal.unlock(closing.day);
  }

  /** Turns down a plan whose final sale has failed to empty its ИИС. */
  checkClosed(): void {
    this.iis?.checkEmptied([this.position, this.sister].some((held) => held && !held.lots.isEmpty));
  }

  private answer(item: Item): Deal {
    const outcome = "timing" in item ? this.deal(asFiledNow(item)) : this.undergo(item);
    const deal = (
      "type" in outcome ? outcome : {type: item.order.type, date: toIso(item.day), order: item.index, ...outcome}
    ) as Deal;
    return "timing" in item && item.courseSteps ? withCourse(deal, item) : deal;
  }

  private deal(timed: TimedOrder): Done | Refusal | Noted {
    const {order, position} = timed;
    if (order.type === "payout") {
      if (this.takesPayoutRows && !position.terms.payouts) return enteredPayout(this, timed, order.amount);
      const steps = [step("cash", "payout-not-used", {}, "0.00")];
      return {status: "noted", balance: position.unitsText(position.lots.units), steps};
    }
    if (order.type === "transfer") {
      if (this.payers.size) this.payUntil(timed.day - 1);
      const steps = changeHands(timed, order);
      return "status" in steps ? steps : {status: "noted", balance: position.unitsText(position.lots.units), steps};
    }
    if (timed.opening && order.type === "buy") return openLot(this, timed, order.amount, timed.opening);
    const stated = this.isRealHolding && !timed.timing.unpriced && statedOf(order);
    if (stated && order.type === "buy") return buyAsStated(this, timed, order.amount, stated);
    if (stated && order.type === "sell") return sellAsStated(this, timed, order, stated);
    if (order.type === "buy") {
      const outcome = buy(this, timed, order.amount);
      if (outcome.status === "done" || outcome.reason === "no-price") return outcome;
      const failed = outcome.reason === "formation-failed" ? timed.timing.failsOn : undefined;
      return {...outcome, ...refund(position, order, failed ?? this.agenda.refusedOn(timed))};
    }
    return order.type === "sell" ? sell(this, timed, order) : exchangeUnits(this, timed, order.units);
  }

  private undergo({order, plan}: TimedEvent): Done | Refusal | Noted {
    if (plan.status === "refused") return plan;
    const {position, sister} = this;
    const {lots} = position;
    const steps = [...plan.steps];
    if (order.type === "split") {
      const outcome = splitUnits(this, position, order.ratio);
      if ("status" in outcome) return outcome;
      steps.push(outcome);
    }
    if (order.type === "merger" && sister && !lots.isEmpty)
      return mergeUnits(this, position, sister, plan.timing, steps);
    if (order.type === "wind-up" && !lots.isEmpty) {
      const {redemption, steps: paid} = windUp(position, plan);
      return payOut(this, position, plan.timing, redemption, [...steps, ...paid]);
    }
    return {status: "noted", balance: position.unitsText(lots.units), steps};
  }
}
