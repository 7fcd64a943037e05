import {constant, Dec, ZERO} from "../basics/decimal.js";
import {type Broker, FREE_BROKER, isWithinSpread} from "../dealing/exchange-traded.js";
import {statedOf} from "../scenario/order-schema.js";
import type {TimedOrder} from "./agenda.js";
import type {Difference} from "./deal.js";
import type {Ledger} from "./ledger.js";
import {differencesOf, differing, publishedQuote} from "./stated.js";
import {brokersBehind, givesStated, onBrokersTerms} from "./stated-terms.js";

/** One way to read a statement. With nothing set, its figures stand. */
export interface Reading {
  /** Takes a difference for a misprint, and books the deal without it: in a stated figure, or in the order's own sum or units. */
  readonly misprint?: "figure" | "order";
  /** What the sums of deals on the exchange hold besides units at their price. */
  readonly broker?: Broker | undefined;
  /** No deal may depart from `broker`. */
  readonly isStrict?: boolean | undefined;
  /** Stands for the reader's own look at what the sales' sums usually are. */
  readonly sums?: () => SumKind | undefined;
}

type SumKind = "before-tax" | "after-tax";

/** Misprints are few, so a reading that needs more of them is given up. */
const MOST_MISPRINTS = 50;
/** How many of a statement's first orders show what its broker's sums hold. */
const TELLING_ORDERS = 500;
/** What a rouble of tax and the rounding of its conversion may come to, in dollars. */
const CONVERSION_DOUBT = constant("0.03");

/** The same account, as it would be without its misprints. It runs only as far as it is asked. */
class Mended {
  private readonly ledger: Ledger;
  private misprints = 0;

  constructor(ledger: Ledger) {
    this.ledger = ledger;
  }

  differencesAt(place: number): readonly Difference[] | undefined {
    const {ledger} = this;
    while (ledger.deals.length <= place && this.misprints <= MOST_MISPRINTS) {
      ledger.takeNext();
      if (differencesOf(ledger.deals.at(-1)).length) this.misprints++;
    }
    const deal = ledger.deals[place];
    return deal?.status === "done" ? deal.differences : undefined;
  }
}

/** Reads a ledger's statement: settles what its sums hold, and tells a new difference from the sequel of an earlier one. */
export class StatementReader {
  private readonly ledger: Ledger;
  private readonly reading: Reading;
  /** The holding's own, whatever terms a deal is read on. */
  private readonly ownBroker: Broker | undefined;
  private usualBroker: Broker | undefined;
  private mended: Mended[] | undefined;
  private hasDiffered = false;
  /** How many more of the right sums so far were before tax than after it. */
  private sumsBeforeTax = 0;
  private survey: StatementReader | undefined;
  /** After a purchase on the exchange whose price may be wrong: the most by which its change is unknown. */
  private changeDoubt = ZERO;

  constructor(ledger: Ledger, reading: Reading) {
    this.ledger = ledger;
    this.reading = reading;
    this.ownBroker = ledger.position.terms.broker;
    this.usualBroker = reading.broker;
  }

  get misprint(): Reading["misprint"] {
    return this.reading.misprint;
  }

  noteSum(kind: SumKind): void {
    this.sumsBeforeTax += kind === "before-tax" ? 1 : -1;
  }

  /** What most of the statement's right sums are, where no tax stands beside them. */
  usualSums(): SumKind | undefined {
    if (this.reading.sums) return this.reading.sums();
    if (!this.survey) {
      const trial = this.ledger.reopen({...this.reading, broker: this.usualBroker, sums: () => undefined});
      while (trial.deals.length < Math.min(TELLING_ORDERS, trial.items.length)) trial.takeNext();
      this.survey = trial.statement;
    }
    const lead = this.survey.sumsBeforeTax;
    return lead > 0 ? "before-tax" : lead < 0 ? "after-tax" : undefined;
  }

  /** The terms that leave the fewest differences. One purchase seldom tells, as several terms give the same whole units. */
  private chooseBroker(brokers: readonly Broker[]): Broker | undefined {
    if (brokers.length === 1) return brokers[0];
    let best: {broker: Broker; count: number} | undefined;
    for (const broker of brokers) {
      const trial = this.ledger.reopen({broker, isStrict: true});
      while (trial.deals.length < Math.min(TELLING_ORDERS, trial.items.length)) trial.takeNext();
      const count = trial.deals.flatMap(differencesOf).length;
      if (!best || count < best.count) best = {broker, count};
      if (!count) break;
    }
    return best?.broker;
  }

