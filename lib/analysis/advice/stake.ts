import {at, float} from "../../basics/arrays.js";
import {type Day, toDay, toIso} from "../../basics/day.js";
import {Dec, moneyText} from "../../basics/decimal.js";
import {grossOf} from "../../dealing/discount.js";
import {payoutsAYear} from "../../dealing/payout-days.js";
import type {Position} from "../../dealing/position.js";
import {redeem} from "../../dealing/redemption.js";
import type {Quote} from "../../dealing/unit-prices.js";
import type {BranchingLedger} from "../../ledger/branching.js";
import type {Records} from "../../ledger/deals.js";
import type {Ledger} from "../../ledger/ledger.js";
import {openLedgers} from "../../ledger/open.js";
import {settle} from "../../ledger/settlement.js";
import {openPath} from "../../market/path.js";
import type {MarketPath} from "../../market/path-schema.js";
import {priceText} from "../../market/price-text.js";
import {UnitValues} from "../../market/unit-values.js";
import {isEvent} from "../../scenario/order-schema.js";
import type {Scenario} from "../../scenario/schema.js";
import {readLedgers} from "../ledgers.js";
import {type AccountSummary, accountSummary, realHoldingAlone} from "../statement/summary.js";
import {marketAhead} from "./outlook.js";
import {carriedOn} from "./reinvesting.js";
import {birthdays, thresholds} from "./waiting-days.js";

/** A sale of all the account's units. Money is in the scenario's currency. */
export interface AccountSale {
  readonly fileDate: string;
  readonly paidDate: string;
  readonly discount: string;
  readonly tax: string;
  readonly cash: string;
}

/** The price that the advice starts from. */
export type StartingPrice = Pick<AccountSummary, "priceDate" | "prices" | "isStale">;

/** How many times one analysis may price a lot on the exact ledger. It comes to a few seconds. */
export const MOST_LOT_SALES = 100_000;

/** The orders up to today. The fund's events stay only if they have begun. */
function pastOf(scenario: Scenario, today: string): Scenario {
  const orders = scenario.orders
    .filter(({date}) => date <= today)
    .map((order) => (!isEvent(order) && order.until && order.until > today ? {...order, until: today} : order));
  return {...scenario, end: scenario.end && scenario.end <= today ? scenario.end : undefined, orders};
}

function saleOf(position: Position, records: Records, filed: Day, quote: Quote): AccountSale {
  const {fund, setting, lots, timetable} = position;
  const timing = timetable.planned("sell", filed);
  const redemption = redeem(position, lots.units, quote, timing.entry);
  const {tax, cash} = settle(position, redemption, timing, records.tax, records.regime);
  return {
    fileDate: toIso(filed),
    paidDate: toIso(timing.paid),
    discount: moneyText(setting.rates.convert(redemption.charge, fund.currency, setting.currency, timing.price)),
    tax: moneyText(tax),
    cash: moneyText(cash.plus(records.journal.waiting.cash(position))),
  };
}

/** A sale from an account that is carried on, filed no earlier than the one before. */
export function saleAfterPayouts(ledger: BranchingLedger, filed: Day): AccountSale {
  const {position} = ledger;
  const timing = position.timetable.planned("sell", filed);
  return saleOf(position, ledger.branchFor(timing) ?? ledger, filed, position.quote(timing.price));
}

/** The units that an account holds today, and what selling them all would bring on a later day or at another price. */
export class Stake {
  readonly today: Day;
  readonly ledger: Ledger;
  /** The latest real price. It holds until `priceDay`, the price date of a sale filed today, and is modelled after it. */
  readonly price: string;
  readonly priceDay: Day;
  /** The same price, unrounded if it is a modelled one. */
  readonly value: number;
  readonly now: AccountSale;
  readonly start: StartingPrice;
  readonly lotCount: number;

  private constructor(ledger: Ledger, price: string, start: StartingPrice, now: AccountSale) {
    const {timetable, lots} = ledger.position;
    this.ledger = ledger;
    this.today = toDay(now.fileDate);
    this.start = start;
    this.price = price;
    const modelledOn = start.prices === "modelled" && start.priceDate;
    this.value = modelledOn ? ledger.position.prices.valueOn(toDay(modelledOn)) : Number(price);
    this.priceDay = timetable.planned("sell", this.today).price;
    this.now = now;
    this.lotCount = lots.all().length;
  }

  /** Undefined if the account has nothing to sell in its own fund. */
  static open(scenario: Scenario, today: string): Stake | undefined {
    const past = realHoldingAlone(pastOf(scenario, today));
    const {ifSold, price, priceDate, prices, isStale} = accountSummary(past, today);
    if (!ifSold || !price) return undefined;
    const ledger = at(openLedgers(past), 0);
    ledger.advance();
    if (ledger.position.lots.isEmpty || (ledger.sister && !ledger.sister.lots.isEmpty)) return undefined;
    ledger.position.lots.arrange(Infinity);
    return new Stake(ledger, price, {priceDate, prices, isStale}, ifSold);
  }

