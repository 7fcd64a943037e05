import {type Day, toDay, yearOf} from "../basics/day.js";
import {roundFloat} from "../basics/float-rounding.js";
import {ineligible} from "../dealing/refusal.js";
import type {Timing} from "../dealing/timing.js";
import type {Ledger} from "../scenario/ledger.js";
import type {FloatLot} from "./float-lot.js";
import {FloatPrices} from "./float-prices.js";
import {FloatPurchase} from "./float-purchase.js";
import {FloatSale, type FloatYear, noSales} from "./float-sale.js";
import type {PathGrid} from "./path-grid.js";

/** What one path makes of a holding, in the scenario's currency. */
export interface PathOutcome {
  paidIn: number;
  moneyBack: number;
  cost: number;
  /** What is left after growing every payment and receipt at the deposit's rate; below zero, the deposit won. */
  overDeposit: number;
  refused: boolean;
}

interface Planned {
  readonly isPurchase: boolean;
  readonly timing: Timing;
  readonly amount: number;
  /** For a sale by units; `Infinity` for all. */
  readonly units: number;
  readonly depositGrowth: number;
  /** A purchase's lot, used again on every path. */
  readonly lot: FloatLot;
  readonly barred: boolean;
}

/** A holding's ledger in floats, for running many paths. It takes its dates and terms from the real one. */
export class FloatLedger {
  readonly outcome: PathOutcome = {paidIn: 0, moneyBack: 0, cost: 0, overDeposit: 0, refused: false};
  private readonly ledger: Ledger;
  private readonly prices: FloatPrices;
  private readonly sale: FloatSale;
  private readonly plan: Planned[];
  private readonly purchase: FloatPurchase;
  private readonly byFirstEntry: boolean;
  private readonly depositGrowth: (day: Day) => number;
  private lots: FloatLot[] = [];
  private years = new Map<number, FloatYear>();
  private firstEnds: Int32Array | undefined;
  private units = 0;
  private netPaid = 0;
  private twinBack = 0;
  private lastPriceDay = 0;

  constructor(ledger: Ledger, grid: PathGrid, depositPercent: number) {
    const {position, orders} = ledger;
    const {channel, exitChannel} = position.terms;
    this.ledger = ledger;
    this.prices = new FloatPrices(position, grid);
    this.sale = new FloatSale(position, ledger.regime);
    this.depositGrowth = (day) => (1 + depositPercent / 100) ** ((grid.lastDay - day) / 365);
    this.plan = orders.map(({order, timing}) => {
      const asked =
        order.type === "buy" || order.units === undefined ? 0 : order.units === "all" ? Infinity : Number(order.units);
      return {
        isPurchase: order.type === "buy",
        timing,
        amount: Number(("amount" in order && order.amount) || 0),
        units: roundFloat(asked, {...position.fund.rounding.units, mode: "down"}),
        depositGrowth: this.depositGrowth(timing.paid),
        lot: this.sale.lot(timing.entry, timing.entry, timing.entry),
        barred: !!ineligible(position, order.type === "buy" ? channel : exitChannel),
      };
    });
    this.purchase = new FloatPurchase(position, this.prices, grid);
    this.byFirstEntry = exitChannel.exit.clock === "first-entry";
  }

  /** Runs the plan on the grid's present path. `worth` receives the value held plus cash received on each of `days`. */
  run(days: readonly Day[], worth: Float64Array): PathOutcome {
    const {outcome, prices} = this;
    outcome.paidIn = outcome.moneyBack = outcome.overDeposit = this.units = this.netPaid = this.twinBack = 0;
    outcome.refused = false;
    this.lots = [];
    this.firstEnds = undefined;
    this.lastPriceDay = 0;
    if (this.years.size) this.years = new Map();
    prices.load();
    let next = 0;
    for (let i = 0; i <= this.plan.length; i++) {
      const planned = this.plan[i];
      for (; next < days.length && (!planned || (days[next] as Day) < planned.timing.price); next++) {
        worth[next] = outcome.moneyBack + (this.units && this.units * prices.worth(days[next] as Day));
      }
      if (!planned) break;
      if (!planned.barred && (planned.isPurchase ? this.buy(planned) : this.sell(planned)))
        this.lastPriceDay = Math.max(this.lastPriceDay, planned.timing.price);
      else outcome.refused = true;
    }
    if (this.lots.length) this.valueRest();
    outcome.cost = this.twinBack - outcome.moneyBack;
    return outcome;
  }

