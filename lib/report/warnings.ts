import {type Day, toDay, toIso, yearOf} from "../basics/day.js";
import {doubtfulSplits} from "../dealing/split-check.js";
import {holdingBar} from "../ledger/iis.js";
import type {Ledger} from "../ledger/ledger.js";
import type {TaxYear} from "../tax/account.js";
import {TAX_KNOWN_THROUGH} from "../tax/regime.js";
import type {Costs, Warning} from "./result.js";

const LOW_PRICE_IN_STEPS = 1000;
const MATERIAL_SHARE = 0.001;
const NOTABLE_SHARE_OF_COST = 0.05;

function isPriceTooLow({position, journal}: Ledger, end: Day, costs: Costs): boolean {
  if (position.terms.source.kind === "published" || position.firstEntry === undefined) return false;
  if (Math.abs(Number(costs.rounding)) <= MATERIAL_SHARE * journal.paid.toNumber()) return false;
  const lowest = Math.min(position.prices.valueOn(end), position.prices.valueOn(Math.min(end, position.firstEntry)));
  return lowest * 10 ** position.fund.rounding.price.decimals < LOW_PRICE_IN_STEPS;
}

function eventWarnings({position, items}: Ledger): Warning[] {
  const {source} = position.terms;
  const adjusted = source.kind === "published" && !!source.adjusted;
  const overlong = items.flatMap((item): Warning[] => {
    const lawful = "plan" in item && item.plan.status === "scheduled" && item.plan.lawfulEnd;
    return lawful
      ? [{code: "beyond-rules", event: item.order.type, date: toIso(lawful.day), clause: lawful.clause}]
      : [];
  });
  const splits = doubtfulSplits(position).map(
    (day): Warning => ({code: "prices-miss-split", date: toIso(day), adjusted}),
  );
  return [...overlong, ...splits];
}

function untaxed({deals, scenario, regime}: Ledger): Warning[] {
  if (!regime) return [];
  const kinds = new Set<"transfer" | "securities">();
  for (const {status, order: place} of deals) {
    const order = status === "refused" ? undefined : scenario.orders[place];
    if (order?.type === "transfer" && order.by !== "own-account") kinds.add("transfer");
    if (order?.type === "buy" && order.inSecurities) kinds.add("securities");
  }
  return [...kinds].map((on) => ({code: "tax-not-modelled", on}));
}

/** What a holding's figures rest on that is not known for sure. */
export function warningsOf(
  ledger: Ledger,
  end: Day | undefined,
  costs: Costs,
  taxYears: readonly TaxYear[],
): Warning[] {
  const {position, scenario, orders, regime, tax} = ledger;
  const {calendar, fund, setting} = position;
  const {source} = position.terms;
  const warnings = eventWarnings(ledger);
  const reason = scenario.iis && holdingBar(ledger.holding);
  if (reason) warnings.push({code: "not-on-iis", reason});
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
  warnings.push(...untaxed(ledger));

  const valued = calendar.onOrBefore(end);
  if (valued > source.path.lastDay)
    warnings.push({
      code: "path-extended",
      path: source.kind === "published" ? "prices" : "market",
      date: toIso(source.path.lastDay),
    });
  const {extendedFrom} = setting.rates;
  if (extendedFrom !== undefined) warnings.push({code: "path-extended", path: "usdRub", date: toIso(extendedFrom)});
  if (source.kind === "published" && fund.payouts && !orders.some(({order}) => order.type === "payout"))
    warnings.push({code: "payouts-missing"});
  if (isPriceTooLow(ledger, end, costs)) warnings.push({code: "price-too-low"});
  if (Math.abs(Number(costs.rounding)) > NOTABLE_SHARE_OF_COST * Math.abs(Number(costs.total)))
    warnings.push({code: "rounding-matters"});
  if (taxYears.some(({carriedLossRefund}) => carriedLossRefund === null)) warnings.push({code: "loss-carry-unknown"});
  if (scenario.end && toDay(scenario.end) < end) warnings.push({code: "end-before-deals", date: toIso(end)});

  if (regime?.name === "belarus" && regime.isSelfPaid) warnings.push({code: "tax-estimate", regime: "company"});
  if (regime?.name === "company" || regime?.name === "belarus")
    warnings.push({code: "tax-estimate", regime: regime.name});
  else if ([...tax.years.keys(), ...(ledger.iis ? [yearOf(end)] : [])].some((year) => year > TAX_KNOWN_THROUGH))
    warnings.push({code: "tax-rates-assumed", year: TAX_KNOWN_THROUGH});
  return warnings;
}
