import {float} from "../../basics/arrays.js";
import {type Day, yearOf} from "../../basics/day.js";
import {roundFloat} from "../../basics/float-rounding.js";
import type {Position} from "../../dealing/position.js";
import type {Ledger} from "../../ledger/ledger.js";
import {rateIn, type YearTotals} from "../../tax/assessment.js";
import {exemptionIn, maturity} from "../../tax/iis-terms.js";
import {RELIEF_PER_YEAR, type Regime, reliefFrom} from "../../tax/regime.js";
import {FloatLadders} from "./ladders.js";
import {FloatLot, finite} from "./lot.js";

export type FloatYear = {-readonly [Key in keyof YearTotals]: number};
export const noSales = (): FloatYear => ({
  gain: 0,
  reliefGain: 0,
  reliefProceeds: 0,
  reliefProceedsYears: 0,
  withheld: 0,
});
const PER_YEAR = Number(RELIEF_PER_YEAR);

/** Sums over the lots of a sale. They hold for any later entry until a lot changes tier or earns the relief. */
class Tally {
  readonly lots: readonly FloatLot[];
  readonly waived: boolean;
  readonly rates: Float64Array;
  readonly from: Day;
  readonly until: Day;
  readonly unitsByTier: number[];
  /** Units × (1 − rate), by which proceeds are shared. */
  readonly weight: number;
  readonly cost: number;
  readonly twin: number;
  readonly reliefWeight: number;
  readonly reliefCost: number;

  constructor(lots: readonly FloatLot[], entry: Day, waived: boolean, rates: Float64Array) {
    const unitsByTier = new Array<number>(rates.length).fill(0);
    let until = finite(Infinity);
    let weight = 0;
    let cost = 0;
    let twin = 0;
    let reliefWeight = 0;
    let reliefCost = 0;
    for (const lot of lots) {
      const tier = lot.tierOn(entry);
      const part = waived ? lot.units : lot.units * (1 - float(rates, tier));
      unitsByTier[tier] = (unitsByTier[tier] as number) + lot.units;
      weight += part;
      cost += lot.taxCost;
      twin += lot.twin;
      until = Math.min(until, lot.tierEnds[tier] as Day);
      if (entry < lot.reliefDay) until = Math.min(until, lot.reliefDay - 1);
      else {
        reliefWeight += part;
        reliefCost += lot.taxCost;
      }
    }
    this.lots = lots;
    this.waived = waived;
    this.rates = rates;
    this.from = entry;
    this.until = until;
    this.unitsByTier = unitsByTier;
    this.weight = weight;
    this.cost = cost;
    this.twin = twin;
    this.reliefWeight = reliefWeight;
    this.reliefCost = reliefCost;
  }
}

/** The float counterpart of a sale in the ledger, for curves and statistics. Tests hold the two together. */
export class FloatSale {
  /** The results of the last `redeem`, in the fund's currency. */
  charge = 0;
  proceeds = 0;
  /** From this many units a sale bears no exit charge. */
  readonly waiverUnits: number;
  readonly ladders: FloatLadders;
  private tally: Tally;
  private readonly position: Position;
  private readonly regime: Regime | undefined;
  /** Set on an ИИС, which the sale closes. */
  private readonly matures: Day | undefined;

  constructor({position, regime, iis}: Pick<Ledger, "position" | "regime" | "iis">) {
    const {waivedFor, waivedFromUnits} = position.terms.exitChannel.exit;
    this.position = position;
    this.regime = regime;
    this.matures = iis && maturity(iis.account.opened);
    this.ladders = new FloatLadders(position.terms.exitChannel.exit);
    this.waiverUnits = waivedFor.includes(position.setting.investor.account) ? 0 : Number(waivedFromUnits ?? Infinity);
    this.tally = new Tally([], 0, false, this.ladders.ratesAt(0));
  }

  /** The twin's holding in the lots last redeemed. */
  get twin(): number {
    return this.tally.twin;
  }

