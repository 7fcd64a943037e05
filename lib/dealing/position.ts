import type {Day} from "../basics/day.js";
import {type Dec, fixed, ONE, toFloat, ZERO} from "../basics/decimal.js";
import type {Step} from "../basics/step.js";
import type {Channel} from "../funds/terms-schema.js";
import {Desk} from "./desk.js";
import {type HeldLots, type Lot, Lots} from "./lots.js";
import {type PriceNeeds, type Quote, UnitPrices} from "./unit-prices.js";

/** What an investor has in one fund: its terms, its prices and the lots held. */
export class Position extends Desk {
  private unitPrices: UnitPrices;
  private readonly ownLots = new Lots();
  private firstEntryDay: Day | undefined;
  private unitScale = ONE;

  constructor(desk: Desk, needs: PriceNeeds) {
    super(desk.terms, desk.setting, desk.timetable);
    this.unitPrices = new UnitPrices(desk, needs);
  }

  get prices(): UnitPrices {
    return this.unitPrices;
  }

  /** Makes the prices last until a day at least. It may be called at any time, as the earlier ones stay as they are. */
  extendPrices(day: Day): void {
    this.unitPrices = this.unitPrices.until(day);
  }

  get lots(): HeldLots {
    return this.ownLots;
  }

  /** The day of the holder's first entry ever. */
  get firstEntry(): Day | undefined {
    return this.firstEntryDay;
  }

  /** Deals from now on through `channel`, as when the fund's rules are amended. */
  amend(channel: Channel): void {
    this.terms = {...this.terms, channel, exitChannel: channel};
  }

  /** Makes one deal through `channel`, and goes back to the holding's own. */
  through<T>(channel: Channel, deal: () => T): T {
    const {terms} = this;
    this.amend(channel);
    try {
      return deal();
    } finally {
      this.terms = terms;
    }
  }

  /** Enters a lot that was bought. */
  credit(lot: Lot): void {
    this.ownLots.add(lot);
    this.firstEntryDay ??= lot.entryDay;
  }

  /** Enters lots that come from another fund on `entry`. `since` is the first entry that the holder brings along. */
  receive(lots: readonly Lot[], entry: Day, since: Day): void {
    for (const lot of lots) this.ownLots.add(lot);
    this.firstEntryDay = Math.min(this.firstEntryDay ?? entry, since);
  }

  /** Takes the oldest `units` off the account. */
  debit(units: Dec): Lot[] {
    return this.ownLots.take(units);
  }

  /** Enters all the lots anew on `day`, on another account. A new holder has no earlier entry or payment. */
  passOn(day: Day, toNewHolder: boolean): void {
    this.ownLots.arrange(day);
    const anew = {entryDay: day, clockDay: day, ...(toNewHolder && {netPaid: ZERO})};
    this.ownLots.replace(this.ownLots.all().map((lot) => ({...lot, ...anew})));
    if (toNewHolder) this.firstEntryDay = day;
  }

  /** `lots` are the present ones, in their new units. */
  split(ratio: Dec, lots: readonly Lot[]): void {
    this.ownLots.replace(lots);
    this.unitScale = this.scale.times(ratio);
  }

  /** How many of the lots' present units one original unit has become. */
  get scale(): Dec {
    return this.unitScale;
  }

  /** How many of the lots' present units one unit of `day` has become. */
  splitSince(day: Day): Dec {
    return this.scale.div(this.prices.scaleOn(day));
  }

  originalUnits(units: Dec): number {
    return toFloat(units) / toFloat(this.scale);
  }

  /** The price on a working day of one of the lots' present units. */
  quote(day: Day): Quote {
    return this.prices.quote(day, this.scale);
  }

  explainPrice(quote: Quote): Step {
    return this.prices.explain(quote, this.scale);
  }

  unitsText(units: Dec): string {
    return fixed(units, this.fund.rounding.units.decimals);
  }
}
