import type {Scenario} from "fundcost";
import type {StartingPrice} from "fundcost/analysis";
import type {ComponentChildren} from "preact";
import {advice} from "../../../i18n/advice.js";
import {date, today} from "../../../i18n/format.js";
import {PlanBar} from "./bar.js";

/** What advice on an account starts from: which price, and which orders. */
export function accountBasis(of: Scenario, start: StartingPrice | undefined): string {
  if (!start?.priceDate) return "";
  const values = {date: date(start.priceDate)};
  const real = start.isStale ? advice.stale : advice.price;
  const price = start.prices === "modelled" ? advice.priceModelled(values) : real(values);
  const hasLater = of.orders.some((order) => (order.until ?? order.date) > today());
  return hasLater ? `${price} ${advice.laterOrders()}` : price;
}

/** The inputs that still matter once the orders are history. */
export const AccountInputs = ({children}: {children?: ComponentChildren}) => (
  <>
    <PlanBar />
    {children}
  </>
);
