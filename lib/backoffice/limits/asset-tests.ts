import {addMonths, toDay} from "../../basics/day.js";
import {Dec, fraction} from "../../basics/decimal.js";
import {type AssetFact, type AssetRules, type AssetTag, assetTag} from "../../funds/assets-schema.js";
import type {Asset, Portfolio} from "./schema.js";

/** Yes, no, or the portfolio does not say. */
export type Truth = boolean | undefined;

export const not = (truth: Truth): Truth => (truth === undefined ? undefined : !truth);
export const some = (truths: readonly Truth[]): Truth =>
  truths.includes(true) || (truths.includes(undefined) ? undefined : false);
export const every = (truths: readonly Truth[]): Truth => not(some(truths.map(not)));
const given = <T>(value: T | undefined, test: (value: T) => boolean): Truth =>
  value === undefined ? undefined : test(value);

export interface Setting extends Pick<Portfolio, "date" | "assessed"> {
  readonly rules: AssetRules | undefined;
}

const isBond = (kind: string) => kind.endsWith("-bond");
const isRussian = (exchange: Asset["exchange"]) => exchange === "micex" || exchange === "rts";

function isLiquid(asset: Asset, setting: Setting): Truth {
  const rule = setting.rules?.liquid;
  if (!rule) return undefined;
  const is = (test: string) => passes(asset, test, setting);
  const horizon = addMonths(toDay(setting.date), rule.months);
  const isShort =
    ["cash", "metal-account"].includes(asset.class) || given(asset.matures, (day) => toDay(day) < horizon);
  return every([
    is("!encumbered"),
    some([
      asset.class === "broker-claim",
      rule.moneyMarket.includes(asset.class) && isShort,
      isBond(asset.class) && every([is("fixed-coupon"), given(asset.notches, (gap) => gap <= rule.notches)]),
      /bond|share|unit|receipt/.test(asset.class) && is("in-index"),
    ]),
  ]);
}

function isIlliquid(asset: Asset, setting: Setting): Truth {
  const rule = setting.rules?.illiquid;
  if (!rule) return undefined;
  const signs = rule.unless.map((test) => passes(asset, test, setting));
  const {market} = rule;
  if (!market) return not(some(signs));
  const {bid, ask} = asset;
  const least = asset.class.endsWith("share") ? market.shareTurnover : market.otherTurnover;
  const isTraded = every([
    passes(asset, "named-exchange", setting),
    given(asset.exchange, (exchange) => !isRussian(exchange)),
    given(asset.turnover, (turnover) => new Dec(turnover).gt(least)),
  ]);
  const isRedeemable = every([
    given(asset.redeemedEvery, (days) => days > 0 && days <= market.redeemedEvery),
    given(asset.paidWithin, (days) => days <= market.paidWithin),
  ]);
  const isQuoted = every([
    given(asset.dealers, (dealers) => dealers >= market.dealers),
    bid && ask ? new Dec(ask).minus(bid).abs().lte(fraction(market.spread).times(ask)) : undefined,
  ]);
  return not(some([...signs, isTraded, isRedeemable, isQuoted]));
}

/** What follows from the rest of a position, where it does not state the fact itself. */
function implied(asset: Asset, fact: AssetFact, {assessed}: Setting): Truth {
  const {class: kind, cfi, country, exchange, underlying, tags, facts = {}} = asset;
  switch (fact) {
    case "traded":
      return given(exchange, (name) => name !== "none") ?? (facts.listed || undefined);
    case "listed":
    case "top-list":
    case "approved-exchange":
      return exchange === "none" ? false : undefined;
    case "list-a":
      return exchange === "none" || facts["top-list"] === false || facts.listed === false ? false : undefined;
    case "open-ended":
      return kind === "foreign-fund-unit" ? given(cfi, (code) => code[2] === "O") : undefined;
    case "company":
      return kind === "ru-fund-unit" && (facts["open-ended"] || facts.interval) ? false : undefined;
    case "on-debt":
      if (underlying && !underlying.endsWith("fund-unit")) return isBond(underlying);
      return /^C...B/.test(cfi ?? "") || undefined;
    case "option-or-future":
      return !facts.forward && (given(cfi, (code) => /^[OHF]/.test(code)) ?? true);
    case "forward":
      return given(cfi, (code) => code[0] === "J");
    case "foreign-bank":
      return country !== undefined && country !== "RU";
    case "exchange-bond":
      // A Russian exchange trades a company's bond without a registered prospectus only as an exchange bond.
      if (isRussian(exchange)) return facts.prospectus === false || undefined;
      return exchange || facts.traded === false ? false : undefined;
    // The next two are about the day of purchase, so what is amiss today only raises the question.
    case "bought-quoted":
      return (facts.quoted ?? (assessed.includes("illiquid") && !tags.includes("illiquid"))) || undefined;
    case "bought-pledged":
      return facts.encumbered ? undefined : false;
    default:
      return undefined;
  }
}

/** Whether a position passes one of a definition's tests. */
export function passes(asset: Asset, test: string, setting: Setting): Truth {
  const {rules, assessed} = setting;
  if (test.startsWith("!")) return not(passes(asset, test.slice(1), setting));
  if (test.startsWith("cfi:")) return given(asset.cfi, (code) => new RegExp(`^${test.slice(4)}$`).test(code));
  if (test === "named-exchange") return given(asset.exchange, (name) => !!rules?.exchanges?.includes(name));
  if (test === "named-country") {
    const lists = (codes = "") => codes.split(" ").some((code) => code === asset.country);
    return !asset.country || lists(rules?.countries?.doubtful) ? undefined : lists(rules?.countries?.named);
  }
  const tag: AssetTag | undefined = assetTag.options.find((name) => name === test);
  if (!tag) return asset.facts?.[test as AssetFact] ?? implied(asset, test as AssetFact, setting);
  if (assessed.includes(tag)) return asset.tags.includes(tag);
  if (tag === "liquid") return isLiquid(asset, setting);
  return tag === "illiquid" ? isIlliquid(asset, setting) : undefined;
}
