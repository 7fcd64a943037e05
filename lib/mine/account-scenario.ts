import {at} from "../basics/arrays.js";
import {getFund} from "../funds/built-in.js";
import type {Holding, Scenario} from "../scenario/schema.js";
import type {Asked} from "./answers.js";
import type {Mine, MyRow, RowPlace} from "./schema.js";

/** A stored scenario's real holding as a portfolio of one row, with all its orders. Undefined if it has no `account`. */
export function mineOfScenario({account, holdings, orders, currency, usdRub}: Scenario): Mine | undefined {
  if (account === undefined) return undefined;
  const holding = at(holdings, account);
  const kind = getFund(holding.fund).kind === "exchange-traded" ? "broker" : "manager";
  return {
    accounts: [{kind, rows: [{...holding, orders}]}],
    ...(currency !== "RUB" && {currency}),
    ...(usdRub && {usdRub}),
  };
}

export const rowAt = ({accounts}: Mine, {account, row}: RowPlace): MyRow => at(at(accounts, account).rows, row);

export const holdingOf = ({holds, bought, value, topUp, orders, drafts, inScenario, ...holding}: MyRow): Holding =>
  holding;

/** A row's own orders as a scenario with one real holding, which is what the statement check and the sheet take. */
export function scenarioOfRow({mine, plan}: Pick<Asked, "mine" | "plan">, place: RowPlace): Scenario {
  const row = rowAt(mine, place);
  const {investor, fees, processing, market} = plan;
  return {
    ...{version: 1, tax: "auto", investor, fees, processing, market},
    currency: mine.currency ?? "RUB",
    usdRub: mine.usdRub ?? plan.usdRub,
    orders: row.orders ?? [],
    holdings: [holdingOf(row)],
    account: 0,
  };
}
