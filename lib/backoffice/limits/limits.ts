import {at} from "../../basics/arrays.js";
import {calendarOf} from "../../basics/calendar.js";
import {toDay} from "../../basics/day.js";
import {Dec} from "../../basics/decimal.js";
import type {AssetClass, AssetLimit, AssetRules} from "../../funds/assets-schema.js";
import type {Fund} from "../../funds/schema.js";
import {passes} from "./asset-tests.js";
import {checkBans} from "./bans.js";
import {checkDerivatives, checkLeverage, checkLoans, netAssetsOf} from "./debt.js";
import {compare, type Finding, type LimitCheck, percentText, unjudged, unless, worth} from "./limit-check.js";
import {countPeriods} from "./period.js";
import type {Asset, Portfolio} from "./schema.js";
import {checkShare, checkShareOfFund, type Snapshot} from "./share.js";

type Case = Portfolio & Snapshot;

/** How a class counts under a definition that has never heard of it. */
const BROADER: Partial<Record<AssetClass, AssetClass>> = {
  "international-bond": "foreign-corporate-bond",
  "ru-receipt": "foreign-share",
  "foreign-receipt": "foreign-share",
  "mortgage-certificate": "ru-fund-unit",
  "deposit-certificate": "deposit",
  "metal-account": "claim",
  "broker-claim": "claim",
  "repo-claim": "claim",
  "company-stake": "ru-share",
};

const limitOn = ({percent}: AssetLimit, date: string) =>
  (percent.findLast(({from}) => from <= date) ?? at(percent, 0)).percent;

function checkLiquidity({outflows: rule}: AssetLimit, floor: string, portfolio: Case): Finding {
  const {positions, outflows = [], register = []} = portfolio;
  const months = [
    ...outflows.map((outflow) => new Dec(outflow)),
    ...register.map(({debited, credited, units}) => new Dec(debited).minus(credited).times(100).div(units)),
  ];
  const recent = rule ? months.slice(-rule.months).sort((a, b) => b.cmp(a)) : [];
  const buffer = Dec.max(floor, (rule && recent[rule.rank - 1]) || 0);
  const limit = register.length ? percentText(buffer) : buffer.toFixed();
  const measure = (ifUnsaid: boolean) => {
    const liquid = positions.filter((asset) => passes(asset, "liquid", portfolio) ?? ifUnsaid);
    return {...compare(worth(liquid), netAssetsOf(portfolio), buffer.toFixed(), "min", true), limit};
  };
  const finding = measure(false);
  if (finding.status !== measure(true).status) return unjudged("tag", limit);
  // More months could only raise the buffer, so a shortfall on a short history is a breach already.
  return unless(finding, rule && recent.length < rule.months && "outflows");
}

function isInForce({period}: AssetLimit, {formed, windingUp, rules}: Case, date: string): boolean {
  const {daysAfterFormation: days, untilWindingUp}: NonNullable<AssetRules["inForce"]> = rules?.inForce ?? {};
  // A wait ends on its last day, and the limits apply from the next.
  if (formed && days !== undefined && toDay(date) < toDay(formed) + (days && days + 1)) return false;
  if (windingUp && untilWindingUp && date >= windingUp) return false;
  return !period?.from || date >= period.from;
}

function checkPeriods(rule: AssetLimit, period: NonNullable<AssetLimit["period"]>, portfolio: Case): Finding {
  const on = (day: Snapshot) => checkShare(rule, limitOn(rule, day.date), day);
  const latest = on(portfolio);
  const verdicts = [...(portfolio.earlier ?? []), portfolio].map(({date, positions}) => ({
    date,
    status: on({...portfolio, date, positions}).status,
  }));
  const periods = countPeriods(period, verdicts, portfolio.calendar, (date) => isInForce(rule, portfolio, date));
  const status = periods.some((one) => one.status === "breach") ? "breach" : periods.at(-1)?.status;
  if (!status) return unjudged("not-in-force", latest.limit);
  return {...latest, periods, status, missing: status === "unknown" ? (latest.missing ?? "other-days") : undefined};
}

function checkDay(rule: AssetLimit, portfolio: Case): Finding {
  const {measure} = rule;
  const limit = limitOn(rule, portfolio.date);
  // Loans and derivatives are limited by the manager's powers, which do not start and stop with the structure.
  if (measure === "derivatives") return checkDerivatives(limit, portfolio);
  if (measure !== "loans" && !isInForce(rule, portfolio, portfolio.date)) return unjudged("not-in-force", limit);
  if (measure === "share") return checkShare(rule, limit, portfolio);
  if (measure === "share-of-fund") return checkShareOfFund(rule, limit, portfolio);
  if (netAssetsOf(portfolio).lte(0)) return unjudged("net-assets", limit);
  if (measure === "loans") return checkLoans(limit, portfolio);
  if (measure === "liquidity") return checkLiquidity(rule, limit, portfolio);
  return checkLeverage(rule, limit, portfolio, portfolio.calendar);
}

function check(rule: AssetLimit, portfolio: Case): Finding {
  if (rule.period && rule.measure === "share") return checkPeriods(rule, rule.period, portfolio);
  const finding = checkDay(rule, portfolio);
  return rule.overDays && !rule.onDealDay
    ? {...finding, status: "unknown", missing: finding.missing ?? "other-days"}
    : finding;
}

/** A limit that must hold every day, and that the positions settle by themselves. */
const isDaily = ({period, overDays, measure}: AssetLimit) =>
  !period && !overDays && ["share", "share-of-fund", "derivatives"].includes(measure);
const isBreach = ({status}: Finding) => status === "breach";

/**
 * A portfolio against each of a fund's limits, in their order; then the bans that it breaks or leaves open. Where only
 * an earlier portfolio is in breach, the latest such one is given, with its date.
 */
export function checkLimits({limits = [], assetRules: rules, calendar}: Fund, portfolio: Portfolio): LimitCheck[] {
  const known = (asset: Asset): Asset =>
    rules || limits.some(({classes}) => classes.includes(asset.class))
      ? asset
      : {...asset, class: BROADER[asset.class] ?? asset.class};
  const given = {...portfolio, positions: portfolio.positions.map(known), rules, calendar: calendarOf(calendar)};
  const earlier = (portfolio.earlier ?? [])
    .toSorted((a, b) => b.date.localeCompare(a.date))
    .map(({date, positions}) => ({...given, date, positions: positions.map(known), obligations: []}));
  const worst = (rule: AssetLimit): Finding => {
    const latest = check(rule, given);
    if (isBreach(latest) || !isDaily(rule)) return latest;
    return earlier.map((day) => ({...check(rule, day), date: day.date})).find(isBreach) ?? latest;
  };
  const bans = rules ? checkBans(rules, given) : [];
  const nameOf = ({ban, clause, anyOf}: LimitCheck) => `${ban} ${clause} ${anyOf}`;
  for (const day of earlier)
    for (const ban of rules ? checkBans(rules, day).filter(isBreach) : [])
      if (!bans.some((other) => isBreach(other) && nameOf(other) === nameOf(ban))) bans.push({...ban, date: day.date});
  const checks = limits.map((rule): LimitCheck => {
    const finding = worst(rule);
    const subjects = (isBreach(finding) && finding.subjects) || [];
    return {
      name: rule.name,
      clause: rule.clause,
      bound: rule.bound,
      ...finding,
      ...(rule.per !== "total" && {subjects}),
    };
  });
  return [...checks, ...bans];
}