  lot(entryDay: Day, since: Day, taxDay: Day, bought: Day = since): FloatLot {
    return new FloatLot(
      entryDay,
      taxDay,
      this.regime ? reliefFrom(this.regime, taxDay) : Infinity,
      this.ladders.tierEnds(since, bought),
    );
  }

  /** The exit charge on one unit at a rate. */
  discount(price: number, rate: number): number {
    const {dealingPrice} = this.position.fund.rounding;
    return dealingPrice && rate ? Math.max(0, price - roundFloat(price * (1 - rate), dealingPrice)) : price * rate;
  }

  /** Prices some lots, which hold `units` in all. A list of lots must not change once it has been given. */
  redeem(lots: readonly FloatLot[], units: number, price: number, entry: Day): void {
    // Sums of units drift by far less than the smallest unit, which the margin absorbs.
    const waived = units >= this.waiverUnits * (1 - 1e-13);
    const {money} = this.position.fund.rounding;
    const gross = roundFloat(units * price, money);
    const rates = this.ladders.ratesAt(gross);
    const known = this.tally;
    if (
      known.lots !== lots ||
      known.waived !== waived ||
      known.rates !== rates ||
      entry < known.from ||
      entry > known.until
    ) {
      this.tally = new Tally(lots, entry, waived, rates);
    }
    let charge = 0;
    for (let tier = 0; tier < rates.length && !waived; tier++)
      charge += (this.tally.unitsByTier[tier] as number) * this.discount(price, float(rates, tier));
    this.charge = roundFloat(charge, money);
    this.proceeds = gross - this.charge;
  }

  /** Adds the proceeds of the relieved lots that were sold at a gain, which set the relief's cap. */
  private weighRelief(perWeight: number, entry: Day, year: FloatYear): void {
    const {lots, waived, rates} = this.tally;
    for (const lot of lots) {
      if (entry < lot.reliefDay) continue;
      const perUnit = perWeight * (waived ? 1 : 1 - float(rates, lot.tierOn(entry)));
      const share = perUnit * lot.unitsAtAGain(perUnit);
      year.reliefProceeds += share;
      year.reliefProceedsYears += share * lot.wholeYearsTo(entry);
    }
  }

  /**
   * Adds the sale just redeemed to its year, and returns the tax withheld. `proceeds` is in the currency of the tax.
   * After a year's last sale, a gain below one year's allowance cannot be capped, so the cap is not worked out.
   */
  withhold(proceeds: number, entry: Day, paid: Day, year: FloatYear, isLast: boolean): number {
    if (!this.regime) return 0;
    const {weight, cost, reliefWeight, reliefCost} = this.tally;
    year.gain += proceeds - cost;
    year.reliefGain += (proceeds * reliefWeight) / weight - reliefCost;
    const mayBeCapped = !isLast || year.reliefGain > PER_YEAR;
    if (reliefWeight && mayBeCapped) this.weighRelief(proceeds / weight, entry, year);
    const cap = mayBeCapped
      ? year.reliefProceeds && (PER_YEAR * year.reliefProceedsYears) / year.reliefProceeds
      : PER_YEAR;
    const exempt = paid >= (this.matures ?? Infinity) ? Number(exemptionIn(yearOf(paid))) : 0;
    const base = Math.max(0, year.gain - exempt - Math.min(cap, Math.max(0, year.reliefGain)));
    const {percent, above} = rateIn(this.regime, yearOf(paid));
    const excess = above ? Math.max(0, base - Number(above.amount)) : 0;
    const due = roundFloat(
      ((base - excess) * Number(percent) + excess * Number(above?.percent ?? 0)) / 100,
      this.regime.rounding,
    );
    const lacking = due - year.withheld;
    const tax = this.matures === undefined ? Math.min(proceeds, Math.max(0, lacking)) : lacking;
    year.withheld += tax;
    return tax;
  }
}
