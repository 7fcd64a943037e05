import {float, lastAtMost} from "../../basics/arrays.js";
import {type Day, toDay, yearOf} from "../../basics/day.js";
import {roundFloat} from "../../basics/float-rounding.js";
import type {Position} from "../../dealing/position.js";
import {ineligible} from "../../dealing/refusal.js";
import type {Timing} from "../../dealing/timing.js";
import type {TimedOrder} from "../../ledger/agenda.js";
import type {Flow} from "../../ledger/journal.js";
import type {Ledger} from "../../ledger/ledger.js";
import type {Regime} from "../../tax/regime.js";
import type {PathOutcome, PathSetting} from "../risk/path-outcome.js";
import {FloatIis, totalOf} from "./iis.js";
import type {FloatLot} from "./lot.js";
import {LotQueue} from "./lot-queue.js";
import {FloatPrices} from "./prices.js";
import {FloatPurchase} from "./purchase.js";
import {FloatSale, type FloatYear, noSales} from "./sale.js";

interface Planned {
  readonly isPurchase: boolean;
  readonly timing: Timing;
  readonly amount: number;
  /** For a sale by units; `Infinity` for all. */
  readonly units: number;
  /** For a sale by share, as a fraction. */
  readonly share: number;
  readonly depositGrowth: number;
  /** What the order's money counts for in today's money. */
  readonly deflator: number;
  /** A purchase's lot, used again on every path. */
  readonly lot: FloatLot;
  readonly barred: boolean;
  /** The first days of the fan by which the order is filed, and is priced too. */
  readonly filedBy: number;
  readonly pricedBy: number;
}

/** A holding's ledger in floats, for running many paths. It takes its dates and terms from the real one. */
export class FloatLedger {
  private readonly outcome: PathOutcome = {
    paidIn: 0,
    moneyBack: 0,
    cost: 0,
    costOfCashing: 0,
    overDeposit: 0,
    refused: false,
    ranOut: false,
  };
  private readonly position: Position;
  private readonly regime: Regime | undefined;
  private readonly end: Day;
  private readonly setting: PathSetting;
  private readonly prices: FloatPrices;
  private readonly sale: FloatSale;
  private readonly plan: Planned[];
  private readonly purchase: FloatPurchase;
  private readonly byFirstEntry: boolean;
  private readonly leastSale: number;
  private readonly lots: LotQueue;
  /** By how much cash and units change from each day of the fan on. */
  private readonly cashChanges: Float64Array;
  private readonly unitChanges: Float64Array;
  private years = new Map<number, FloatYear>();
  private firstEntry: Day | undefined;
  private twinBack = 0;
  private lastPriceDay = 0;
  private lastPayment = 0;
  private readonly fanDeflators: Float64Array;

  private readonly iis: FloatIis | undefined;
  /** The payment day of the last sale, which closes an ИИС. */
  private lastSale: Day | undefined;

  constructor(ledger: Ledger, setting: PathSetting) {
    const {position, regime, scenario, orders, iis} = ledger;
    const {fund, terms} = position;
    this.position = position;
    this.regime = regime;
    this.end = scenario.end ? toDay(scenario.end) : -Infinity;
    this.setting = setting;
    this.prices = new FloatPrices(position, setting.grid);
    this.sale = new FloatSale(ledger);
    this.iis = iis && new FloatIis(iis);
    this.plan = orders.map((order) => this.planned(order));
    this.purchase = new FloatPurchase(position, this.prices, setting.grid);
    this.byFirstEntry = terms.exitChannel.exit.clock === "first-entry";
    this.leastSale = Math.max(Number(fund.minimumSale?.units ?? 0), 1 / 10 ** fund.rounding.units.decimals);
    this.lots = new LotQueue(fund.rounding.units.decimals);
    this.fanDeflators = Float64Array.from(setting.days, (day) => this.deflator(day));
    this.cashChanges = new Float64Array(setting.days.length + 1);
    this.unitChanges = new Float64Array(setting.days.length + 1);
  }

  private planned({order, timing}: TimedOrder): Planned {
    const {position} = this;
    const {days, depositGrowth} = this.setting;
    const sale = order.type === "sell" ? order : undefined;
    return {
      isPurchase: !sale,
      timing,
      amount: Number(("amount" in order && order.amount) || 0),
      units: sale?.units === "all" ? Infinity : this.roundedDown(Number(sale?.units ?? 0)),
      share: Number(sale?.share ?? 0) / 100,
      depositGrowth: depositGrowth(timing.paid),
      deflator: this.deflator(sale ? timing.paid : timing.accepted),
      lot: this.sale.lot(timing.entry, timing.entry, timing.entry),
      barred: !!ineligible(position, sale ? position.terms.exitChannel : position.terms.channel),
      filedBy: lastAtMost(days, timing.filed - 1) + 1,
      pricedBy: lastAtMost(days, Math.max(timing.filed, timing.price) - 1) + 1,
    };
  }

  private deflator(day: Day): number {
    return this.setting.deflator?.(day) ?? 1;
  }

