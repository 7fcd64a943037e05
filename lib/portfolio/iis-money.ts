import {type Day, toDay} from "../basics/day.js";
import {constant, Dec, sum, ZERO} from "../basics/decimal.js";
import type {DoneDeal} from "../ledger/deal.js";
import type {Ledger} from "../ledger/ledger.js";
import type {LastSale} from "./iis-books.js";

type Dated = readonly [Day, Dec];

const doneIn = ({deals, payouts}: Ledger): DoneDeal[] =>
  [...deals, ...payouts].filter((deal) => deal.status === "done");
const byDay = (sums: Dated[]) => sums.sort(([a], [b]) => a - b);

/** The money that came to an ИИС from outside, and what is left on it of its sales and payouts. */
export function moneyOn(ledgers: readonly Ledger[]): {contributions: Dated[]; cash: Dec} {
  const deals = ledgers.flatMap(doneIn);
  const purchases = byDay(
    deals.flatMap(({type, acceptedDate, cash}): Dated[] =>
      type === "buy" ? [[toDay(acceptedDate), constant(cash)]] : [],
    ),
  );
  const receipts = byDay(
    deals.flatMap(({paidDate, cash, inSecurities = "0", notes}): Dated[] =>
      paidDate && !notes.includes("to-reinvest") ? [[toDay(paidDate), new Dec(cash).plus(inSecurities)]] : [],
    ),
  );
  const contributions: Dated[] = [];
  let [cash, arrived] = [ZERO, 0];
  for (const [day, amount] of purchases) {
    for (let next = receipts[arrived]; next && next[0] <= day; next = receipts[++arrived]) cash = cash.plus(next[1]);
    if (amount.gt(cash)) contributions.push([day, amount.minus(cash)]);
    cash = Dec.max(0, cash.minus(amount));
  }
  return {contributions, cash: cash.plus(sum(receipts.slice(arrived).map(([, amount]) => amount)))};
}

const isEmpty = ({position, sister, journal}: Ledger) =>
  [position, sister ?? []].flat().every((held) => held.lots.isEmpty && journal.waiting.cash(held).isZero());

/** The sale after which the account holds no units and buys none, if there is one. */
export function lastSaleOf(ledgers: readonly Ledger[]): LastSale | undefined {
  if (!ledgers.every(isEmpty)) return undefined;
  const sales = ledgers.flatMap(({deals}, place) =>
    deals.flatMap((deal) =>
      deal.status === "done" && deal.paidDate && deal.type !== "payout"
        ? {place, filed: toDay(deal.date), paid: toDay(deal.paidDate)}
        : [],
    ),
  );
  const last = sales.sort((a, b) => a.filed - b.filed).at(-1);
  return (
    last && {place: last.place, paid: last.paid, closes: sales.reduce((day, {paid}) => Math.max(day, paid), last.paid)}
  );
}
