import {constant, type Dec} from "../../basics/decimal.js";
import type {Ledger} from "../../ledger/ledger.js";
import type {Cause} from "./causes.js";
import type {ImpliedCharge} from "./charges.js";

// An open-ended fund's units may be dealt through a broker too, and an order does not say whose its stated charge is.

const MOST_COMMISSION_PERCENT = 0.5;

/** Whether a purchase had its charge paid on top of its amount, as a commission is and a premium is not. */
export const paysCommission = ({deals, scenario}: Ledger): boolean =>
  deals.some((deal) => {
    const order = scenario.orders[deal.order];
    if (deal.status !== "done" || order?.type !== "buy" || !order.stated?.charge) return false;
    return constant(deal.cash).gt(order.amount);
  });

/** Whether a charge that differs from the rules' one, to the holder's gain of `money`, is likelier a broker's commission. */
export function isLikeCommission(charge: ImpliedCharge, cause: Cause, money: Dec, hasBroker: boolean): boolean {
  const percent = Number(charge.stated);
  const isUsual = cause.code === "unknown" && percent > 0 && percent <= MOST_COMMISSION_PERCENT;
  return hasBroker ? isUsual || money.gt(0) : isUsual && money.gt(0);
}