  /** The sale filed on a day, at the given price or else the latest. */
  sale(filed: Day, text = this.price): AccountSale {
    const {position} = this.ledger;
    const day = position.timetable.planned("sell", filed).price;
    return saleOf(position, this.ledger, filed, {day, price: new Dec(text), text});
  }

  /**
   * What arrives from a sale filed today. Unlike `now`, it is converted at the rate of the day of payment, and a payout
   * whose units would be entered too late for it is not reinvested.
   */
  arriving(): Pick<AccountSale, "paidDate" | "cash"> {
    const {scenario, payouts} = this.ledger;
    const date = this.now.fileDate;
    const sale = this.sale(this.today);
    if (!payouts.some(({type, entryDate}) => type === "buy" && entryDate > date)) return sale;
    const selling: Scenario = {...scenario, orders: [...scenario.orders, {type: "sell", date, units: "all"}]};
    const [deal] = readLedgers(selling, ({deals, position}) => (position.lots.isEmpty ? deals.at(-1) : undefined));
    return deal?.status === "done" ? {paidDate: sale.paidDate, cash: deal.cash} : sale;
  }

  /** The account carried on with its payouts, for sales filed up to `last`. Its market is its own, unless one is given. */
  carriedOn(last: Day, market?: MarketPath): BranchingLedger {
    const {price} = this.ledger.position.timetable.planned("sell", last);
    return carriedOn(this.ledger, [this.priceDay, Math.max(this.priceDay, price)], this.value, market);
  }

  /** How many payouts the fund is taken to make in some years. Each is reinvested in a lot of its own. */
  payoutsIn(years: number): number {
    const {payouts} = this.carriedOn(this.today).position.terms;
    return payouts ? years * payoutsAYear(payouts) : 0;
  }

  /** The unit's modelled values, for sales filed up to `last`. */
  values(market: MarketPath, last: Day): UnitValues {
    const {fund, calendar, terms, setting, timetable} = this.ledger.position;
    const source = {
      kind: "modelled",
      path: openPath(market, this.today, "market"),
      currency: market.currency ?? setting.currency,
      startPrice: this.value,
    } as const;
    const valueTerms = {
      calendar,
      source,
      currency: fund.currency,
      periods: terms.fees.periods,
      accrual: fund.running.accrual.days,
    };
    return new UnitValues(valueTerms, this.priceDay, timetable.planned("sell", last).price, setting);
  }

  /** The sale filed on a day, with a value from `series` for each of the days of `values`. */
  saleAlong(filed: Day, values: UnitValues, series = values.value): AccountSale {
    const {timetable, fund} = this.ledger.position;
    const {price} = timetable.planned("sell", filed);
    if (price === this.priceDay) return this.sale(filed);
    return this.sale(filed, priceText(float(series, values.index(price)), fund.rounding.price));
  }

  private salesOfLots(scenario: Scenario, last: Day): (filed: Day) => AccountSale {
    const values = this.values(marketAhead(scenario, at(scenario.holdings, scenario.account ?? 0)), last);
    return (filed) => this.saleAlong(filed, values);
  }

  private salesWithPayouts(last: Day): (filed: Day) => AccountSale {
    let ledger = this.carriedOn(last);
    let latest = this.today;
    return (filed) => {
      if (filed < latest) ledger = this.carriedOn(last);
      latest = filed;
      return saleAfterPayouts(ledger, filed);
    };
  }

  /** Sales up to `last` on the scenario's own market. */
  salesAhead(scenario: Scenario, last: Day): (filed: Day) => AccountSale {
    const saleOn = this.payoutsIn(1) ? this.salesWithPayouts(last) : this.salesOfLots(scenario, last);
    const known = new Map([[this.today, this.now]]);
    return (filed) => {
      const sale = known.get(filed) ?? saleOn(filed);
      known.set(filed, sale);
      return sale;
    };
  }

  /** The first days to file, up to `last`, on which a lot has another discount, the relief, or a higher cap on it. */
  turningDays(last: Day): Day[] {
    const {position, regime} = this.ledger;
    const {timetable, lots} = position;
    const {entry} = timetable.planned("sell", this.today);
    const gross = grossOf(position, lots.units, new Dec(this.price));
    const steps = thresholds(position, regime, lots.all(), gross);
    // A birthday matters only if the cap binds, which shows as tax on a sale after every lot has earned the relief.
    const isCapped = regime?.hasRelief && Number(this.sale(Math.max(this.today, ...steps)).tax) > 0;
    const entries = [...steps, ...(isCapped ? birthdays(lots.all(), entry, last) : [])];
    const filings = entries.filter((day) => day > entry && day <= last).map((day) => timetable.firstFilingDay(day));
    return [...new Set(filings)].filter((day) => day > this.today && day <= last).sort((a, b) => a - b);
  }
}
