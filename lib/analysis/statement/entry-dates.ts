import {at} from "../../basics/arrays.js";
import {calendarOf} from "../../basics/calendar.js";
import {type Day, toDay, toIso} from "../../basics/day.js";
import {type Processing, type Side, Timetable} from "../../dealing/timing.js";
import {getFund} from "../../funds/built-in.js";
import {type Order, statedOf} from "../../scenario/order-schema.js";
import type {Scenario} from "../../scenario/schema.js";

/** How far before its entry an order's filing day is looked for. */
const MOST_DAYS_TO_ENTRY = 60;

/** The latest day on which the fund takes an order that it enters on `entry`. */
function filingDay(timetable: Timetable, side: Side, entry: Day): Day | undefined {
  for (let day = entry; day >= entry - MOST_DAYS_TO_ENTRY; day--)
    if (timetable.takesOrders(day) && timetable.planned(side, day).entry === entry) return day;
  return undefined;
}

/** The orders in their places, each stated one moved to the filing day whose entry is its date, if there is such a day. */
export function filedForEntry({holdings, orders}: Scenario, processing: Processing): Order[] {
  const fund = getFund(at(holdings, 0).fund);
  const timetable = new Timetable(fund.dealing, calendarOf(fund.calendar), processing);
  return orders.map((order) => {
    if ((order.type !== "buy" && order.type !== "sell") || order.in || !statedOf(order)) return order;
    const filed = filingDay(timetable, order.type, toDay(order.date));
    return filed === undefined ? order : {...order, date: toIso(filed)};
  });
}