  private roundedDown(units: number): number {
    return roundFloat(units, {decimals: this.position.fund.rounding.units.decimals, mode: "down"});
  }

  /** Runs the plan on the grid's present path. */
  run(): PathOutcome {
    const {outcome} = this;
    outcome.paidIn = outcome.moneyBack = outcome.overDeposit = outcome.costOfCashing = this.twinBack = 0;
    outcome.refused = outcome.ranOut = false;
    this.lots.clear();
    this.purchase.waiting = this.purchase.waitingTwin = 0;
    this.cashChanges.fill(0);
    this.unitChanges.fill(0);
    this.firstEntry = this.lastSale = undefined;
    this.iis?.clear();
    this.lastPriceDay = this.lastPayment = 0;
    if (this.years.size) this.years = new Map();
    this.prices.load();
    for (const planned of this.plan) {
      if (!planned.barred && (planned.isPurchase ? this.buy(planned) : this.sell(planned)))
        this.lastPriceDay = Math.max(this.lastPriceDay, planned.timing.price);
      else outcome.refused = true;
    }
    if (!this.lots.isEmpty || this.purchase.waiting) this.valueRest();
    outcome.cost = this.twinBack - outcome.moneyBack;
    if (this.iis) this.addRefunds(this.iis);
    return outcome;
  }

  /** An ИИС's refunds are no cost, so they come after it. */
  private addRefunds(iis: FloatIis): void {
    const {outcome, lastSale, setting} = this;
    const {refunds, owed} = iis.closedOn(lastSale);
    const flows: readonly Flow[] = lastSale === undefined ? refunds : [...refunds, [lastSale, -owed]];
    const net = totalOf(flows, setting.deflator);
    outcome.moneyBack += net;
    outcome.overDeposit += totalOf(flows, setting.depositGrowth);
    for (const [day, cash] of flows) this.change(lastAtMost(setting.days, day - 1) + 1, cash * this.deflator(day), 0);
    if (setting.cashes && lastSale === undefined)
      outcome.costOfCashing += net - iis.net(Math.max(this.lastPriceDay, this.end), setting.deflator);
  }

  /** Fills in the last run's worth on each day of the fan. */
  fillFan(worth: Float64Array): void {
    let cash = 0;
    let units = 0;
    for (let i = 0; i < worth.length; i++) {
      cash += float(this.cashChanges, i);
      units += float(this.unitChanges, i);
      const holds = units > this.lots.tick / 2;
      worth[i] =
        cash + (holds ? units * this.prices.worth(this.setting.days[i] as Day) * float(this.fanDeflators, i) : 0);
    }
  }

  private change(fanDay: number, cash: number, units: number): void {
    this.cashChanges[fanDay] = float(this.cashChanges, fanDay) + cash;
    this.unitChanges[fanDay] = float(this.unitChanges, fanDay) + units;
  }

  private valueRest(): void {
    const {prices, outcome, lots} = this;
    const {fund, setting, calendar} = this.position;
    const end = Math.max(this.lastPriceDay, this.end);
    const day = calendar.onOrBefore(end);
    const gross = roundFloat(lots.units * prices.price(day), fund.rounding.money);
    const value = prices.convert(gross, fund.currency, setting.currency, day) + this.purchase.waiting;
    const deflator = this.deflator(Math.max(end, this.lastPayment));
    outcome.moneyBack += value * deflator;
    outcome.overDeposit += value * this.setting.depositGrowth(day);
    const market = prices.market(day) * deflator;
    this.twinBack += this.purchase.waitingTwin * market;
    for (let i = 0, lot = lots.at(0); lot; lot = lots.at(++i)) this.twinBack += lot.twin * market;
    if (this.setting.cashes && !lots.isEmpty)
      outcome.costOfCashing = (value - this.purchase.waiting - this.cashRest(end, day)) * deflator;
  }

  /** What the units still held would bring in a sale filed on `end`, at the price and rate of `day`. */
  private cashRest(end: Day, day: Day): number {
    const {prices, sale, regime, lots} = this;
    const {fund, setting, timetable} = this.position;
    const {entry} = timetable.planned("sell", end);
    const units = lots.heldOn(Infinity);
    sale.redeem(lots.take(units), units, prices.price(day), entry);
    const proceeds = prices.convert(sale.proceeds, fund.currency, setting.currency, day);
    return (
      proceeds - (regime ? this.taxOn({entry, paid: day}, regime, true, this.iis ? (this.lastSale ?? end) : day) : 0)
    );
  }

  private buy({amount, timing, lot, depositGrowth, deflator, filedBy, pricedBy}: Planned): boolean {
    const {outcome, purchase, lots} = this;
    const minimum = lots.isEmpty ? (this.firstEntry ? purchase.again : purchase.first) : purchase.later;
    const waitedBefore = purchase.waiting;
    if (!purchase.fill(lot, amount, timing, minimum, lots.netPaid)) return false;
    this.firstEntry ??= timing.entry;
    if (this.byFirstEntry) lot.tierEnds = this.sale.ladders.tierEnds(this.firstEntry, timing.entry);
    if (lot.units) lots.add(lot);
    this.iis?.contribute(timing.accepted, amount);
    outcome.paidIn += amount * deflator;
    this.lastPayment = Math.max(this.lastPayment, timing.accepted);
    outcome.overDeposit -= amount * depositGrowth;
    const waiting = filedBy < pricedBy ? amount : 0;
    if (waiting) this.change(filedBy, waiting * deflator, 0);
    this.change(pricedBy, (purchase.waiting - waitedBefore - waiting) * deflator, lot.units);
    return true;
  }

