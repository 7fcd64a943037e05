import type {Calendar} from "../../basics/calendar.js";
import {toDay} from "../../basics/day.js";
import {Dec} from "../../basics/decimal.js";
import type {AssetLimit} from "../../funds/assets-schema.js";
import {compare, type Finding, total, unjudged, unless, worth} from "./limit-check.js";
import type {Portfolio} from "./schema.js";

const loansOf = ({obligations = []}: Portfolio) =>
  total(obligations.filter(({kind}) => kind === "loan").map(({amount}) => amount));

export const netAssetsOf = (portfolio: Portfolio): Dec =>
  worth(portfolio.positions).minus(Dec.max(portfolio.liabilities, loansOf(portfolio).plus(portfolio.owed ?? 0)));

/** The derivatives that bind the fund, which a bought option does not. */
const bindingOf = ({positions}: Portfolio) =>
  positions.filter((asset) => asset.class === "derivative" && !asset.facts?.["bought-option"]);

export function checkLoans(limit: string, portfolio: Portfolio): Finding {
  const isKnown = portfolio.obligations || (portfolio.leverage && new Dec(portfolio.leverage).isZero());
  return isKnown ? compare(loansOf(portfolio), netAssetsOf(portfolio), limit, "max") : unjudged("loans", limit);
}

/** A derivative whose underlying value is not given is taken to bind the fund for at least its own value. */
export function checkDerivatives(limit: string, portfolio: Portfolio): Finding {
  const binding = bindingOf(portfolio);
  return unless(
    compare(total(binding.map(({exposure, value}) => exposure ?? value)), worth(portfolio.positions), limit, "max"),
    binding.some(({exposure}) => exposure === undefined) && "exposure",
  );
}

export function checkLeverage(rule: AssetLimit, limit: string, portfolio: Portfolio, calendar: Calendar): Finding {
  const {obligations, leverage} = portfolio;
  const binding = bindingOf(portfolio);
  const deals = (obligations ?? []).filter(({kind, date, due}) =>
    kind === "delivery" && date && due
      ? toDay(due) >= calendar.add(toDay(date), rule.deliveryDays ?? 0)
      : kind !== "locked-repo",
  );
  const listed = total([...binding.map(({exposure = "0"}) => exposure), ...deals.map(({amount}) => amount)]);
  const figure = compare(Dec.max(listed, leverage ?? 0), netAssetsOf(portfolio), limit, rule.bound);
  const isListed = obligations && binding.every(({exposure}) => exposure !== undefined);
  const isOpen = leverage === undefined && !isListed && figure.status !== "breach";
  const finding = isOpen ? unjudged(obligations ? "exposure" : "leverage", limit) : figure;
  if (!rule.onDealDay || portfolio.dealtToday || deals.some(({date}) => date === portfolio.date)) return finding;
  if (portfolio.dealtToday === false) return unjudged("not-in-force", limit);
  if (isListed && finding.status === "met") return finding;
  return {...finding, status: "unknown", missing: finding.missing ?? "other-days"};
}
