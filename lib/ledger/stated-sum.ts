import {constant, type Dec} from "../basics/decimal.js";
import type {Redemption} from "../dealing/redemption.js";
import {type Stated, statedOf} from "../scenario/order-schema.js";
import type {TimedOrder} from "./agenda.js";
import {readBeforeTax} from "./before-tax.js";
import type {Records} from "./deals.js";
import type {Ledger} from "./ledger.js";
import {settle} from "./settlement.js";

/** Each round leaves at most the tax rate's share of the error. */
export const MOST_ROUNDS = 60;

/** What the fund must have paid, in its currency, for the stated cash to be left after tax. */
export function proceedsBehind(
  records: Records,
  {position, timing}: TimedOrder,
  sale: Redemption,
  cash: Dec,
  stated: Stated,
): Dec {
  const {rates, currency} = position.setting;
  const before = (tax: Dec) => rates.convert(cash.plus(tax), currency, position.fund.currency, timing.paid);
  let proceeds = before(constant(stated.tax ?? "0"));
  for (let i = 0; stated.tax === undefined && i < MOST_ROUNDS; i++) {
    const next = before(settle(position, {...sale, proceeds}, timing, records.tax, records.regime).tax);
    if (next.eq(proceeds)) break;
    proceeds = next;
  }
  return proceeds;
}

/**
 * A sale's proceeds in the fund's currency, if its stated `cash` is a sum before tax. That sum is not what the rules
 * leave after tax, and `sales` are the ways in which they can give the sale.
 */
export function proceedsBeforeTax(
  ledger: Ledger,
  timed: TimedOrder,
  sales: readonly [Redemption, ...Redemption[]],
  cash: Dec,
): {proceeds: Dec; isRight: boolean} | undefined {
  const {position, timing, order} = timed;
  const {rates, currency} = position.setting;
  const stated = statedOf(order) ?? {};
  const [sale] = sales;
  const inCash = (money: Dec) => rates.convert(money, position.fund.currency, currency, timing.paid);
  const right = sales.find(({proceeds}) =>
    inCash(proceeds)
      .minus(cash)
      .abs()
      .lte(stated.charge ? "0.01" : 0),
  );
  if (right) return {proceeds: right.proceeds, isRight: true};
  if (!ledger.regime) return undefined;

  const taken = {proceeds: rates.convert(cash, currency, position.fund.currency, timing.paid), isRight: false};
  const settled = (proceeds: Dec) => settle(position, {...sale, proceeds}, timing, ledger.tax, ledger.regime);
  const afterTax = () => proceedsBehind(ledger, timed, sale, cash, stated);
  // A stated tax shows which sum it was worked out from.
  if (stated.tax !== undefined)
    return settled(taken.proceeds).tax.eq(stated.tax) && !settled(afterTax()).tax.eq(stated.tax) ? taken : undefined;

  const atSomeRate = (sum: Dec) => sales.map(({units, quote}) => readBeforeTax(timed, units, quote, sum)).find(Boolean);
  const known = atSomeRate(cash);
  if (known) return {proceeds: known.proceeds, isRight: false};
  const usual = ledger.statement.usualSums();
  if (usual) return usual === "before-tax" ? taken : undefined;
  // The tax on an opening lot is too uncertain to judge a sum by.
  if (ledger.scenario.orders.some(({type}) => type === "opening")) return undefined;
  // With nothing else to go by, a sum that lacks part of the proceeds is not called a gift of part of the tax.
  const isBetween = cash.gt(settled(sale.proceeds).cash.plus(1)) && cash.lt(inCash(sale.proceeds));
  return stated.price && isBetween && !atSomeRate(inCash(afterTax())) ? taken : undefined;
}
