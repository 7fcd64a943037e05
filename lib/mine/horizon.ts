import {yearOf} from "../basics/day.js";
import {Dec, sum, ZERO} from "../basics/decimal.js";
import type {Deal} from "../ledger/deal.js";
import {runPortfolio} from "../portfolio/simulate.js";
import type {Book, Held} from "./book.js";
import {isAt} from "./moves.js";
import {portfolioSoldOn, resultsOf} from "./portfolio.js";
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

export function atHorizon(book: Book, mine: Mine): AtHorizon {
  const sold = portfolioSoldOn(book, mine, book.heldIn(mine), book.outlook.horizon);
  const result = runPortfolio(sold.portfolio, {explains: false});
  const results = resultsOf(sold, result);
  const dealsOf = (place: RowPlace) => results.find(([row]) => isAt(row, place))?.[1].deals ?? [];
  const cashOf = (place: RowPlace) => {
    const last = dealsOf(place).at(-1);
    return last?.status === "done" ? new Dec(last.cash) : ZERO;
  };
  const brought = result.accounts.map(({iis, received, valueIfSold}, place) => {
    const rows: readonly Held[] = sold.groups[place] ?? [];
    if (!iis) return sum(rows.map(cashOf)).plus(valueIfSold);
    if (iis.closed && iis.closed < book.today) return ZERO;
    const paidAlready = iis.refunds.filter(({date}) => date < book.today).map(({amount}) => amount);
    return totalOf([received, valueIfSold, iis.net]).minus(totalOf(paidAlready));
  });
  const settled = result.taxYears.filter(({year}) => year >= yearOf(book.outlook.today)).map(settledFor);
  return {total: sum([...brought, ...settled]), dealsOf, cashOf};
}
