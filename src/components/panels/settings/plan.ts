import {planOf, type Scenario} from "fundcost";

export type PlanKind = "save" | "reach" | "live";

export function kindOf({orders, target}: Scenario): PlanKind {
  const monthly = (type: string) =>
    orders.filter((order) => order.type === type && order.every === "month" && "amount" in order && order.amount);
  if (monthly("sell").length === 1) return "live";
  // A plan whose first sum reaches the target has no monthly purchase.
  return target && (monthly("buy").length === 1 || planOf(orders)) ? "reach" : "save";
}