  /** What `work` gives on the terms that the next deal is read on. They are the holding's own, except at a price stated on the exchange. */
  onDealsTerms<Value>(timed: TimedOrder, work: () => Value): Value {
    const {position, order} = timed;
    const price = statedOf(order)?.price;
    const {broker} = position.terms;
    if (broker && statedOf(order)?.charge !== undefined) return onBrokersTerms(position, FREE_BROKER, work);
    if (!broker || !price) return work();
    const brokers = brokersBehind(broker);
    if (position === this.ledger.position) this.usualBroker ??= this.chooseBroker(brokers);
    const usual = (position === this.ledger.position ? this.usualBroker : brokers[0]) ?? broker;
    const fits = (one: Broker) => onBrokersTerms(position, one, () => givesStated(this.ledger, timed, price));
    const isFixed = this.reading.isStrict || brokers.length === 1;
    return onBrokersTerms(position, isFixed ? usual : ([usual, ...brokers].find(fits) ?? usual), work);
  }

  /** A stated price against the published one. On the exchange it may lie anywhere in the spread. */
  priceDifferences(timed: TimedOrder, price: string | undefined): Difference[] {
    const published = publishedQuote(timed);
    const broker = timed.position === this.ledger.position && this.ownBroker;
    const {decimals} = timed.position.fund.rounding.price;
    if (broker && price && published && isWithinSpread(broker, constant(price), published.price, decimals)) return [];
    return differing("price", price, published?.text);
  }

  /** Whether what is not known of the earlier deals is enough to explain a difference. */
  private isInDoubt(timed: TimedOrder, {field, stated, computed}: Difference, sellsAll: boolean): boolean {
    const {order, position, timing} = timed;
    const {rates, currency} = position.setting;
    const gap = constant(stated).minus(computed).abs();
    if (field === "units") {
      if (this.changeDoubt.isZero()) return false;
      const price = statedOf(order)?.price ?? position.quote(timing.price).price;
      return rates
        .exact(gap.minus(1).times(price), position.fund.currency, currency, timing.price)
        .lt(this.changeDoubt);
    }
    if (field === "price" || field === "charge" || order.type === "buy") return false;
    const {regime, scenario} = this.ledger;
    const holdsTax = !!regime && (field === "tax" || statedOf(order)?.tax === undefined);
    if ((holdsTax || sellsAll) && gap.lte(this.changeDoubt)) return true;
    // A sum in dollars does not say how many roubles were taxed.
    const isConverted = holdsTax && currency === "USD" && regime.currency !== currency;
    return (
      isConverted &&
      gap.lte(CONVERSION_DOUBT) &&
      (this.hasDiffered || scenario.orders.some(({type}) => type === "payout"))
    );
  }

  /** The next deal's differences, without those that only follow from an earlier one. */
  ownDifferences(timed: TimedOrder, found: readonly Difference[], sellsAll = false): readonly Difference[] {
    let own: readonly Difference[] = found.filter((one) => !this.isInDoubt(timed, one, sellsAll));
    if (own.length > (this.hasDiffered ? 0 : 1) && !this.misprint) {
      const terms = {broker: this.usualBroker, isStrict: this.reading.isStrict, sums: () => this.usualSums()};
      this.mended ??= (["figure", "order"] as const).map(
        (misprint) => new Mended(this.ledger.reopen({...terms, misprint})),
      );
      for (const mended of this.mended) {
        const left = own.length ? mended.differencesAt(this.ledger.deals.length) : undefined;
        if (left && left.length < own.length) own = left;
      }
    }
    if (own.length) this.hasDiffered = true;
    const {order, position} = timed;
    const units = own.find(({field}) => field === "units")?.stated;
    if (
      units &&
      order.type === "buy" &&
      position.terms.broker &&
      !publishedQuote(timed) &&
      this.misprint !== "figure"
    ) {
      // The money that waited may have been spent too, and after a split it may be worth many units.
      const waiting = this.ledger.journal.waiting.cash(position);
      const perUnit = waiting.plus(order.amount).div(Dec.max(1, constant(units).minus(1)));
      this.changeDoubt = Dec.max(this.changeDoubt, waiting, perUnit);
    }
    return own;
  }
}
