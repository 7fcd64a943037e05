import {at} from "../basics/arrays.js";
import {type Day, toDay, toIso, yearOf} from "../basics/day.js";
import {type Dec, sum, ZERO} from "../basics/decimal.js";
import {fail, InputError} from "../basics/problems.js";
import type {Flow} from "../ledger/journal.js";
import {openLedgers} from "../ledger/open.js";
import {owedOnClosing} from "../report/iis.js";
import {report} from "../report/report.js";
import type {HoldingResult} from "../report/result.js";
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
    return {...closing, steps: account.closing?.steps ?? closing.steps, day, tax: closing.due};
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
      return {...account, run, closing: {...closing, tax: run.books.takenInFull ?? closing.due}};
    });
  return lived.sort((a, b) => a.place - b.place);
}

const taxableOf = (closing: Closing | undefined): Taxable => ({
  sales: [],
  closings: closing ? [{year: yearOf(closing.day), base: closing.base, tax: closing.tax}] : [],
});

/** The result that `simulate` gives for the only holding of a person's only ИИС, unless it is sold before the account closes. */
function asScenario({members, terms}: IisInput, explains: boolean): HoldingResult[] | undefined {
  if (members.length > 1) return undefined;
  try {
    return openLedgers({...at(members, 0).scenario, iis: terms}, {explains}).map((ledger) => {
      ledger.advance();
      ledger.checkClosed();
      return report(ledger);
    });
  } catch (error) {
    if (error instanceof InputError && error.problems.every(({code}) => code.startsWith("iis-"))) return undefined;
    throw error;
  }
}

/** Supposes that an open account is sold out, each holding on its end, and closed with the last. `brings` is before tax. */
function soldOut({run, opened}: Lived, holdings: readonly HoldingResult[], exemption: Exemption) {
  const held = ledgersOf(run).flatMap((ledger, place) => {
    const {end} = at(holdings, place);
    return end ? {ledger, end: toDay(end)} : [];
  });
  const day = Math.max(opened, ...held.map(({end}) => end));
  const exempted = exemption.takenBy(day);
  const supposed = run.books.account.copy({dayFor: () => day, exempted: () => exempted});
  const sales = held.map(({ledger, end}) => valueOpenLots(ledger, end, end, supposed));
  return {brings: sum(sales.map(({ifSold, tax}) => ifSold.plus(tax))), closing: exemption.close(supposed, day)};
}

/** What a person's accounts share: the exemption, and each year's deduction as things stand and if all were closed. */
interface Shared {
  readonly exemption: Exemption;
  readonly deducted: Deducted;
  readonly deductedIfClosed: Deducted;
}

function outcomeOf(account: Lived, {exemption, deducted, deductedIfClosed}: Shared): Outcome {
  const {run, opened, closing} = account;
  const holdings = run.holdings.map((member) => naming(member, () => report(member.ledger)));
  const {contributions, cash} = moneyOn(ledgersOf(run));
  const sold = closing ? {brings: ZERO, closing} : soldOut(account, holdings, exemption);
  const figures = iisOutcome({...account, contributions}, deducted);
  const ifClosed = iisOutcome({...account, contributions, closing: sold.closing}, deductedIfClosed);
  const iis = closing || holdings.every(({end}) => !end) ? figures : {...figures, ifClosed};
  // The deals' cash is already after the tax that they took.
  const takenByDeals = sum(ledgersOf(run).map(({journal}) => journal.tax));
  const onClosing = cash.plus(takenByDeals).plus(sold.brings).minus(sold.closing.tax);
  const sums = closing
    ? {cash: ZERO, received: onClosing, value: ZERO, valueIfSold: ZERO}
    : {
        cash,
        received: ZERO,
        value: totalOf(holdings, "value").plus(cash),
        valueIfSold: onClosing.minus(owedOnClosing(iis)),
      };
  const ends = holdings.map(({end}) => (end ? toDay(end) : opened));
  const lastDay = closing?.day ?? Math.max(...ends, contributions.at(-1)?.[0] ?? opened);
  return {
    holdings,
    iis,
    paid: sum(contributions.map(([, amount]) => amount)),
    ...sums,
    flows: [
      ...contributions.map(([day, amount]): Flow => [day, -amount.toNumber()]),
      [lastDay, sums.received.plus(sums.value).toNumber()],
      ...iisFlows(iis),
    ],
    taxable: taxableOf(closing),
    taxableIfSold: taxableOf(sold.closing),
  };
}

/** What each of a person's ИИС comes to, by its place. They share each year's deduction in the order of the list. */
export function iisOutcomes(accounts: readonly IisInput[], regime: Regime, explains: boolean): Map<number, Outcome> {
  const shared: Shared = {exemption: new Exemption(regime), deducted: new Map(), deductedIfClosed: new Map()};
  return new Map(
    live(accounts, shared.exemption, explains).map((account) => {
      const outcome = outcomeOf(account, shared);
      const isPlain = accounts.length === 1 && outcome.paid.eq(totalOf(outcome.holdings, "paid"));
      const holdings = isPlain ? asScenario(account, explains) : undefined;
      return [account.place, holdings ? {...outcome, holdings} : outcome];
    }),
  );
}
