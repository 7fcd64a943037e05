import {constant, Dec, moneyText, round, ZERO} from "../basics/decimal.js";
import {step} from "../basics/step.js";
import {explainRedemption, type Redemption, redeem} from "../dealing/redemption.js";
import type {Refusal} from "../dealing/refusal.js";
import {givesPrice, type SaleOrder, type Stated} from "../scenario/order-schema.js";
import type {TimedOrder} from "./agenda.js";
import type {DoneDeal} from "./deal.js";
import {type Done, notesOn, payOut, type Records, sell, size, sizedBy} from "./deals.js";
import type {Ledger} from "./ledger.js";
import {type Settlement, settle} from "./settlement.js";
import {
  changeReturned,
  differing,
  explainStated,
  impliedPrice,
  ownPrice,
  type Priced,
  publishedQuote,
  statedPrice,
  withPrice,
} from "./stated.js";
import {chargeDifferences, statedCharge, withCharge} from "./stated-charge.js";
import {MOST_ROUNDS, proceedsBeforeTax, proceedsBehind} from "./stated-sum.js";

/** The price at which `units`, less the rules' discount, pay the stated cash. */
function priceOfCash(records: Records, timed: TimedOrder, units: Dec, cash: Dec, stated: Stated): Priced {
  const trial = redeem(timed.position, units, impliedPrice(timed, cash, units).quote, timed.timing.entry);
  const proceeds = proceedsBehind(records, timed, trial, cash, stated);
  const charge = statedCharge(timed);
  if (charge) {
    // A sum with no tax beside it is before tax if that makes the stated discount the rules' one.
    const [after, before] = [proceeds, proceedsBehind(records, timed, trial, cash, {tax: stated.tax ?? "0"})];
    const at = (money: Dec) => impliedPrice(timed, money.plus(charge), units);
    const gap = (money: Dec) =>
      redeem(timed.position, units, at(money).quote, timed.timing.entry).charge.minus(charge).abs();
    return at(gap(before).lte("0.01") && gap(after).gt("0.01") ? before : after);
  }
  return impliedPrice(timed, trial.proceeds.gt(0) ? proceeds.times(trial.gross).div(trial.proceeds) : proceeds, units);
}

/** The settlement with another tax withheld, so that the year's later sales build on it. */
function withTax({position, timing}: TimedOrder, {regime}: Records, settlement: Settlement, tax: Dec): Settlement {
  // Converted there and back, the same tax would come to other roubles.
  if (tax.eq(settlement.tax) && regime) return settlement;
  const {withholding} = settlement;
  const cash = settlement.cash.plus(settlement.tax).minus(tax);
  if (!withholding || !regime) return {tax, cash, steps: []};
  const {rates, currency} = position.setting;
  const withheld = rates.convert(tax, currency, regime.currency, timing.paid);
  return {...settlement, tax, cash, withholding: {...withholding, tax: withheld}};
}

/** The settlement of a sum stated before tax: nothing is withheld, and the estimate is only named. */
function withoutTax(timed: TimedOrder, records: Records, settlement: Settlement): Settlement {
  const steps = [
    ...settlement.steps.filter(({figure}) => figure !== "tax"),
    step("tax", "stated-before-tax", {tax: moneyText(settlement.tax)}, "0.00"),
  ];
  return {...withTax(timed, records, settlement, ZERO), steps};
}

/** The part of a stated sum that is waiting money coming back: all of that money or none, whichever fits the `expected` sums better. */
function changeWithin(cash: Dec, change: Dec, expected: readonly Dec[]): Dec {
  if (change.isZero() || cash.lte(change)) return ZERO;
  const gap = (sum: Dec) => Dec.min(...expected.map((one) => one.minus(sum).abs()));
  return !expected.length || gap(cash.minus(change)).lt(gap(cash)) ? change : ZERO;
}

