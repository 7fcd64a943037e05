import {type Day, toDay, toIso} from "../basics/day.js";
import {TAX_KNOWN_THROUGH} from "../tax/regime.js";
import type {Ledger} from "./ledger.js";
import type {Warning} from "./result.js";

/** What a holding's figures rest on that is not known for sure. */
export function warningsOf({position, scenario, orders, regime, tax}: Ledger, end: Day | undefined): Warning[] {
  const {
    calendar,
    fund,
    terms: {source},
    setting,
  } = position;
  const warnings: Warning[] = [];
  const [first, last] = [orders[0]?.timing, orders.at(-1)?.timing];
  if (
    [first?.accepted, first?.price, last?.entry, last?.paid, end].some(
      (day) => day !== undefined && calendar.isEstimated(day),
    )
  ) {
    const [firstYear, lastYear] = calendar.officialYears;
    warnings.push({code: "calendar-estimated", calendar: fund.calendar, firstYear, lastYear});
  }
  if (end === undefined) return warnings;

  const valued = calendar.onOrBefore(end);
  if (valued > source.path.lastDay)
    warnings.push({
      code: "path-extended",
      path: source.kind === "published" ? "prices" : "market",
      date: toIso(source.path.lastDay),
    });
  const rate = setting.rates.path;
  if (rate && setting.rates.lastUsed > rate.lastDay)
    warnings.push({code: "path-extended", path: "usdRub", date: toIso(rate.lastDay)});
  if (scenario.end && toDay(scenario.end) < end) warnings.push({code: "end-before-deals", date: toIso(end)});

  if (regime?.name === "company" || regime?.name === "belarus")
    warnings.push({code: "tax-estimate", regime: regime.name});
  else if ([...tax.years.keys()].some((year) => year > TAX_KNOWN_THROUGH))
    warnings.push({code: "tax-rates-assumed", year: TAX_KNOWN_THROUGH});
  return warnings;
}
