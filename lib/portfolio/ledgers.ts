import {at} from "../basics/arrays.js";
import {getFund} from "../funds/built-in.js";
import type {DealPrices} from "../ledger/deal-prices.js";
import {Ledger} from "../ledger/ledger.js";
import {endOf, namedPrices, withImpliedPrices} from "../ledger/open.js";
import {settingOf} from "../ledger/positions.js";
import {datedOrders} from "../scenario/orders.js";
import {poolOf, regimeFor} from "../tax/regime.js";
import {Agent} from "./agent.js";
import {type Member, naming} from "./holdings.js";

interface Priced extends Member {
  readonly dealPrices?: DealPrices | undefined;
}

/** An account whose ledgers have taken all their orders. */
export interface AccountRun {
  readonly agent: Agent;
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

function run(members: readonly Priced[], explains: boolean): AccountRun {
  const agent = new Agent(
    members.map(({scenario: {holdings, investor, taxRates}}) => {
      const fund = getFund(at(holdings, 0).fund);
      return {pool: poolOf(fund, investor), regime: regimeFor(fund, investor, taxRates)};
    }),
  );
  const holdings = members.map((member, place) => {
    const {scenario, dealPrices} = member;
    const open = () =>
      new Ledger({
        scenario,
        holding: 0,
        orders: datedOrders(scenario.orders),
        setting: settingOf(scenario, explains),
        tax: agent.accountOf(place),
        reopenTax: () => agent.reopen(place),
        dealPrices,
      });
    return {...member, ledger: naming(member, open)};
  });
  advanceTogether(holdings);
  return {agent, holdings};
}

/** A price that follows from a sale's cash depends on its tax, so the first run that finds it is the whole account's. */
function withDealPrices(members: readonly Member[]): Priced[] {
  const named = members.map(({scenario}) => (scenario.account === undefined ? undefined : namedPrices(scenario)));
  const first = members.map((member, place) => ({...member, dealPrices: named[place]?.prices}));
  if (!named.some((one) => one?.implied.size)) return first;
  return run(first, false).holdings.map(({ledger, ...member}, place) => {
    const own = named[place];
    return {...member, dealPrices: own && withImpliedPrices(own, ledger.deals)};
  });
}

/** Without an `end`, a real holding is valued on the day of its latest real price, as in a scenario. */
function withEnds(members: readonly Priced[]): readonly Priced[] {
  if (members.every(({scenario, dealPrices}) => scenario.end || !dealPrices)) return members;
  return run(members, false).holdings.map(({ledger, ...member}, place) =>
    at(members, place).dealPrices ? {...member, scenario: {...member.scenario, end: endOf(ledger)}} : member,
  );
}

export const runAccount = (members: readonly Member[], explains: boolean): AccountRun =>
  run(withEnds(withDealPrices(members)), explains);
