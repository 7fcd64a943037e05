import {at} from "../basics/arrays.js";
import type {DealPrices} from "../ledger/deal-prices.js";
import {Ledger} from "../ledger/ledger.js";
import {endOf, namedPrices, withImpliedPrices} from "../ledger/open.js";
import {settingOf} from "../ledger/positions.js";
import {datedOrders} from "../scenario/orders.js";
import type {TaxAccount} from "../tax/account.js";
import {type Member, naming} from "./holdings.js";

interface Priced extends Member {
  readonly dealPrices?: DealPrices | undefined;
}

/** What an account's tax agent keeps for its holdings, by their places. */
export interface Books {
  accountOf(place: number): TaxAccount;
  /** An account for taking a holding's orders again, which changes nothing for the others. */
  reopen(place: number): TaxAccount;
}

/** An account whose ledgers have taken all their orders. */
export interface AccountRun<Kept extends Books = Books> {
  readonly books: Kept;
  readonly holdings: readonly (Member & {readonly ledger: Ledger})[];
}

/** A modelled payout comes before the orders of its day. */
const turnOf = ({nextDay, nextPayoutDay}: Ledger) => Math.min(nextDay ?? Infinity, (nextPayoutDay ?? Infinity) - 0.5);

/** Takes the holdings' orders and payouts by date, ties as the holdings are listed. */
function advanceTogether(holdings: AccountRun["holdings"]): void {
  const turns = holdings.length > 1 ? holdings.map(({ledger}) => turnOf(ledger)) : [];
  for (let turn = Math.min(...turns); turn < Infinity; turn = Math.min(...turns)) {
    const place = turns.indexOf(turn);
    const holding = at(holdings, place);
    const {ledger} = holding;
    naming(holding, () => (turn === ledger.nextDay ? ledger.takeNext() : ledger.payUntil(Math.ceil(turn))));
    turns[place] = turnOf(ledger);
  }
  for (const holding of holdings) naming(holding, () => holding.ledger.advance());
}

function run<Kept extends Books>(
  members: readonly Priced[],
  explains: boolean,
  openBooks: () => Kept,
): AccountRun<Kept> {
  const books = openBooks();
  const setting = settingOf(at(members, 0).scenario, explains);
  const holdings = members.map((member, place) => {
    const {scenario, dealPrices} = member;
    const open = () =>
      new Ledger({
        scenario,
        holding: 0,
        orders: datedOrders(scenario.orders),
        setting,
        tax: books.accountOf(place),
        reopenTax: () => books.reopen(place),
        dealPrices,
      });
    return {...member, ledger: naming(member, open)};
  });
  advanceTogether(holdings);
  return {books, holdings};
}

/** A price that follows from a sale's cash depends on its tax, so the first run that finds it is the whole account's. */
function withDealPrices(members: readonly Member[], openBooks: () => Books): Priced[] {
  const named = members.map(({scenario}) => (scenario.account === undefined ? undefined : namedPrices(scenario)));
  const first = members.map((member, place) => ({...member, dealPrices: named[place]?.prices}));
  if (!named.some((one) => one?.implied.size)) return first;
  return run(first, false, openBooks).holdings.map(({ledger, ...member}, place) => {
    const own = named[place];
    return {...member, dealPrices: own && withImpliedPrices(own, ledger.deals)};
  });
}

/** Without an `end`, a real holding is valued on the day of its latest real price, as in a scenario. */
function withEnds(members: readonly Priced[], openBooks: () => Books): readonly Priced[] {
  if (members.every(({scenario, dealPrices}) => scenario.end || !dealPrices)) return members;
  return run(members, false, openBooks).holdings.map(({ledger, ...member}, place) =>
    at(members, place).dealPrices ? {...member, scenario: {...member.scenario, end: endOf(ledger)}} : member,
  );
}

export const runAccount = <Kept extends Books>(
  members: readonly Member[],
  explains: boolean,
  openBooks: () => Kept,
): AccountRun<Kept> => run(withEnds(withDealPrices(members, openBooks), openBooks), explains, openBooks);

export const ledgersOf = ({holdings}: AccountRun): Ledger[] => holdings.map(({ledger}) => ledger);
