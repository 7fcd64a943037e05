import {constant, Dec, moneyText, ZERO} from "../basics/decimal.js";
import {step} from "../basics/step.js";
import {explainRedemption, type Redemption, redeem} from "../dealing/redemption.js";
import type {Refusal} from "../dealing/refusal.js";
import {givesPrice, type SaleOrder, type Stated} from "../scenario/order-schema.js";
import type {TimedOrder} from "./agenda.js";
import {readBeforeTax} from "./before-tax.js";
import type {DoneDeal} from "./deal.js";
import {type Accounts, type Done, notesOn, payOut, size, sizedBy} from "./deals.js";
import {type Settlement, settle} from "./settlement.js";
import {
  differing,
  explainStated,
  impliedPrice,
  ownPrice,
  type Priced,
  publishedQuote,
  statedPrice,
  withPrice,
} from "./stated.js";

/** Each round leaves at most the tax rate's share of the error. */
const MOST_ROUNDS = 60;

/** What the fund must have paid, in its currency, for the stated cash to be left after tax. */
function proceedsBehind(
  accounts: Accounts,
  {position, timing}: TimedOrder,
  sale: Redemption,
  cash: Dec,
  stated: Stated,
): Dec {
  const {rates, currency} = position.setting;
  const before = (tax: Dec) => rates.convert(cash.plus(tax), currency, position.fund.currency, timing.paid);
  let proceeds = before(constant(stated.tax ?? "0"));
  for (let round = 0; stated.tax === undefined && round < MOST_ROUNDS; round++) {
    const next = before(settle(position, {...sale, proceeds}, timing, accounts.tax, accounts.regime).tax);
    if (next.eq(proceeds)) break;
    proceeds = next;
  }
  return proceeds;
}

/** The price at which `units`, less the rules' discount, pay the stated cash. */
function priceOfCash(accounts: Accounts, timed: TimedOrder, units: Dec, cash: Dec, stated: Stated): Priced {
  const trial = redeem(timed.position, units, impliedPrice(timed, cash, units).quote, timed.timing.entry);
  const proceeds = proceedsBehind(accounts, timed, trial, cash, stated);
  return impliedPrice(timed, trial.proceeds.gt(0) ? proceeds.times(trial.gross).div(trial.proceeds) : proceeds, units);
}

/** The settlement with another tax withheld, so that the year's later sales build on it. */
function withTax({position, timing}: TimedOrder, {regime}: Accounts, settlement: Settlement, tax: Dec): Settlement {
  const {withholding} = settlement;
  const cash = settlement.cash.plus(settlement.tax).minus(tax);
  if (!withholding || !regime) return {tax, cash, steps: []};
  const {rates, currency} = position.setting;
  const withheld = rates.convert(tax, currency, regime.currency, timing.paid);
  const totals = {...withholding.totals, withheld: withholding.totals.withheld.minus(withholding.tax).plus(withheld)};
  return {...settlement, tax, cash, withholding: {...withholding, totals, tax: withheld}};
}

/** The settlement of a sum stated before tax: nothing is withheld, and the estimate is only named. */
function withoutTax(timed: TimedOrder, accounts: Accounts, settlement: Settlement): Settlement {
  const steps = [
    ...settlement.steps.filter(({figure}) => figure !== "tax"),
    step("tax", "stated-before-tax", {tax: moneyText(settlement.tax)}, "0.00"),
  ];
  return {...withTax(timed, accounts, settlement, ZERO), steps};
}

/** A sale that the account's statement shows as done. */
export function sellAsStated(accounts: Accounts, timed: TimedOrder, order: SaleOrder, stated: Stated): Done | Refusal {
  const {position, timing} = timed;
  const settled = (sale: Redemption) => settle(position, sale, timing, accounts.tax, accounts.regime);
  const published = publishedQuote(timed);
  const given = stated.price ? statedPrice(timed, stated.price) : undefined;
  const sized = size(timed, order, given?.quote ?? (position.lots.isEmpty ? undefined : position.quote(timing.price)));
  if (sized.status === "refused") return sized;
  const cash = stated.cash === undefined ? undefined : constant(stated.cash);
  const isReal = !!given || !!published;
  const implied =
    !isReal && cash && givesPrice(order) ? priceOfCash(accounts, timed, sized.units, cash, stated) : undefined;
  const priced = given ?? implied ?? ownPrice(timed);

  const ruled = redeem(position, sized.units, priced.quote, timing.entry);
  const byRules = settled(ruled);
  const byPublished = published && settled(redeem(position, sized.units, published, timing.entry));
  const left = (one: Settlement) => moneyText(one.cash.plus(one.tax).minus(stated.tax ?? one.tax));
  const ways = [byRules, byPublished ?? []].flat();
  const mayBeUntaxed =
    cash && isReal && accounts.regime && stated.tax === undefined && !ways.some((one) => one.cash.eq(cash));
  const untaxed = mayBeUntaxed
    ? (readBeforeTax(timed, sized.units, priced.quote, cash) ??
      (published && readBeforeTax(timed, sized.units, published, cash)))
    : undefined;
  const proceeds =
    untaxed?.proceeds ??
    (cash && !cash.eq(left(byRules)) ? proceedsBehind(accounts, timed, ruled, cash, stated) : ruled.proceeds);
  const sale = {...ruled, proceeds, charge: Dec.max(0, ruled.gross.minus(proceeds))};
  const actual = settled(sale);
  const differences = [
    ...differing("price", stated.price, published?.text),
    ...(isReal ? differing("cash", stated.cash, ...ways.map(left), ...ways.map((one) => moneyText(one.cash))) : []),
    ...(accounts.regime && (isReal || implied)
      ? differing("tax", stated.tax, ...[...ways, actual].map(({tax}) => moneyText(tax)))
      : []),
  ];

  const withheld = stated.tax === undefined ? actual : withTax(timed, accounts, actual, constant(stated.tax));
  const taxed = untaxed && !actual.tax.isZero() ? withoutTax(timed, accounts, actual) : withheld;
  const isRuled = cash ? cash.eq(actual.cash) : taxed.cash.eq(actual.cash);
  const closing = taxed.steps.filter(({operation}) => isRuled || operation !== "less-tax");
  const settlement = {...taxed, cash: cash ?? taxed.cash, steps: closing};
  if (stated.tax !== undefined) closing.push(explainStated("tax", moneyText(taxed.tax), differences));
  if (cash) closing.push(explainStated("cash", moneyText(cash), differences));
  else if (!isRuled) {
    const operands = {proceeds: moneyText(taxed.cash.plus(taxed.tax)), tax: moneyText(taxed.tax)};
    closing.push(step("cash", "less-tax", operands, moneyText(taxed.cash)));
  }
  const steps = position.setting.explains
    ? [
        ...position.timetable.explain("sell", timing),
        sized.step,
        ...withPrice(position, explainRedemption(position, ruled), priced, differences),
      ]
    : [];
  if (!sale.charge.eq(ruled.charge)) steps.push(step("charge", "charge-from-stated", {}, moneyText(sale.charge)));
  const lawful = size(timed, order);
  const isRefused = lawful.status === "refused" || (lawful.short && !sized.short && !order.amount);
  const notes: DoneDeal["notes"] = [
    ...notesOn(timing, sized.short),
    ...(isRefused ? (["stands-as-stated"] as const) : []),
  ];
  const done = payOut(
    accounts,
    position,
    timing,
    sale,
    steps,
    order.inSecurities && !order.course?.declined,
    settlement,
  );
  return {...done, sizedBy: sizedBy(order), notes, differences};
}
