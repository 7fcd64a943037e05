import {at} from "../basics/arrays.js";
import {type Day, toDay, toIso, yearOf} from "../basics/day.js";
import {type Dec, sum, ZERO} from "../basics/decimal.js";
import {fail} from "../basics/problems.js";
import type {Flow} from "../ledger/journal.js";
import {report} from "../report/report.js";
import {valueOpenLots} from "../report/still-held.js";
import {type ClosingTax, closingTax, type IisAccount} from "../tax/iis-account.js";
import {type Deducted, iisFlows, iisOutcome} from "../tax/iis-refunds.js";
import {IIS_LAW, type IisTerms} from "../tax/iis-terms.js";
import type {Regime} from "../tax/regime.js";
import {type Member, naming} from "./holdings.js";
import {IisBooks} from "./iis-books.js";
import {lastSaleOf, moneyOn} from "./iis-money.js";
import {type AccountRun, ledgersOf, runAccount} from "./ledgers.js";
import {type Outcome, totalOf} from "./outcome.js";
import type {Taxable} from "./tax-years.js";

/** An account of the portfolio that is an ИИС. */
export interface IisInput {
  readonly place: number;
  readonly terms: IisTerms;
  readonly opened: Day;
  readonly members: readonly Member[];
}

type Closing = ClosingTax & {readonly day: Day; readonly tax: Dec};

interface Lived extends IisInput {
  readonly run: AccountRun<IisBooks>;
  readonly closing: Closing | undefined;
}

/** The exemption of 30,000,000 is the person's, so each closing gets what the year's earlier ones have left. */
class Exemption {
  private readonly taken = new Map<number, Dec>();
  private readonly regime: Regime;

  constructor(regime: Regime) {
    this.regime = regime;
  }

  takenBy(day: Day): Dec {
    return this.taken.get(yearOf(day)) ?? ZERO;
  }

  close(account: IisAccount, day: Day): Closing {
    const {gain} = account.quote(this.regime, [], ZERO, {paid: day}).totals;
    const closing = closingTax(this.regime, gain, account.opened, day, this.takenBy(day));
    this.taken.set(yearOf(day), this.takenBy(day).plus(closing.exempt));
    return {...closing, day, tax: closing.due};
  }
}

function checkAtOnce(accounts: readonly (IisInput & {closes: Day})[]): void {
  const byOpening = accounts.toSorted((a, b) => a.opened - b.opened);
  for (const [i, {place, opened}] of byOpening.entries())
    if (byOpening.slice(0, i).filter(({closes}) => closes > opened).length >= IIS_LAW.mostAccounts)
      fail(`accounts[${place}].iis`, "iis-too-many", {limit: IIS_LAW.mostAccounts, date: toIso(opened)});
}

/** Only a whole run tells which sale closes an account, so one that closes is run again, to take the tax from that sale. */
function live(accounts: readonly IisInput[], exemption: Exemption, explains: boolean): Lived[] {
  const tried = accounts.map((account) => {
    const run = runAccount(account.members, explains, () => new IisBooks(account.opened));
    const last = lastSaleOf(ledgersOf(run));
    return {...account, run, last, closes: last?.closes ?? Number.MAX_SAFE_INTEGER};
  });
  checkAtOnce(tried);
  const lived = tried
    .sort((a, b) => a.closes - b.closes)
    .map(({last, closes, ...account}): Lived => {
      if (!last) return {...account, closing: undefined};
      const exempted = exemption.takenBy(closes);
      const run = runAccount(account.members, explains, () => new IisBooks(account.opened, last, exempted));
      const closing = exemption.close(run.books.account, closes);
      const {steps} = run.books.account.closing ?? closing;
      return {...account, run, closing: {...closing, steps, tax: run.books.takenInFull ?? closing.due}};
    });
  return lived.sort((a, b) => a.place - b.place);
}

const taxableOf = (closing: Closing | undefined): Taxable => ({
  sales: [],
  closings: closing ? [{year: yearOf(closing.day), base: closing.base, tax: closing.tax}] : [],
});

/** Reports an account's holdings, and supposes that an open one is sold out and closed on the latest of their ends. */
function valued(account: Lived, exemption: Exemption) {
  const {run, opened, closing} = account;
  const ledgers = ledgersOf(run);
  const holdings = run.holdings.map((member) => naming(member, () => report(member.ledger)));
  const ends = holdings.map(({end}) => (end ? toDay(end) : undefined));
  const end = Math.max(opened, ...ends.map((day) => day ?? opened));
  const supposed = run.books.account.copy();
  const proceeds = sum(ledgers.map((ledger, i) => valueOpenLots(ledger, ends[i], ends[i], supposed).ifSold));
  return {
    ...account,
    ...moneyOn(ledgers),
    holdings,
    end,
    proceeds,
    ifClosed: closing ?? exemption.close(supposed, end),
  };
}

/** What each of a person's ИИС comes to, by its place. They share each year's deduction in the order of the list. */
export function iisOutcomes(accounts: readonly IisInput[], regime: Regime, explains: boolean): Map<number, Outcome> {
  const exemption = new Exemption(regime);
  const all = live(accounts, exemption, explains).map((account) => valued(account, exemption));
  const [deducted, deductedIfClosed]: [Deducted, Deducted] = [new Map(), new Map()];
  return new Map(
    all.map((account) => {
      const {place, run, holdings, contributions, closing, ifClosed, end, proceeds} = account;
      const iis = iisOutcome(account, deducted);
      const supposed = iisOutcome({...account, closing: ifClosed}, deductedIfClosed);
      const fromDeals = sum(ledgersOf(run).map(({journal}) => journal.tax));
      // The deals' cash is already after the tax that they took.
      const left = (tax: Dec) => account.cash.plus(fromDeals).minus(tax);
      const cash = closing ? ZERO : account.cash;
      const received = closing ? left(closing.tax) : ZERO;
      const value = totalOf(holdings, "value").plus(cash);
      const lastDay =
        closing?.day ?? Math.max(end, contributions.length ? at(contributions, contributions.length - 1)[0] : end);
      const flows: Flow[] = [
        ...contributions.map(([day, amount]): Flow => [day, -amount.toNumber()]),
        [lastDay, received.plus(value).toNumber()],
        ...iisFlows(iis),
      ];
      const outcome: Outcome = {
        holdings,
        iis: closing ? iis : {...iis, ifClosed: supposed},
        cash,
        paid: sum(contributions.map(([, amount]) => amount)),
        received,
        value,
        valueIfSold: closing ? ZERO : proceeds.plus(left(ifClosed.tax)),
        flows,
        taxable: taxableOf(closing),
        taxableIfSold: taxableOf(ifClosed),
      };
      return [place, outcome];
    }),
  );
}
