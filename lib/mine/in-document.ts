import {getFund} from "../funds/built-in.js";
import type {Scenario} from "../scenario/schema.js";
import {holdingOf, mineOfScenario} from "./account-scenario.js";
import type {Mine, MyRow} from "./schema.js";

// A document whose scenario has an `account` keeps that holding's terms and deals in the scenario, where formulas and
// blocks refer to them. Its row in `mine` is marked `inScenario`, and stores only what a scenario has no place for.

interface Kept<Given extends Scenario> {
  readonly scenario: Given;
  readonly mine?: Mine | undefined;
}

const rowsOf = ({accounts}: Mine) => accounts.flatMap(({rows}) => rows);

function replacing(mine: Mine, old: MyRow, row: MyRow | undefined): Mine {
  const accounts = mine.accounts.flatMap((account) => {
    if (!account.rows.includes(old)) return account;
    const rows = account.rows.flatMap((one) => (one === old ? (row ?? []) : one));
    return rows.length ? {...account, rows} : [];
  });
  return {...mine, accounts};
}

function marker({fund, channel, holds, value, topUp}: MyRow): MyRow {
  return {fund, channel, inScenario: true, ...(holds && {holds}), ...(value && {value}), ...(topUp && {topUp})};
}

/** All of a document's real holdings: its own rows, and its scenario's real holding. */
export function mineIn({scenario, mine = {accounts: []}}: Kept<Scenario>): Mine {
  const marked = rowsOf(mine).find((row) => row.inScenario);
  const others = marked ? replacing(mine, marked, undefined) : mine;
  const own = mineOfScenario(scenario);
  const [real] = own ? rowsOf(own) : [];
  if (!own || !real || (rowsOf(others).length && (others.currency ?? "RUB") !== scenario.currency)) return others;
  const {currency: _, ...settings} = mine;
  const whole = {...settings, ...own};
  const isSameFund = marked && getFund(marked.fund).id === getFund(real.fund).id;
  const row: MyRow = {...(isSameFund && marker(marked)), ...real, inScenario: true};
  const accounts = isSameFund
    ? replacing(mine, marked, row).accounts
    : [...replacing(own, real, row).accounts, ...others.accounts];
  return {...whole, accounts};
}

/** The parts of a document in which `mineIn` finds `next`. If the scenario's row is taken out, its deals stay as a plan. */
export function keptWith<Given extends Scenario>(now: Kept<Given>, next: Mine): Required<Kept<Given>> {
  const {scenario} = now;
  const before = rowsOf(mineIn(now)).find((row) => row.inScenario);
  const row = before && rowsOf(next).find((one) => one.inScenario);
  const unmarked = ({inScenario: _, ...own}: MyRow) => own;
  const accounts = next.accounts.map((account) => ({
    ...account,
    rows: account.rows.map((one) => (one === row ? marker(one) : one.inScenario ? unmarked(one) : one)),
  }));
  const mine = {...next, accounts};
  if (!before) return {scenario, mine};
  if (!row) {
    const {account: _, market = {kind: "growth", percent: "0"}, ...plan} = scenario;
    return {scenario: {...plan, market} as Given, mine};
  }
  const holdings = scenario.holdings.map((one, i) => (i === scenario.account ? holdingOf(row) : one));
  return {scenario: {...scenario, holdings, orders: row.orders ?? []}, mine};
}