  private valueRest(): void {
    const {
      prices,
      outcome,
      ledger: {
        position: {fund, setting, calendar},
        scenario,
      },
    } = this;
    const day = calendar.onOrBefore(Math.max(this.lastPriceDay, scenario.end ? toDay(scenario.end) : -Infinity));
    const value = prices.convert(
      roundFloat(this.units * prices.price(day), fund.rounding.money),
      fund.currency,
      setting.currency,
      day,
    );
    outcome.moneyBack += value;
    outcome.overDeposit += value * this.depositGrowth(day);
    for (const lot of this.lots) this.twinBack += lot.twin * prices.market(day);
  }

  private buy({amount, timing, lot, depositGrowth}: Planned): boolean {
    const {outcome, purchase} = this;
    const minimum = this.lots.length ? purchase.later : this.firstEnds ? purchase.again : purchase.first;
    if (!purchase.fill(lot, amount, timing, minimum, this.netPaid)) return false;
    this.firstEnds ??= this.byFirstEntry ? this.sale.tierEnds(timing.entry) : lot.tierEnds;
    if (this.byFirstEntry) lot.tierEnds = this.firstEnds;
    this.lots.push(lot);
    this.units += lot.units;
    this.netPaid += lot.netPaid;
    outcome.paidIn += amount;
    outcome.overDeposit -= amount * depositGrowth;
    return true;
  }

  private unitsForAmount({amount, timing}: Planned, price: number): number {
    const {sale, prices} = this;
    const {fund, setting} = this.ledger.position;
    // Proceeds that round to the amount are enough, before and after any conversion.
    const inFund = (amount - 0.005) * prices.factor(setting.currency, fund.currency, timing.paid);
    const target = Math.ceil(inFund * 100 - 1e-6) / 100 - 0.005;
    let [units, missing] = [0, target];
    for (const lot of this.lots) {
      const net = price - sale.discount(price, lot.tierOn(timing.entry));
      const part = Math.min(lot.units, missing / net);
      [units, missing] = [units + part, part < lot.units ? 0 : missing - part * net];
      if (missing <= 0) break;
    }
    const scale = 10 ** fund.rounding.units.decimals;
    return (
      Math.ceil(Math.min(missing > 0 ? Infinity : units, Math.max(sale.waiverUnits, target / price)) * scale - 1e-6) /
      scale
    );
  }

  /** Takes the oldest `units` off the lots, splitting the last one if need be. */
  private take(units: number, tick: number): FloatLot[] {
    let [count, left] = [0, units];
    for (let lot = this.lots[0]; lot && lot.units < left + tick / 2; lot = this.lots[++count]) left -= lot.units;
    const taken = this.lots.splice(0, count);
    const [rest] = this.lots;
    if (rest && left > tick / 2) taken.push(rest.splitOff(left));
    [this.units, this.netPaid] = [0, 0];
    for (const lot of this.lots) {
      this.units += lot.units;
      this.netPaid += lot.netPaid;
    }
    return taken;
  }

  private sell(planned: Planned): boolean {
    const {timing, amount, depositGrowth} = planned;
    const {
      prices,
      sale,
      outcome,
      ledger: {
        regime,
        position: {fund, setting},
      },
    } = this;
    const tick = 10 ** -fund.rounding.units.decimals;
    let held = 0;
    for (const lot of this.lots) if (lot.entryDay <= timing.accepted) held += lot.units;
    const price = held && prices.price(timing.price);
    if (!price) return false;
    const units = Math.min(held, amount ? this.unitsForAmount(planned, price) : planned.units);
    if (units < held - tick / 2 && units < Math.max(Number(fund.minimumSale?.units ?? 0), tick) - tick / 2)
      return false;

    const sold = this.take(units, tick);
    sale.redeem(sold, sold.length, units, price, timing.entry);
    let cash = prices.convert(sale.proceeds, fund.currency, setting.currency, timing.paid);
    if (regime) {
      const year = this.years.get(yearOf(timing.paid)) ?? noSales();
      this.years.set(yearOf(timing.paid), year);
      const tax = sale.withhold(
        prices.convert(sale.proceeds, fund.currency, regime.currency, timing.paid),
        timing.entry,
        timing.paid,
        year,
        planned === this.plan.at(-1),
      );
      cash -= prices.convert(tax, regime.currency, setting.currency, timing.paid);
    }
    outcome.moneyBack += cash;
    outcome.overDeposit += cash * depositGrowth;
    this.twinBack += sale.twin * prices.market(timing.price);
    return true;
  }
}
