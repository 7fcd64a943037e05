import {at} from "../../basics/arrays.js";
import {addMonths, type Day, LAST_DATE, toDay, toIso} from "../../basics/day.js";
import {Dec, moneyText, sum} from "../../basics/decimal.js";
import {openLedgers} from "../../ledger/open.js";
import {ifSold} from "../../report/if-sold.js";
import {shownNet} from "../../report/iis.js";
import {report} from "../../report/report.js";
import type {HoldingResult, IisFigures} from "../../report/result.js";
import {planOf, planOrders} from "../../scenario/plan.js";
import type {Scenario} from "../../scenario/schema.js";
import {exitingOn, firstOrderDay, lastOrderDate, plannedExit} from "../exits/exit-scenario.js";
import {holdsUnits, readLedgers} from "../ledgers.js";
import {inOneFund, saleMovedTo} from "./departure.js";

/** A plan on an ИИС beside the same plan on an ordinary account. Sums are in today's money if it has inflation. */
export interface IisGain {
  /** All that is received, with what is still held counted as sold. The ordinary account has the long-holding relief. */
  readonly onIis: string;
  readonly ordinary: string;
  /** `onIis` less `ordinary`, which is `refunds` plus `taxSaved`. Each may be below zero. */
  readonly adds: string;
  /** The refunds, less any repayment and penalty. */
  readonly refunds: string;
  /** The tax that is not paid, with what it earns. */
  readonly taxSaved: string;
}

/** Closing before the account matures. Sums are in the money of that day. */
export interface EarlyClosing extends IisFigures {
  readonly closed: string;
  /** `tax`, `repaid` and `penalty` together. */
  readonly total: string;
}

/** The plan made long enough. `orders` and `end` replace its own. */
export interface LongerPlan extends IisGain, Pick<Scenario, "orders" | "end"> {
  /** From the first order to the final sale, or to `end`. */
  readonly months: number;
}

export interface IisBenefit extends IisGain {
  /** The day from which the money is free. */
  readonly matures: string;
  /** Whether the plan ends before that. */
  readonly isEarly: boolean;
  /** The plan's own closing if that is early, and otherwise the last one that would be. */
  readonly early?: EarlyClosing | undefined;
  /** For a plan that ends early: the shortest that does not. */
  readonly longer?: LongerPlan | undefined;
}

/** No sale takes longer than this from its order to its payment. */
const LONGEST_SALE_IN_MONTHS = 4;

const resultOf = (plan: Scenario): HoldingResult => at(readLedgers(plan, report), 0);
const closingOf = ({iis}: HoldingResult): IisFigures | undefined => iis?.ifClosed ?? iis;

function gainOf(plan: Scenario, result: HoldingResult): IisGain {
  const [onIis, ordinary] = [ifSold(result).back, ifSold(resultOf({...plan, iis: undefined})).back];
  const adds = new Dec(onIis).minus(ordinary);
  const refunds = shownNet(closingOf(result));
  return {onIis, ordinary, adds: moneyText(adds), refunds, taxSaved: moneyText(adds.minus(refunds))};
}

function asEarly(closing: IisFigures | undefined): EarlyClosing | undefined {
  if (!closing?.isEarly || !closing.closed) return undefined;
  const {tax, repaid, penalty, closed} = closing;
  return {...closing, closed, total: moneyText(sum([tax, repaid, penalty].map((part) => new Dec(part))))};
}

/** The last sale of everything that is paid before `matures`. */
function lastEarlyClosing(plan: Scenario, matures: Day): EarlyClosing | undefined {
  const {timetable} = at(openLedgers(plan), 0).position;
  const first = Math.max(firstOrderDay(plan), addMonths(matures, -LONGEST_SALE_IN_MONTHS));
  for (let day = matures - 1; day >= first; day--) {
    if (timetable.planned("sell", day).paid >= matures) continue;
    const [closing] = readLedgers(exitingOn(plan, toIso(day)), (ledger) =>
      holdsUnits(ledger) ? undefined : asEarly(report(ledger).iis),
    );
    if (closing) return closing;
  }
  return undefined;
}

/** A simple plan goes on with its top-ups. Any other keeps its payments, and only ends later. */
function lasting(plan: Scenario, months: number, date: string): Scenario {
  const simple = planOf(plan.orders);
  if (simple && !simple.draw) return {...plan, orders: planOrders({...simple, months}), end: undefined};
  return plannedExit(plan).length ? saleMovedTo(plan, date) : {...plan, end: date};
}

function shortestLonger(plan: Scenario, matures: Day): LongerPlan | undefined {
  const start = firstOrderDay(plan);
  const earliest = addMonths(matures, -LONGEST_SALE_IN_MONTHS);
  const last = Math.min(addMonths(matures, LONGEST_SALE_IN_MONTHS), toDay(LAST_DATE));
  const lastOwn = toDay(lastOrderDate(plan));
  for (let months = 1; addMonths(start, months) <= last; months++) {
    const day = addMonths(start, months);
    if (day < earliest || day <= lastOwn) continue;
    const longer = lasting(plan, months, toIso(day));
    const result = resultOf(longer);
    if (closingOf(result)?.isEarly !== false) continue;
    return {months, orders: longer.orders, end: longer.end, ...gainOf(longer, result)};
  }
  return undefined;
}

/** What a validated scenario's ИИС does for one holding. Undefined if the holding is not on it, or bought nothing. */
export function iisBenefit(scenario: Scenario, holding: number): IisBenefit | undefined {
  const plan = inOneFund(scenario, holding);
  const result = resultOf(plan);
  const closing = closingOf(result);
  if (!closing || !result.end) return undefined;
  const matures = toDay(closing.matures);
  const own = asEarly(closing);
  return {
    ...gainOf(plan, result),
    matures: closing.matures,
    isEarly: !!own,
    early: own ?? lastEarlyClosing(plan, matures),
    longer: own && shortestLonger(plan, matures),
  };
}
