import {float} from "../../basics/arrays.js";
import {FloatRounder} from "../../basics/float-rounding.js";
import {buyingFactor} from "../../dealing/exchange-traded.js";
import type {Position} from "../../dealing/position.js";
import {minimumPayment} from "../../dealing/purchase.js";
import type {Timing} from "../../dealing/timing.js";
import type {PathGrid} from "../risk/path-grid.js";
import type {FloatLot} from "./lot.js";
import {type Direction, direction, type FloatPrices} from "./prices.js";

/** The float counterpart of a purchase in the ledger. Its terms are reduced to numbers, as it runs millions of times. */
export class FloatPurchase {
  /** The minimums: for a first purchase, while units are held, and after all were sold. */
  readonly first: number;
  readonly later: number;
  readonly again: number;
  /** On the exchange: the money that waits for a whole unit, and the twin's holding for it in units of the market. */
  waiting = 0;
  waitingTwin = 0;
  /** What a unit costs on the exchange, over its price; 0 for a fund that is not traded there. */
  private readonly brokerFactor: number;
  private readonly prices: FloatPrices;
  private readonly grid: PathGrid;
  private readonly bounds: Float64Array;
  private readonly rates: Float64Array;
  private readonly isCumulative: boolean;
  private readonly isCommission: boolean;
  private readonly intoPaid: Direction;
  private readonly intoFund: Direction;
  private readonly intoTax: Direction;
  private readonly units: FloatRounder;
  private readonly money: FloatRounder;
  private readonly dealingPrice: FloatRounder | undefined;

  constructor(position: Position, prices: FloatPrices, grid: PathGrid) {
    const {paidIn, setting} = position;
    const {rounding, currency} = position.fund;
    const {taxCurrency} = position.terms;
    const {entry} = position.terms.channel;
    this.first = Number(minimumPayment(position, false, false));
    this.later = Number(minimumPayment(position, true, true));
    this.again = Number(minimumPayment(position, false, true));
    this.brokerFactor = position.terms.broker ? buyingFactor(position.terms.broker).toNumber() : 0;
    this.prices = prices;
    this.grid = grid;
    const tiers = entry.tiers[paidIn] ?? [];
    const waived = entry.waivedFor.includes(setting.investor.account);
    // Half a millionth settles on which side of a boundary a sum exactly on it falls.
    const edge = entry.boundary === "same-tier" ? 5e-7 : -5e-7;
    this.bounds = Float64Array.from(tiers, ({to}) => Number(to ?? Infinity) + edge);
    this.rates = Float64Array.from(tiers, ({percent}) => (waived ? 0 : Number(percent) / 100));
    this.isCumulative = entry.basis === "cumulative";
    this.isCommission = entry.method === "commission";
    this.intoPaid = direction(setting.currency, paidIn);
    this.intoFund = direction(paidIn, currency);
    this.intoTax = direction(setting.currency, taxCurrency ?? setting.currency);
    this.units = new FloatRounder(rounding.units);
    this.money = new FloatRounder(rounding.money);
    this.dealingPrice = rounding.dealingPrice && new FloatRounder(rounding.dealingPrice);
  }

  /** Fills in the lot that `amount` buys on the present path. Returns false if the fund refuses. */
  fill(lot: FloatLot, amount: number, timing: Timing, minimum: number, paidBefore: number): boolean {
    if (this.brokerFactor) return this.trade(lot, amount, timing);
    const {prices} = this;
    const accepted = this.grid.index(timing.accepted);
    const priced = this.grid.index(timing.price);
    const paid = prices.convertAt(amount, this.intoPaid, accepted);
    const price = paid < minimum ? 0 : prices.price(timing.price);
    if (price === 0) return false;
    const basis = this.isCumulative ? paid + paidBefore : paid;
    let tier = 0;
    while (basis >= float(this.bounds, tier)) tier++;
    const rate = float(this.rates, tier);
    const money = prices.convertAt(paid, this.intoFund, priced);
    const commission = this.isCommission ? this.money.round(money * rate) : 0;
    lot.units = this.units.round((money - commission) / (this.isCommission ? price : this.withPremium(price, rate)));
    lot.taxCost = prices.convertAt(amount, this.intoTax, accepted);
    if (this.isCumulative)
      lot.netPaid = paid - (this.intoFund ? commission / float(this.grid.usdRub, priced) ** this.intoFund : commission);
    lot.twin = amount / prices.market(timing.price);
    return lot.units > 0;
  }

  /** The lot may come to no units, and then all the money waits. */
  private trade(lot: FloatLot, amount: number, timing: Timing): boolean {
    const {prices} = this;
    const each = prices.price(timing.price) * this.brokerFactor;
    if (each === 0) return false;
    const accepted = this.grid.index(timing.accepted);
    const available = this.money.round(amount + this.waiting);
    const money = prices.convertAt(prices.convertAt(available, this.intoPaid, accepted), this.intoFund, accepted);
    lot.units = this.units.round(money / each);
    const spent = lot.units && this.money.round(this.money.round(lot.units * each) * (available / money));
    const twin = this.waitingTwin + amount / prices.market(timing.price);
    lot.taxCost = prices.convertAt(spent, this.intoTax, accepted);
    lot.twin = (twin * spent) / available;
    this.waiting = available - spent;
    this.waitingTwin = twin - lot.twin;
    return true;
  }

  private withPremium(price: number, rate: number): number {
    const raised = price * (1 + rate);
    return this.dealingPrice && rate ? Math.max(price, this.dealingPrice.round(raised)) : raised;
  }
}