/** The sale as it was, if its difference is a misprint: by the rules, or of the units that bring its stated `proceeds`. */
function mended({statement}: Ledger, timed: TimedOrder, ruled: Redemption, proceeds: Dec): Redemption {
  const {position, timing} = timed;
  const commission = position.terms.broker && statedCharge(timed);
  const of = (units: Dec) => {
    const sale = redeem(position, units, publishedQuote(timed) ?? ruled.quote, timing.entry);
    return commission ? withCharge(sale, commission) : sale;
  };
  let sale = of(ruled.units);
  for (let i = 0; statement.misprint === "order" && i < MOST_ROUNDS && sale.proceeds.gt(0); i++) {
    const exact = sale.units.times(proceeds).div(sale.proceeds);
    const units = Dec.min(position.lots.units, round(exact, {...position.fund.rounding.units, mode: "half-up"}));
    if (units.isZero() || units.eq(sale.units)) break;
    sale = of(units);
  }
  return sale;
}

function payStated(records: Ledger, timed: TimedOrder, order: SaleOrder, stated: Stated): Done | Refusal {
  const {statement} = records;
  const {position, timing} = timed;
  const settled = (sale: Redemption) => settle(position, sale, timing, records.tax, records.regime);
  const published = publishedQuote(timed);
  const given = stated.price ? statedPrice(timed, stated.price) : undefined;
  const sized = size(timed, order, given?.quote ?? (position.lots.isEmpty ? undefined : position.quote(timing.price)));
  if (sized.status === "refused") return sized;
  const sum = stated.cash === undefined ? undefined : constant(stated.cash);
  const waiting = changeReturned(records, timed, sized.units);
  const isReal = !!given || !!published;
  const implied =
    !isReal && sum && givesPrice(order)
      ? priceOfCash(records, timed, sized.units, sum.minus(changeWithin(sum, waiting, [])), stated)
      : undefined;
  const priced = given ?? implied ?? ownPrice(timed);

  const lawfulSale = redeem(position, sized.units, priced.quote, timing.entry);
  const charge = statedCharge(timed);
  // A stated charge stands, so the cash and the tax are held against what it leaves.
  const ruled = charge ? withCharge(lawfulSale, charge) : lawfulSale;
  const byRules = settled(ruled);
  const isOffPrice = published && !published.price.eq(priced.quote.price);
  const atPublished = isOffPrice ? [redeem(position, sized.units, published, timing.entry)] : [];
  const ways = [byRules, ...[...atPublished, ...(ruled === lawfulSale ? [] : [lawfulSale])].map(settled)];
  const left = (one: Settlement) => one.cash.plus(one.tax).minus(stated.tax ?? one.tax);
  const expected = [...ways.map(left), ...ways.map((one) => one.cash)];
  const beforeTax = stated.tax === undefined ? ways.map((one) => one.cash.plus(one.tax)) : [];
  const change = sum ? changeWithin(sum, waiting, [...expected, ...beforeTax]) : ZERO;
  const printed = sum?.minus(change);
  const isAfterTax = !!printed && expected.some((one) => one.eq(printed));
  const untaxed =
    printed && (isReal || (implied && charge)) && !isAfterTax
      ? proceedsBeforeTax(records, timed, [ruled, ...atPublished, lawfulSale], printed)
      : undefined;
  if (stated.tax === undefined && isReal && !byRules.tax.isZero() && (isAfterTax || untaxed?.isRight))
    statement.noteSum(isAfterTax ? "after-tax" : "before-tax");
  const cash = untaxed ? printed?.minus(stated.tax ?? 0) : printed;
  const behind = (money: Dec) => proceedsBehind(records, timed, ruled, money, stated);
  const proceeds = untaxed?.proceeds ?? (cash && !cash.eq(left(byRules)) ? behind(cash) : ruled.proceeds);
  const sale = {...ruled, proceeds, charge: Dec.max(0, ruled.gross.minus(proceeds))};
  const actual = proceeds === ruled.proceeds ? byRules : settled(sale);
  // Where the price is wrong, the stated tax is that of the stated cash, with the change in it or without.
  const taxes = [...ways, actual].map(({tax}) => tax);
  if (sum?.gt(waiting) && !waiting.isZero() && proceeds !== ruled.proceeds)
    taxes.push(...[sum, sum.minus(waiting)].map((money) => settled({...ruled, proceeds: behind(money)}).tax));
  const found = [
    ...statement.priceDifferences(timed, stated.price),
    ...(isReal || implied
      ? chargeDifferences(
          timed,
          [lawfulSale, ...atPublished].map((one) => one.charge),
        )
      : []),
    ...(isReal && !untaxed?.isRight
      ? differing("cash", stated.cash, ...expected.map((one) => moneyText(one.plus(change))))
      : []),
    ...(records.regime && (isReal || implied) ? differing("tax", stated.tax, ...taxes.map(moneyText)) : []),
  ];
  const differences = statement.ownDifferences(timed, found, sized.units.eq(position.lots.units));
  if (statement.misprint && differences.length) {
    const done = payOut(records, position, timing, mended(records, timed, ruled, proceeds), []);
    // A tax that is right for the mended sale is no second difference.
    const isTaxRight = differences.length > 1 && constant(done.tax ?? "0").eq(stated.tax ?? 0);
    return {...done, differences: differences.filter(({field}) => field !== "tax" || !isTaxRight)};
  }

  const withheld = stated.tax === undefined ? actual : withTax(timed, records, actual, constant(stated.tax));
  const taxed =
    untaxed && stated.tax === undefined && !actual.tax.isZero() ? withoutTax(timed, records, actual) : withheld;
  const isRuled = cash ? cash.eq(actual.cash) : taxed.cash.eq(actual.cash);
  const closing = taxed.steps.filter(({operation}) => isRuled || operation !== "less-tax");
  const settlement = {...taxed, cash: cash ?? taxed.cash, steps: closing};
  if (stated.tax !== undefined) closing.push(explainStated("tax", moneyText(taxed.tax), differences));
  const isPaidAsStated = !!printed && !!cash?.eq(printed);
  const statedCash = sum && isPaidAsStated ? [explainStated("cash", moneyText(sum), differences)] : [];
  if (change.isZero()) closing.push(...statedCash);
  if (!isRuled && (!isPaidAsStated || !change.isZero())) {
    const operands = {proceeds: moneyText(settlement.cash.plus(taxed.tax)), tax: moneyText(taxed.tax)};
    closing.push(step("cash", "less-tax", operands, moneyText(settlement.cash)));
  }
  const steps = position.setting.explains
    ? [
        ...position.timetable.explain("sell", timing),
        sized.step,
        ...withPrice(position, explainRedemption(position, lawfulSale), priced, differences),
      ]
    : [];
  if (charge) steps.push(explainStated("charge", moneyText(ruled.charge), differences));
  if (!sale.charge.eq(ruled.charge)) steps.push(step("charge", "charge-from-stated", {}, moneyText(sale.charge)));
  const lawful = size(timed, order);
  const isRefused = lawful.status === "refused" || (lawful.short && !sized.short && !order.amount);
  const notes: DoneDeal["notes"] = [
    ...notesOn(timing, sized.short),
    ...(isRefused ? (["stands-as-stated"] as const) : []),
  ];
  const done = payOut(
    records,
    position,
    timing,
    sale,
    steps,
    order.inSecurities && !order.course?.declined,
    settlement,
  );
  const all = change.isZero() ? done.steps : [...done.steps, ...statedCash];
  return {...done, steps: all, sizedBy: sizedBy(order), notes, differences};
}

/** A sale that the account's statement shows as done. With no units to sell, it can only take waiting money back. */
export function sellAsStated(ledger: Ledger, timed: TimedOrder, order: SaleOrder, stated: Stated): Done | Refusal {
  if (timed.position.lots.isEmpty && ledger.journal.waiting.has(timed.position)) return sell(ledger, timed, order);
  // Units bought in a fund that is still forming have no price yet, so only a stated one can make their sale stand.
  const isEarly = timed.barred && timed.position.lots.all().some(({priceDay}) => priceDay > timed.timing.price);
  if (isEarly && !stated.price) return sell(ledger, timed, order);
  return ledger.statement.onDealsTerms(timed, () => payStated(ledger, timed, order, stated));
}
