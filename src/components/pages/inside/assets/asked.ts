import type {Fund, Portfolio} from "fundcost";

export type Position = Portfolio["positions"][number];
type Rules = NonNullable<Fund["assetRules"]>;

const MARKET = ["exchange", "turnover", "dealers", "bid", "ask", "redeemedEvery", "paidWithin"];

const fieldOf = (test: string) => (test.startsWith("cfi:") ? "cfi" : test.replace(/^!|^named-/, ""));

function behindLiquidity({moneyMarket}: NonNullable<Rules["liquid"]>, kind: Position["class"]): string[] {
  return [
    "encumbered",
    ...(moneyMarket.includes(kind) && !/cash|account/.test(kind) ? ["matures"] : []),
    ...(kind.endsWith("bond") ? ["fixed-coupon", "notches"] : []),
    ...(/bond|share|unit|receipt/.test(kind) ? ["in-index"] : []),
  ];
}

function forLimit(limit: NonNullable<Fund["limits"]>[number], kind: Position["class"]): string[] {
  if (limit.measure === "liquidity") return ["liquid"];
  if (/leverage|derivatives/.test(limit.measure)) return kind === "derivative" ? ["exposure", "bought-option"] : [];
  const behind = limit.looksThrough?.includes(kind) ? [kind.endsWith("receipt") ? "underlying" : "holds"] : [];
  const exceptions = (limit.leavesOut ?? []).flatMap(({classes, allOf}) => (classes.includes(kind) ? allOf : []));
  if (!limit.classes.includes(kind)) return [...behind, ...exceptions];
  return [
    ...behind,
    ...exceptions,
    ...(limit.tags ?? []),
    ...(limit.exempt?.classes.includes(kind) ? [limit.exempt.tag] : []),
    ...(limit.measure === "share-of-fund" ? ["shareOfFund"] : []),
    ...(limit.allowances && kind === "cash" ? ["newMoney", "included"] : []),
  ];
}

/** The tags, facts and fields of a position that a fund's rules turn on. */
export function askedOf(
  {limits = [], assetRules: rules}: Fund,
  {class: kind, cfi, facts}: Pick<Position, "class" | "cfi" | "facts">,
  assessed: readonly string[],
): Set<string> {
  const conditions = (rules?.conditions ?? []).flatMap(({classes, anyOf}) => (classes.includes(kind) ? anyOf : []));
  const tests = [...conditions, ...limits.flatMap((limit) => forLimit(limit, kind))];
  const isOpen = (tag: string) => tests.includes(tag) && !assessed.includes(tag);
  if (rules?.liquid && isOpen("liquid")) tests.push(...behindLiquidity(rules.liquid, kind));
  if (rules?.illiquid && isOpen("illiquid"))
    tests.push(...rules.illiquid.unless, ...(rules.illiquid.market ? MARKET : []));
  const asked = new Set(tests.map(fieldOf));
  if (asked.has("bought-pledged")) asked.add("encumbered");
  if (asked.has("exchange-bond")) asked.add("exchange");
  if (asked.has("option-or-future") && cfi) asked.add("cfi");
  // Only what is pledged now is asked whether it came so.
  if (!facts?.encumbered && facts?.["bought-pledged"] === undefined) asked.delete("bought-pledged");
  return asked;
}
