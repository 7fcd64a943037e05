import {Dec, sum, toMoney, ZERO} from "../../basics/decimal.js";
import {type Cell, cellText, normalized} from "../formats/sheet.js";

// What a row's sum holds. Headings seldom say, so it is worked out from the row's own arithmetic.

/** A deal's figures as its row gives them, without signs. `amount` is a plain sum, and `cash` is said to be after tax. */
export interface Sums {
  readonly units?: Dec | undefined;
  readonly price?: Dec | undefined;
  readonly amount?: Dec | undefined;
  readonly cash?: Dec | undefined;
  readonly charge?: Dec | undefined;
  readonly tax?: Dec | undefined;
  /** The charge is a broker's, which is paid on top of a price. A fund's may be folded into it. */
  readonly isCommission?: boolean | undefined;
}

const KOPECK = new Dec("0.01");
const isTotal = (heading: string) => /итого|всего|общая|total/.test(normalized(heading));

export const namesCommission = (heading: string): boolean =>
  !/надбавк|скидк|premium|discount|load/.test(normalized(heading));

/** All that a row's columns of charges hold: the total if there is one, and else their sum. A rate is no sum. */
export function chargeIn(
  columns: readonly {heading: string; cell: Cell | undefined}[],
  read: (cell: Cell | undefined) => string | undefined,
): Dec | undefined {
  const totals = columns.filter(({heading}) => isTotal(heading));
  const parts = (totals.length ? totals.slice(0, 1) : columns).flatMap(({cell}) =>
    cellText(cell).includes("%") ? [] : (read(cell) ?? []),
  );
  return parts.length ? sum(parts.map((part) => new Dec(part).abs())) : undefined;
}

/** How far units × price may lie from a sum, as each of the three is rounded. */
function slackOf(units: Dec, price: Dec, isPurchase: boolean): Dec {
  const ofUnits = isPurchase && !units.isInteger() ? price.div(10 ** Math.max(5, units.decimalPlaces())) : ZERO;
  return ofUnits.plus(KOPECK.times(2));
}

/** The charge in money, where a column gives it in percent or for one unit, and only that makes the row add up. */
function inMoney(charge: Dec, units: Dec, gross: Dec, taken: readonly Dec[], slack: Dec): Dec {
  const fitting = (one: Dec, within: Dec) => taken.find((gap) => gap.minus(one).abs().lte(within));
  if (charge.isZero() || fitting(charge, slack) || fitting(ZERO, slack)) return charge;
  const loose = slack.plus(units.times("0.005"));
  const found = fitting(gross.times(charge).div(100), loose) ?? fitting(units.times(charge), loose);
  return found ? toMoney(found) : charge;
}

/** A purchase's sum and charge, and its price before that charge if the row gives it. */
export function purchaseSums(row: Sums): Pick<Sums, "amount" | "price" | "charge"> {
  const {units, price, isCommission} = row;
  const amount = row.amount ?? row.cash;
  if (!row.charge || !units || !price) return {amount, price, charge: row.charge};
  const gross = toMoney(units.times(price));
  if (!amount) return {amount: isCommission ? gross : gross.plus(row.charge), price, charge: row.charge};
  const slack = slackOf(units, price, true);
  const spare = amount.minus(gross);
  const charge = inMoney(row.charge, units, gross, [spare], slack);
  // A commission comes on top of the units' worth. Beside a premium, a sum that is just that worth shows a price with the premium in it.
  const isFolded = !isCommission && spare.abs().lte(slack) && charge.gt(slack.times(2));
  return {amount, price: isFolded ? undefined : price, charge};
}

/** What a sale paid after its charge and its tax, if the row says, with that charge. */
export function saleSums(row: Sums): Pick<Sums, "cash" | "charge"> {
  const {units, price, amount, tax} = row;
  const given = row.cash ?? amount;
  // With no price, nothing shows whether a plain sum beside a tax is before it or after it.
  if (!given || !units || !price) return {cash: row.cash ?? (tax?.gt(0) ? undefined : amount), charge: row.charge};
  const gross = toMoney(units.times(price));
  const slack = slackOf(units, price, false);
  const taken = gross.minus(given);
  const charge = row.charge && inMoney(row.charge, units, gross, [taken, taken.minus(tax ?? 0)], slack);
  if (row.cash) return {cash: row.cash, charge};
  const withheld = tax ?? ZERO;
  if (!charge) {
    // A sum that is less than the tax below the units' worth cannot have had the tax taken from it.
    if (withheld.isZero() || taken.plus(slack).gte(withheld)) return {cash: given};
    return {cash: taken.abs().lte(slack) ? undefined : given.minus(withheld)};
  }
  const off = (part: Dec) => taken.minus(part).abs();
  const nearest = Dec.min(off(ZERO), off(charge), off(charge.plus(withheld)));
  if (off(charge.plus(withheld)).eq(nearest)) return {cash: given, charge};
  if (off(charge).eq(nearest)) return {cash: given.minus(withheld), charge};
  // The sum is the units' worth, so what was paid follows from the other figures.
  return {cash: nearest.lte(slack.plus(units.times("0.005"))) ? undefined : given, charge};
}
