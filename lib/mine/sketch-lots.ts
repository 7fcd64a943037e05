import {float} from "../basics/arrays.js";
import {type Day, toIso, yearOf} from "../basics/day.js";
import {constant, Dec, ZERO} from "../basics/decimal.js";
import {buyingFactor} from "../dealing/exchange-traded.js";
import type {Position} from "../dealing/position.js";
import type {Timing} from "../dealing/timing.js";
import {ladderFor} from "../funds/ladders.js";
import {entryPercent, exitTierEnds} from "../funds/tiers.js";
import {type Pool, poolOf, type Regime, regimeFor, reliefFrom} from "../tax/regime.js";

/** A lot in floats, with all that its sale depends on worked out. */
export interface SketchLot {
  readonly units: number;
  readonly cost: number;
  /** The day of its order. It is in no sale filed before that. */
  readonly filed: Day;
  readonly entry: Day;
  readonly reliefFrom: Day;
  /** Its day for tax as the number YYYYMMDD, by which whole years are one subtraction. */
  readonly born: number;
  /** For an ordinary sale and for each size of large sale: the last entry day of each tier, and the share that it leaves. */
  readonly ladders: readonly {readonly ends: readonly Day[]; readonly left: readonly number[]}[];
}

/** What some sales add to a tax year. */
export interface Gains {
  readonly year: number;
  readonly gain: number;
  readonly reliefGain: number;
  readonly reliefProceeds: number;
  readonly reliefProceedsYears: number;
}

export interface SketchSale extends Gains {
  readonly proceeds: number;
  readonly paid: Day;
}

const FREE = {ends: [], left: []} as const;

const stampOf = (day: Day) => Number(toIso(day).replaceAll("-", ""));

/** One fund's purchases and sales in floats, on the exact ledger's days, prices and tiers. */
export class SketchFund {
  readonly position: Position;
  readonly regime: Regime;
  readonly pool: Pool;
  private readonly days = {buy: new Map<Day, Dealt>(), sell: new Map<Day, Dealt>()};
  /** The least worth of an ordinary sale, and of each size of large sale. */
  private readonly sizes: readonly Dec[];
  private readonly brokersFactor: number | undefined;

  constructor(position: Position) {
    const {exitChannel, broker} = position.terms;
    this.position = position;
    this.regime = regimeFor(position.fund, position.setting.investor);
    this.pool = poolOf(position.fund, position.setting.investor);
    this.sizes = [ZERO, ...(exitChannel.exit.largeSales ?? []).map(({from}) => constant(from))];
    this.brokersFactor = broker && buyingFactor(broker).toNumber();
  }

  private dealt(side: "buy" | "sell", filed: Day): Dealt {
    let known = this.days[side].get(filed);
    if (!known) {
      const {timetable, prices} = this.position;
      const timing = timetable.planned(side, filed);
      const rate = float(prices.values.toScenario, prices.values.index(timing.price));
      known = {timing, rate, price: prices.valueOn(timing.price), stamp: stampOf(timing.entry)};
      this.days[side].set(filed, known);
    }
    return known;
  }

  /** `firstEntry` is the holder's first in this fund, from which some funds count the time held. */
  lot(
    given: Pick<SketchLot, "units" | "cost" | "filed" | "entry">,
    clock: Day,
    taxDay: Day,
    firstEntry: Day,
  ): SketchLot {
    const {terms, setting} = this.position;
    const {exit} = terms.exitChannel;
    const isWaived = exit.waivedFor.includes(setting.investor.account);
    const ladders = this.sizes.map((size) => {
      const ladder = ladderFor(exit, clock, size);
      const ends = exitTierEnds(ladder, exit.clock === "first-entry" ? firstEntry : clock);
      return {ends, left: ladder.tiers.map(({percent}) => (isWaived ? 1 : 1 - Number(percent) / 100))};
    });
    const {units, cost, filed, entry} = given;
    return {units, cost, filed, entry, ladders, reliefFrom: reliefFrom(this.regime, taxDay), born: stampOf(taxDay)};
  }

  /** The lots that the exact ledger holds. */
  held(): SketchLot[] {
    const {lots, firstEntry} = this.position;
    return lots.all().map(({units, taxCost, entryDay, clockDay, taxDay}) => {
      const given = {units: units.toNumber(), cost: taxCost.toNumber(), filed: -Infinity, entry: entryDay};
      return this.lot(given, clockDay, taxDay, firstEntry ?? clockDay);
    });
  }

  /** What a payment's price is over the unit's. */
  private markup(amount: number): number {
    const {terms, setting, paidIn} = this.position;
    const {entry} = terms.channel;
    if (this.brokersFactor) return this.brokersFactor;
    if (entry.waivedFor.includes(setting.investor.account)) return 1;
    const rate = Number(entryPercent(entry, paidIn, new Dec(amount))) / 100;
    return entry.method === "commission" ? 1 / (1 - rate) : 1 + rate;
  }

  /** A payment below the fund's minimum buys nothing, so a way that needs it comes out behind. */
  buy(filed: Day, amount: number, earlier: SketchLot | undefined): SketchLot {
    const {timing, price, rate} = this.dealt("buy", filed);
    const {entry} = timing;
    const {terms, paidIn} = this.position;
    const isLater = !!earlier && earlier.filed < filed;
    const minimum = Number(terms.channel.minimum.amounts[paidIn]?.[isLater ? "later" : "first"] ?? 0);
    const units = amount < minimum ? 0 : amount / (price * rate * this.markup(amount));
    return this.lot({units, cost: amount, filed, entry}, entry, entry, Math.min(entry, earlier?.entry ?? entry));
  }

  /** The sale of all the lots that are ordered by then. */
  sell(filed: Day, lots: readonly SketchLot[]): SketchSale {
    const {timing, price, rate, stamp} = this.dealt("sell", filed);
    const {entry, paid} = timing;
    const {waivedFromUnits = Infinity} = this.position.terms.exitChannel.exit;
    let units = 0;
    for (const lot of lots) if (lot.filed <= filed) units += lot.units;
    const size = this.sizes.length > 1 ? this.sizes.findLastIndex((least) => least.toNumber() <= units * price) : 0;
    const isFree = units >= Number(waivedFromUnits);
    let proceeds = 0;
    let gain = 0;
    let reliefGain = 0;
    let reliefProceeds = 0;
    let reliefProceedsYears = 0;
    for (const lot of lots) {
      if (lot.filed > filed) continue;
      const {ends, left} = lot.ladders[size] ?? FREE;
      let tier = 0;
      while (entry > (ends[tier] ?? Infinity)) tier++;
      const own = lot.units * price * rate * (isFree ? 1 : (left[tier] ?? 1));
      proceeds += own;
      gain += own - lot.cost;
      if (entry < lot.reliefFrom) continue;
      reliefGain += own - lot.cost;
      if (own <= lot.cost) continue;
      reliefProceeds += own;
      reliefProceedsYears += own * Math.floor((stamp - lot.born) / 10_000);
    }
    return {proceeds, gain, reliefGain, reliefProceeds, reliefProceedsYears, paid, year: yearOf(paid)};
  }
}

/** An order's days, and its price in the fund's currency with the rate to the portfolio's. */
interface Dealt {
  readonly timing: Timing;
  readonly price: number;
  readonly rate: number;
  /** The entry day as the number YYYYMMDD. */
  readonly stamp: number;
}