  private unitsForAmount({amount, timing}: Planned, price: number): number {
    const {sale, prices} = this;
    const {fund, setting} = this.position;
    // Proceeds that round to the amount are enough, before and after any conversion.
    const inFund = (amount - 0.005) * prices.factor(setting.currency, fund.currency, timing.paid);
    const target = Math.ceil(inFund * 100 - 1e-6) / 100 - 0.005;
    const {units: unitRounding, money} = fund.rounding;
    const scale = 10 ** unitRounding.decimals;
    const roundedUp = (units: number) => Math.ceil(units * scale - 1e-6) / scale;
    const coins = 10 ** money.decimals;
    const fewestWorth = (gross: number) =>
      roundedUp((Math.ceil(gross * coins - 1e-6) - (money.mode === "down" ? 0 : 0.5)) / coins / price);
    const waived = roundedUp(Math.max(sale.waiverUnits, target / price));
    const {sizes} = sale.ladders;
    for (const [i, {from, rates}] of sizes.entries()) {
      const units = Math.max(roundedUp(this.unitsThatBring(target, price, rates, timing.entry)), fewestWorth(from));
      if (units < fewestWorth(sizes[i + 1]?.from ?? Infinity)) return Math.min(units, waived);
    }
    return waived;
  }

  /** How many of the oldest units bring `target` after their discounts; `Infinity` if all fall short. */
  private unitsThatBring(target: number, price: number, rates: Float64Array, entry: Day): number {
    const {sale, lots} = this;
    let [units, missing] = [0, target];
    for (let i = 0, lot = lots.at(0); lot; lot = lots.at(++i)) {
      const net = price - sale.discount(price, float(rates, lot.tierOn(entry)));
      const part = Math.min(lot.units, missing / net);
      units += part;
      missing = part < lot.units ? 0 : missing - part * net;
      if (missing <= 0) return units;
    }
    return Infinity;
  }

  private unitsAsked(planned: Planned, held: number, price: number): number {
    if (planned.amount) return this.unitsForAmount(planned, price);
    return planned.share ? this.roundedDown(held * planned.share) : planned.units;
  }

  private taxOn({entry, paid}: {entry: Day; paid: Day}, regime: Regime, isLast: boolean, taxed = paid): number {
    const {prices, sale} = this;
    const {fund, setting} = this.position;
    const year = this.years.get(yearOf(taxed)) ?? noSales();
    this.years.set(yearOf(taxed), year);
    const proceeds = prices.convert(sale.proceeds, fund.currency, regime.currency, paid);
    const tax = sale.withhold(proceeds, entry, taxed, year, isLast);
    return prices.convert(tax, regime.currency, setting.currency, paid);
  }

  private returnWaiting({timing, depositGrowth, deflator}: Planned): void {
    const {outcome, purchase} = this;
    outcome.moneyBack += purchase.waiting * deflator;
    outcome.overDeposit += purchase.waiting * depositGrowth;
    this.twinBack += purchase.waitingTwin * this.prices.market(timing.price) * deflator;
    purchase.waiting = purchase.waitingTwin = 0;
  }

  private sell(planned: Planned): boolean {
    const {timing, depositGrowth, deflator, pricedBy} = planned;
    const {prices, sale, outcome, regime, lots} = this;
    const {fund, setting} = this.position;
    const isAll = planned.units === Infinity || planned.share === 1;
    if (isAll && lots.isEmpty && this.purchase.waiting) {
      this.lastSale = timing.paid;
      this.returnWaiting(planned);
      return true;
    }
    const held = lots.heldOn(timing.accepted);
    const price = held && prices.price(timing.price);
    const asked = price ? this.unitsAsked(planned, held, price) : 0;
    if (planned.amount && (!held || asked > held + lots.tick / 2)) outcome.ranOut = true;
    if (!price) return false;
    const units = Math.min(held, asked);
    if (units < Math.min(held, this.leastSale)) return false;

    this.lastSale = timing.paid;
    sale.redeem(lots.take(units), units, price, timing.entry);
    const proceeds = prices.convert(sale.proceeds, fund.currency, setting.currency, timing.paid);
    const isLast = planned === this.plan.at(-1) && !this.setting.cashes;
    const cash = proceeds - (regime ? this.taxOn(timing, regime, isLast) : 0);
    outcome.moneyBack += cash * deflator;
    outcome.overDeposit += cash * depositGrowth;
    this.twinBack += sale.twin * prices.market(timing.price) * deflator;
    this.change(pricedBy, cash * deflator, -units);
    if (lots.isEmpty && this.purchase.waiting) this.returnWaiting(planned);
    return true;
  }
}
