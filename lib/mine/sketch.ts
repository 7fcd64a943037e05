import {at} from "../basics/arrays.js";
import {type Day, toDay} from "../basics/day.js";
import {Position} from "../dealing/position.js";
import {openDesk, settingOf} from "../ledger/positions.js";
import type {Book, Held} from "./book.js";
import type {Destination} from "./offers.js";
import {scenarioOf} from "./past.js";
import {type Gains, SketchFund, type SketchLot, type SketchSale} from "./sketch-lots.js";
import {gainsOf, merged, type Taxed, taxOnAll} from "./sketch-tax.js";

/** A fund may price a purchase some days before it is filed. */
const LEAD_DAYS = 14;

interface Row {
  readonly held: Held;
  readonly fund: SketchFund;
  readonly lots: readonly SketchLot[];
  /** Its purchases to come, by day. */
  readonly payments: readonly (readonly [Day, number])[];
  /** The lots with those purchases. */
  readonly kept: readonly SketchLot[];
  /** Its sales so far. */
  readonly sold: readonly Taxed[];
  /** A sale of its, or of a fund that takes its place, as the tax sees it. On an ИИС that is nothing. */
  readonly taxed: (sale: SketchSale, fund: SketchFund) => Taxed[];
}

/** How much more a way leaves than keeping, if the row and what took its place are sold on a day. */
export type Lead = (soldOn: Day) => number;

/** The ways to send one row's money to one fund. */
export interface Ways {
  readonly newMoney: Lead;
  /** The new money goes there too. `from` is the day on which the sale's money is in the other fund. */
  movedOn(day: Day): {readonly lead: Lead; readonly from: Day};
}

function bought(fund: SketchFund, payments: Row["payments"], earlier?: SketchLot): SketchLot[] {
  const lots: SketchLot[] = [];
  for (const [day, amount] of payments) lots.push(fund.buy(day, amount, earlier ?? lots[0]));
  return lots;
}

function remembered<Value>(make: (day: Day) => Value): (day: Day) => Value {
  const known = new Map<Day, Value>();
  return (day) => {
    const value = known.get(day) ?? make(day);
    known.set(day, value);
    return value;
  };
}

/**
 * The portfolio in floats, quick enough to try every day and fund. It only picks what the exact ledger then runs, and
 * finds the day from which a move pays.
 */
export class Sketch {
  private readonly book: Book;
  private readonly rows: readonly Row[];
  private readonly offered = new Map<string, SketchFund>();

  constructor(book: Book, rows: readonly Held[]) {
    this.book = book;
    this.rows = rows.filter(({ledger}) => ledger.journal.movements.length).map((held) => this.rowOf(held));
  }

  private rowOf(held: Held): Row {
    const {last} = this.book.outlook;
    const {position, tax} = held.ledger;
    position.extendPrices(last);
    const fund = new SketchFund(position);
    const lots = fund.held();
    const payments = held.later
      .flatMap((order): Row["payments"] => (order.type === "buy" ? [[toDay(order.date), Number(order.amount)]] : []))
      .sort(([a], [b]) => a - b);
    const isOnIis = this.book.accountOf(held).kind === "iis";
    const inPool = (gains: Gains, of: SketchFund): Taxed[] =>
      isOnIis || of.pool === "belarus" ? [] : [{gains, isTraded: of.pool === "traded"}];
    const sold = [...tax.years].flatMap(([year, totals]) => inPool(gainsOf(year, totals), fund));
    return {held, fund, lots, payments, sold, kept: [...lots, ...bought(fund, payments, lots[0])], taxed: inPool};
  }

  private fundAt({to: {fund}, into}: Destination): SketchFund {
    const {book} = this;
    const {today, last} = book.outlook;
    const account = typeof into === "number" ? book.asked.mine.accounts[into] : undefined;
    const holding = book.holdingOn(account, {fund, channel: at(fund.channels, 0).id});
    const key = JSON.stringify([fund.id, holding.broker]);
    let known = this.offered.get(key);
    if (!known) {
      const scenario = scenarioOf(book.outlook, holding, [{type: "buy", date: book.today, amount: "1"}]);
      const desk = openDesk(scenario, holding, settingOf(scenario, false), "holdings[0]");
      const first = desk.calendar.onOrBefore(today - LEAD_DAYS);
      known = new SketchFund(new Position(desk, {first, last, splits: []}));
      this.offered.set(key, known);
    }
    return known;
  }

  /** A row's ways to each destination, with every other row kept until the horizon. */
  waysOf(held: Held): (destination: Destination) => Ways {
    const {rows} = this;
    const {regime} = this.book;
    const {horizon} = this.book.outlook;
    const {fund, lots, kept, payments, taxed} = at(
      rows,
      rows.findIndex((row) => row.held === held),
    );
    const beside = merged(
      rows.flatMap((row) => [
        ...row.sold,
        ...(row.held === held ? [] : row.taxed(row.fund.sell(horizon, row.kept), row.fund)),
      ]),
    );
    const atAgent = merged(rows.flatMap((row) => (row.held.account === held.account ? row.sold : [])));
    const afterTax = (money: number, ...sales: Taxed[]) => money - taxOnAll(regime, [...beside, ...sales]);
    const keeping = remembered((day) => {
      const sale = fund.sell(day, kept);
      return afterTax(sale.proceeds, ...taxed(sale, fund));
    });
    const selling = remembered((day) => {
      const sale = fund.sell(day, lots);
      const gains = taxed(sale, fund);
      const before = atAgent.filter((one) => one.gains.year === sale.year);
      const withheld = Math.max(0, taxOnAll(regime, [...before, ...gains]) - taxOnAll(regime, before));
      return {sale, gains, withheld};
    });
    return (destination) => {
      const other = this.fundAt(destination);
      const sent = bought(other, payments);
      const sentOn = remembered((day) => other.sell(day, sent));
      /** `money` is what the row's own units have left beside the other fund's lots, before the tax on `gains`. */
      const leadOn = (day: Day, money: number, gains: Taxed[], ...sales: SketchSale[]) =>
        afterTax(
          sales.reduce((total, {proceeds}) => total + proceeds, money),
          ...gains,
          ...sales.flatMap((sale) => taxed(sale, other)),
        ) - keeping(day);
      return {
        newMoney: (day) => leadOn(day, selling(day).sale.proceeds, selling(day).gains, sentOn(day)),
        movedOn(filed) {
          const {sale, gains, withheld} = selling(filed);
          const lot = other.buy(sale.paid, sale.proceeds - withheld, sent[0]);
          return {from: lot.entry, lead: (day) => leadOn(day, withheld, gains, sentOn(day), other.sell(day, [lot]))};
        },
      };
    };
  }
}
