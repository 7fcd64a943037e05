import {type Day, toIso} from "../basics/day.js";
import {type Dec, ZERO} from "../basics/decimal.js";
import {clockStart, lotLadder} from "../dealing/discount.js";
import {addShadows} from "../dealing/lots.js";
import type {Position} from "../dealing/position.js";
import {redeem} from "../dealing/redemption.js";
import {nextCheaperTier} from "../funds/tiers.js";
import {NO_WORTH, type Worth} from "../ledger/journal.js";
import type {Ledger} from "../ledger/ledger.js";
import {settle} from "../ledger/settlement.js";
import type {TaxAccount} from "../tax/account.js";
import {type Regime, reliefFrom} from "../tax/regime.js";
import type {OpenLot} from "./result.js";

/** What is still held on the valuation day, in the scenario's currency. */
export interface StillHeld extends Worth {
  readonly ifSold: Dec;
  /** What that sale would lose to the exit charge and to tax. */
  readonly discount: Dec;
  readonly tax: Dec;
  readonly lots: OpenLot[];
  /** The tax account as that sale would leave it. */
  readonly account: TaxAccount;
}

/** The calendars end soon after 2100, so a threshold beyond that has no filing day. */
function filingDate({timetable, calendar}: Position, entry: Day): string | undefined {
  return entry < (calendar.days.at(-1) ?? 0) - 365 ? toIso(timetable.firstFilingDay(entry)) : undefined;
}

/** Values the open lots at the price and rate of `end`, with the exit rates and tax of a sale filed on `filed`. */
function valuePosition(
  position: Position,
  tax: TaxAccount,
  regime: Regime | undefined,
  end: Day | undefined,
  filed: Day | undefined,
): Omit<StillHeld, keyof Worth | "account"> {
  if (end === undefined || filed === undefined || position.lots.isEmpty)
    return {ifSold: ZERO, discount: ZERO, tax: ZERO, lots: []};
  const {fund, lots, setting} = position;
  const day = position.calendar.onOrBefore(end);
  const {entry} = position.timetable.planned("sell", filed);
  lots.arrange(Infinity);
  const redemption = redeem(position, lots.units, position.quote(day), entry);
  const paid = position.calendar.onOrBefore(filed);
  const {cash, tax: withheld, withholding} = settle(position, redemption, {entry, paid}, tax, regime);
  if (withholding) tax.record(withholding);
  return {
    ifSold: cash,
    discount: setting.rates.convert(redemption.charge, fund.currency, setting.currency, paid),
    tax: withheld,
    lots: redemption.sold.map(({lot, percent}) => {
      const since = clockStart(position, lot);
      const cheaper =
        percent === "0" ? undefined : nextCheaperTier(lotLadder(position, lot, redemption.gross), since, entry);
      const fileDate = cheaper && filingDate(position, cheaper.day);
      const relief = regime ? reliefFrom(regime, lot.taxDay) : Infinity;
      const reliefFileDate = relief > entry && filingDate(position, relief);
      return {
        entryDate: toIso(lot.entryDay),
        units: position.unitsText(lot.units),
        daysHeld: Math.max(0, entry - since),
        percent,
        ...(cheaper && fileDate && {cheaper: {fileDate, percent: cheaper.percent}}),
        ...(reliefFileDate && {reliefFileDate}),
      };
    }),
  };
}

export function valueOpenLots(
  {position, sister, tax, iis, regime, journal}: Ledger,
  end: Day | undefined,
  filed = end,
  supposed: TaxAccount = iis && filed !== undefined ? iis.account.closingOn(filed) : tax.copy(),
): StillHeld {
  const withWaiting = (held: Position): StillHeld => {
    const sale = valuePosition(held, supposed, regime, end, filed);
    const worth = end === undefined ? NO_WORTH : journal.worthOn(held, end);
    return {...sale, ...worth, account: supposed, ifSold: sale.ifSold.plus(journal.waiting.cash(held))};
  };
  const own = withWaiting(position);
  if (!sister) return own;
  const other = withWaiting(sister);
  return {
    account: supposed,
    value: own.value.plus(other.value),
    ifSold: own.ifSold.plus(other.ifSold),
    discount: own.discount.plus(other.discount),
    tax: own.tax.plus(other.tax),
    shadow: addShadows(own.shadow, other.shadow),
    lots: [...own.lots, ...other.lots.map((lot) => ({...lot, in: "sister" as const}))],
  };
}
