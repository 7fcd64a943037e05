import {yearOf} from "../basics/day.js";
import {Dec, sum, ZERO} from "../basics/decimal.js";
import type {Deal} from "../ledger/deal.js";
import type {Outcome} from "../portfolio/outcome.js";
import {outcomesOf} from "../portfolio/simulate.js";
import {taxYearsOf} from "../portfolio/tax-years.js";
import type {HoldingResult} from "../report/result.js";
import {type Book, type Held, isTaxedFrom} from "./book.js";
import {isAt} from "./moves.js";
import {portfolioSoldOn} from "./portfolio.js";
import {settledFor, totalOf} from "./review.js";
import type {Mine, RowPlace} from "./schema.js";

/** What comes of the rows if everything is sold on the horizon. */
export interface AtHorizon {
  /** What those sales pay, with the tax that is settled for this year and later ones, and the refunds still to come. */
  readonly total: Dec;
  dealsOf(place: RowPlace): readonly Deal[];
  /** What a row's last sale pays. */
  cashOf(place: RowPlace): Dec;
}

interface Part {
  readonly rows: readonly Held[];
  readonly outcomes: readonly Outcome[];
}

function lastCash(deals: HoldingResult["deals"]): Dec {
  const last = deals.at(-1);
  return last?.status === "done" ? new Dec(last.cash) : ZERO;
}

function brought({iis, holdings, received, valueIfSold}: Outcome, today: string): Dec {
  if (!iis) return sum(holdings.map(({deals}) => lastCash(deals))).plus(valueIfSold);
  if (iis.closed && iis.closed < today) return ZERO;
  const paidAlready = iis.refunds.filter(({date}) => date < today).map(({amount}) => amount);
  return received.plus(valueIfSold).plus(iis.net).minus(totalOf(paidAlready));
}

/**
 * Runs the user's rows to the horizon, and copies of them with moves entered. It does so in parts that cannot change
 * each other's total, and runs again only those that a move touches.
 */
export class Horizon {
  private readonly book: Book;
  private readonly known: Part[] = [];

  constructor(book: Book) {
    this.book = book;
  }

  /**
   * Each ИИС shares its limits with the others. A row that sells nothing before the horizon stands alone, as a tax return
   * settles whatever its agent would have withheld differently. No return settles the Belarus tax.
   */
  private partOf(mine: Mine, row: Held): string {
    const {book} = this;
    if (book.accountOf(row, mine).kind === "iis") return "iis";
    const isAlone = row.ledger.position.fund.jurisdiction === "RU" && !isTaxedFrom(row, yearOf(book.outlook.today));
    return isAlone ? `${row.account} ${row.row}` : `${row.account}`;
  }

  private run(mine: Mine, rows: readonly Held[]): Part {
    const {book} = this;
    const isSame = (row: Held, other: Held | undefined) => row.given === other?.given && isAt(row, other);
    const known = this.known.find(
      (part) => part.rows.length === rows.length && part.rows.every((row, i) => isSame(row, rows[i])),
    );
    if (known) return known;
    const {portfolio} = portfolioSoldOn(book, mine, rows, book.outlook.horizon);
    const part = {rows, outcomes: outcomesOf(portfolio, book.regime, false)};
    if (mine === book.asked.mine) this.known.push(part);
    return part;
  }

  of(mine: Mine): AtHorizon {
    const {book} = this;
    const held = book.heldIn(mine);
    const names = held.map((row) => this.partOf(mine, row));
    const parts = [...new Set(names)].map((name) =>
      this.run(
        mine,
        held.filter((_, i) => names[i] === name),
      ),
    );
    const rows = parts.flatMap((part) => part.rows);
    const outcomes = parts.flatMap((part) => part.outcomes);
    const results = outcomes.flatMap(({holdings}) => holdings);
    const dealsOf = (place: RowPlace) => results[rows.findIndex((row) => isAt(row, place))]?.deals ?? [];
    const years = taxYearsOf(
      book.regime,
      outcomes.map(({taxable}) => taxable),
    ).filter(({year}) => year >= yearOf(book.outlook.today));
    return {
      total: sum([...outcomes.map((outcome) => brought(outcome, book.today)), ...years.map(settledFor)]),
      dealsOf,
      cashOf: (place) => lastCash(dealsOf(place)),
    };
  }
}
