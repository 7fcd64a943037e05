import {Dec, fixed, sum} from "../basics/decimal.js";
import type {Deal} from "../ledger/deal.js";
import type {HoldingResult} from "./result.js";

/** An order's deals, with the sums of those that were done. */
export interface OrderTotals {
  readonly deals: readonly Deal[];
  readonly units: string;
  readonly charge: string;
  readonly tax: string;
  readonly cash: string;
}

/** A holding's deals gathered by the order that they come from, keyed by its place in the scenario. */
export function totalsByOrder({deals}: HoldingResult): Map<number, OrderTotals> {
  const groups = new Map<number, Deal[]>();
  for (const deal of deals) {
    const group = groups.get(deal.order);
    if (group) group.push(deal);
    else groups.set(deal.order, [deal]);
  }
  return new Map(
    [...groups].map(([order, group]) => {
      const done = group.filter((deal) => deal.status === "done");
      const total = (figure: "units" | "charge" | "tax" | "cash") => {
        const first = done[0]?.[figure] ?? "0.00";
        return done.length < 2
          ? first
          : fixed(sum(done.map((deal) => new Dec(deal[figure] ?? 0))), first.split(".")[1]?.length ?? 0);
      };
      return [
        order,
        {deals: group, units: total("units"), charge: total("charge"), tax: total("tax"), cash: total("cash")},
      ];
    }),
  );
}
