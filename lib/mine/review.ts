import {at} from "../basics/arrays.js";
import {toIso, yearOf} from "../basics/day.js";
import {Dec, fraction, moneyText, sum, toMoney, ZERO} from "../basics/decimal.js";
import type {PortfolioTaxYear, Totals} from "../portfolio/result.js";
import {parsePortfolio} from "../portfolio/schema.js";
import {runPortfolio} from "../portfolio/simulate.js";
import {owedOnClosing} from "../report/iis.js";
import type {HoldingResult} from "../report/result.js";
import {valueOpenLots} from "../report/still-held.js";
import {givesPrice} from "../scenario/order-schema.js";
import type {Asked, CountedRow, Figures, Review, SaleToday, YearlyCost, YearsTax} from "./answers.js";
import {Book, type Held, isHeld} from "./book.js";
import {Offers, percentOf} from "./offers.js";
import {portfolioNow, resultsOf} from "./portfolio.js";
import {valuationDay} from "./pricing.js";

export const totalOf = (figures: readonly (string | undefined)[]): Dec => sum(figures.map((one) => new Dec(one ?? 0)));

export const costAt = (value: Dec | string, percent: string): YearlyCost => ({
  percent,
  amount: moneyText(toMoney(fraction(percent).times(value))),
});

/** Several rows' costs, as a percent of `value`. */
export function jointCost(costs: readonly YearlyCost[], value: Dec | string): YearlyCost {
  const amount = totalOf(costs.map((cost) => cost.amount));
  const percent = Number(value) ? amount.times(100).div(value).toDecimalPlaces(4, Dec.ROUND_HALF_UP) : ZERO;
  return {percent: percent.toFixed(), amount: moneyText(amount)};
}

type Sums = Pick<Totals, "value" | "paid" | "received" | "valueIfSold">;

const moneyOf = ({value, paid, received}: Sums) => ({
  ...{value, paid, received},
  profit: moneyText(new Dec(value).plus(received).minus(paid)),
});

const saleOf = ({value, valueIfSold}: Sums, discount: Dec, paidDate: string, repaid = ZERO): SaleToday => ({
  discount: moneyText(discount),
  tax: moneyText(new Dec(value).minus(discount).minus(repaid).minus(valueIfSold)),
  cash: valueIfSold,
  paidDate,
});

function reviewRow(book: Book, offers: Offers, held: Held, result: HoldingResult): CountedRow {
  const {account, row, given, ledger, valued, past, planned, refused} = held;
  const {today} = book.outlook;
  const percent = percentOf(book.asked, given, today);
  const cheapestLike = offers.cheaper(account, given, percent)[0]?.to ?? null;
  const {discount} = valueOpenLots(ledger, valuationDay(ledger, today));
  const paidDate = toIso(ledger.position.timetable.planned("sell", today).paid);
  return {
    ...{account, row, valued, planned, refused, cheapestLike},
    ...moneyOf(result),
    units: past.some(givesPrice) ? result.units : null,
    cost: costAt(result.value, percent),
    cheapest: costAt(result.value, cheapestLike?.percent ?? percent),
    ifSold: Number(result.value) ? saleOf(result, discount, paidDate) : null,
  };
}

function together(rows: readonly CountedRow[], sums: Sums, repaid: Dec): Figures {
  const sales = rows.flatMap(({ifSold}) => ifSold ?? []);
  const paidDate = sales
    .map((sale) => sale.paidDate)
    .sort()
    .at(-1);
  const joint = (cost: "cost" | "cheapest") =>
    jointCost(
      rows.map((row) => row[cost]),
      sums.value,
    );
  return {
    ...moneyOf(sums),
    cost: joint("cost"),
    cheapest: joint("cheapest"),
    ifSold: paidDate ? saleOf(sums, totalOf(sales.map(({discount}) => discount)), paidDate, repaid) : null,
  };
}

/** What a year's tax return brings back, with the losses of earlier years. Below 0, it is what is left to pay. */
export const settledFor = ({balance, carriedLossRefund}: PortfolioTaxYear): Dec =>
  new Dec(carriedLossRefund).minus(balance);

function taxIn(year: number, years: readonly PortfolioTaxYear[], refund: Dec): YearsTax {
  const own = years.find((one) => one.year === year);
  const settled = own ? settledFor(own) : ZERO;
  const withheld = new Dec(own?.withheld ?? 0);
  return {
    year,
    withheld: moneyText(withheld),
    due: moneyText(withheld.minus(settled)),
    back: moneyText(Dec.max(0, settled)),
    owed: moneyText(Dec.max(0, ZERO.minus(settled))),
    refund: moneyText(refund),
  };
}

/** What the user's funds cost, are worth and would bring today. */
export function reviewMine(asked: Asked): Review {
  const book = new Book(asked);
  const {today} = book.outlook;
  const year = yearOf(today);
  const all = book.rowsOf();
  const now = portfolioNow(book, all.filter(isHeld));
  const result = now.groups.length ? runPortfolio(parsePortfolio(now.portfolio), {explains: false}) : undefined;
  const offers = new Offers(asked, today);
  const counted = new Map(
    (result ? resultsOf(now, result) : []).map(([held, own]) => [held, reviewRow(book, offers, held, own)]),
  );
  const rows = [...counted.values()];
  const onIis = result?.accounts.flatMap(({iis}) => iis ?? []) ?? [];
  const refunds = onIis.flatMap((iis) => iis.refunds.filter((one) => one.year === year));
  const repaid = sum(onIis.map(owedOnClosing));
  return {
    rows: all.flatMap((row) => (isHeld(row) ? (counted.get(row) ?? []) : row)),
    total: result ? together(rows, result, repaid) : null,
    accounts: asked.mine.accounts.map((_, place) => {
      const sums = result?.accounts[now.groups.findIndex((group) => at(group, 0).account === place)];
      const own = rows.filter(({account}) => account === place);
      return sums ? together(own, sums, owedOnClosing(sums.iis)) : null;
    }),
    tax: taxIn(year, result?.taxYears ?? [], totalOf(refunds.map(({amount}) => amount))),
    // The year in which an ИИС closes earns no refund.
    taxIfSold: taxIn(year, result?.taxYearsIfSold ?? [], ZERO),
    repaidIfSold: moneyText(repaid),
  };
}
