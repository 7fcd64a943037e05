import {type Order, type Plan, planOf, shiftDate} from "fundcost";

const monthOf = (date: string) => Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7));

/** The plan that gives these orders, but for a sale that has been put off to a later day. */
export function postponedPlanOf(orders: readonly Order[]): (Plan & {readonly saleOn: string}) | undefined {
  const [first, sale] = [orders[0], orders.at(-1)];
  if (!first || sale?.type !== "sell" || sale.every || planOf(orders)) return undefined;
  const lastTopUp = orders.at(-2)?.until;
  const span = monthOf(lastTopUp ?? sale.date) - monthOf(first.date);
  // A plan ends a month after its last top-up; without top-ups, on the last whole month before the sale.
  for (const months of lastTopUp ? [span + 1] : [span, span - 1]) {
    const date = shiftDate(first.date, {months});
    const plan = date < sale.date && planOf([...orders.slice(0, -1), {...sale, date}]);
    if (plan) return {...plan, saleOn: sale.date};
  }
  return undefined;
}
