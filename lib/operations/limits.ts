import {at} from "../basics/arrays.js";
import {Dec, fraction, moneyText, sum} from "../basics/decimal.js";
import type {LocalText} from "../basics/fields.js";
import type {AssetLimit} from "../funds/events-schema.js";
import type {Fund} from "../funds/schema.js";
import type {Portfolio} from "./portfolio-schema.js";

/** What the portfolio would have to say for a limit to be judged. */
export type Missing =
  "issuer" | "tag" | "look-through" | "share-of-fund" | "leverage" | "outflows" | "other-days" | "net-assets";

export interface LimitCheck {
  readonly name: LocalText;
  readonly clause?: string | undefined;
  readonly bound: "max" | "min";
  /** A limit that cannot be judged is "unknown", never "met". */
  readonly status: "met" | "breach" | "unknown";
  readonly missing?: Missing | undefined;
  /** In percent: the limit in force on the portfolio's date, and the figure against it where one can be had. */
  readonly limit: string;
  readonly actual?: string;
  /** The largest issuer or issue, for a limit on each. */
  readonly subject?: string | undefined;
  /** The sum that counts, what it is a share of, and how far it is from the limit: below zero in a breach. */
  readonly amount?: string;
  readonly base?: string;
  readonly headroom?: string;
}

type Positions = Portfolio["positions"];
type Finding = Omit<LimitCheck, "name" | "clause" | "bound">;

const worth = (positions: Positions) => sum(positions.map(({value}) => new Dec(value)));
const inPercent = (part: Dec, whole: Dec) => part.times(100).div(whole).toDecimalPlaces(4, Dec.ROUND_HALF_UP).toFixed();

function compare(amount: Dec, base: Dec, limit: string, bound: "max" | "min", strictly = false): Finding {
  const room = base
    .times(fraction(limit))
    .minus(amount)
    .times(bound === "max" ? 1 : -1);
  const status = room.lt(0) || (strictly && room.isZero()) ? "breach" : "met";
  return {
    status,
    limit,
    actual: inPercent(amount, base),
    amount: moneyText(amount),
    base: moneyText(base),
    headroom: moneyText(room),
  };
}

/** A breach stands whatever is missing; anything else becomes unknown. */
const unless = (finding: Finding, missing: Missing | false | undefined): Finding =>
  missing && finding.status !== "breach" ? {...finding, status: "unknown", missing} : finding;

function largest(positions: Positions, per: AssetLimit["per"]): {amount: Dec; subject: string | undefined} {
  if (per === "total") return {amount: worth(positions), subject: undefined};
  const groups = new Map<string | number, {amount: Dec; subject: string | undefined}>();
  for (const [i, position] of positions.entries()) {
    const subject = (per === "issuer" ? position.issuer : position.name)?.trim();
    const key = subject ? subject.toLowerCase() : i;
    groups.set(key, {
      amount: new Dec(position.value).plus(groups.get(key)?.amount ?? 0),
      subject: subject || position.name,
    });
  }
  return [...groups.values()].sort((a, b) => b.amount.cmp(a.amount))[0] ?? {amount: worth([]), subject: undefined};
}

function checkShare(rule: AssetLimit, limit: string, {positions, assessed}: Portfolio): Finding {
  const {tags = [], exempt, per, bound} = rule;
  const inClass = positions.filter((position) => rule.classes.includes(position.class));
  const measure = (counted: Positions): Finding => {
    const {amount, subject} = largest(counted, per);
    return {...compare(amount, worth(positions), limit, bound), subject};
  };
  if (inClass.length && tags.some((tag) => !assessed.includes(tag))) return {status: "unknown", missing: "tag", limit};
  const mayBeExempt = (position: Positions[number]) =>
    exempt?.classes.includes(position.class) && (!assessed.includes(exempt.tag) || position.tags.includes(exempt.tag));
  const tagged = inClass.filter((position) => tags.every((tag) => position.tags.includes(tag)));
  const finding = measure(tagged.filter((position) => !mayBeExempt(position)));
  const hangsOnExemption = exempt && !assessed.includes(exempt.tag) && measure(tagged).status === "breach";
  const unnamed = per === "issuer" && tagged.some(({issuer}) => !issuer?.trim());
  const opaque = positions.some((position) => rule.looksThrough?.includes(position.class));
  return unless(finding, (hangsOnExemption && "tag") || (unnamed && "issuer") || (opaque && "look-through"));
}

function checkShareOfFund(rule: AssetLimit, limit: string, {positions}: Portfolio): Finding {
  const held = positions.filter((position) => rule.classes.includes(position.class));
  const [most] = held.toSorted((a, b) => Number(b.shareOfFund ?? 0) - Number(a.shareOfFund ?? 0));
  const actual = most?.shareOfFund ?? "0";
  return unless(
    {status: new Dec(actual).gt(limit) ? "breach" : "met", limit, actual, subject: most?.name},
    held.some(({shareOfFund}) => shareOfFund === undefined) && "share-of-fund",
  );
}

function checkLiquidity(
  {outflows: rule}: AssetLimit,
  floor: string,
  {positions, assessed, outflows = []}: Portfolio,
  netAssets: Dec,
): Finding {
  const recent = rule ? outflows.slice(-rule.months).sort((a, b) => new Dec(b).cmp(a)) : [];
  const isComplete = !rule || recent.length === rule.months;
  const limit = Dec.max(floor, (rule && recent[rule.rank - 1]) || 0).toFixed();
  if (!assessed.includes("liquid")) return {status: "unknown", missing: "tag", limit};
  // More months could only raise the buffer, so a shortfall on a short history is a breach already.
  return unless(
    compare(worth(positions.filter(({tags}) => tags.includes("liquid"))), netAssets, limit, "min", true),
    !isComplete && "outflows",
  );
}

function check(rule: AssetLimit, portfolio: Portfolio): Finding {
  const {percent: limit} = rule.percent.findLast(({from}) => from <= portfolio.date) ?? at(rule.percent, 0);
  if (rule.measure === "share") return checkShare(rule, limit, portfolio);
  if (rule.measure === "share-of-fund") return checkShareOfFund(rule, limit, portfolio);
  const netAssets = worth(portfolio.positions).minus(portfolio.liabilities);
  if (netAssets.lte(0)) return {status: "unknown", missing: "net-assets", limit};
  if (rule.measure === "liquidity") return checkLiquidity(rule, limit, portfolio, netAssets);
  return portfolio.leverage === undefined
    ? {status: "unknown", missing: "leverage", limit}
    : compare(new Dec(portfolio.leverage), netAssets, limit, rule.bound);
}

/** A portfolio against each of a fund's numeric asset limits. Whether the fund may hold a class at all is not checked. */
export function checkLimits({limits = []}: Fund, portfolio: Portfolio): LimitCheck[] {
  return limits.map((rule) => {
    const finding = check(rule, portfolio);
    return {
      name: rule.name,
      clause: rule.clause,
      bound: rule.bound,
      ...finding,
      ...(rule.overDays && {status: "unknown", missing: finding.missing ?? "other-days"}),
    };
  });
}
