import {at} from "../../basics/arrays.js";
import {toDay, toIso} from "../../basics/day.js";
import {Dec, moneyText} from "../../basics/decimal.js";
import {date} from "../../basics/fields.js";
import {fail} from "../../basics/problems.js";
import {record, validate} from "../../basics/validate.js";
import {withHoldings} from "../../ledger/narrow.js";
import {openLedgers} from "../../ledger/open.js";
import {report} from "../../report/report.js";
import {valueOpenLots} from "../../report/still-held.js";
import {parseScenario, type Scenario} from "../../scenario/schema.js";
import {holdsUnits} from "../ledgers.js";

/** Longer than the New Year holidays, when no price is published. */
const STALE_AFTER_DAYS = 14;

/** Money is in the scenario's currency, and `price` in the fund's. */
export interface AccountSummary {
  readonly units: string;
  /** The price at which the units are valued, its date and its origin. The first two are null when no order was done. */
  readonly price: string | null;
  readonly priceDate: string | null;
  readonly prices: "published" | "stated" | "modelled";
  /** Units are held, and their price is more than two weeks old. */
  readonly isStale: boolean;
  readonly value: string;
  readonly paid: string;
  readonly received: string;
  readonly profit: string;
  readonly xirr: number | null;
  readonly cost: string;
  /** A sale of everything at `price`, filed today, or on the valuation day if that is later. */
  readonly ifSold: Readonly<Record<"fileDate" | "paidDate" | "discount" | "tax" | "cash", string>> | null;
}

/** Validates a scenario, and leaves the account as its only holding. */
export function realHoldingAlone(input: unknown): Scenario {
  const scenario = parseScenario(input);
  return withHoldings(scenario, [scenario.account ?? fail("account", "account-missing")]);
}

/** What the account holds, has earned and has cost, and what a sale filed `today` would bring. */
export function accountSummary(input: unknown, today: string): AccountSummary {
  const now = toDay(validate(record({today: date}), {today}).today);
  const ledger = at(openLedgers(realHoldingAlone(input)), 0);
  if (ledger.iis) fail("iis", "not-for-iis");
  ledger.advance();
  const {units, value, paid, received, xirr, costs, end, prices} = report(ledger);
  const profit = moneyText(new Dec(value).plus(received).minus(paid));
  const totals = {units, value, paid, received, profit, xirr, cost: costs.total};
  if (end === null) return {...totals, price: null, priceDate: null, prices, isStale: false, ifSold: null};

  const {position} = ledger;
  const {source} = position.terms;
  const valued = position.calendar.onOrBefore(toDay(end));
  const priceDay = source.kind === "published" ? source.path.dayOf(valued) : valued;
  const isStated = source.kind === "published" ? source.stated?.days.has(priceDay) : source.anchors?.has(priceDay);
  const filed = Math.max(now, toDay(end));
  const sale = holdsUnits(ledger) ? valueOpenLots(ledger, toDay(end), filed) : undefined;
  return {
    ...totals,
    price: position.quote(valued).text,
    priceDate: toIso(priceDay),
    prices: isStated ? "stated" : prices,
    isStale: !!sale && now - priceDay > STALE_AFTER_DAYS,
    ifSold: sale
      ? {
          fileDate: toIso(filed),
          paidDate: toIso(position.timetable.planned("sell", filed).paid),
          discount: moneyText(sale.discount),
          tax: moneyText(sale.tax),
          cash: moneyText(sale.ifSold),
        }
      : null,
  };
}
