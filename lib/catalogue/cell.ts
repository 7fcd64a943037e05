import {isOrdinary, rulesFor} from "./charges.js";
import type {Findings} from "./findings.js";
import {covers} from "./ladder.js";
import {EVERYTHING} from "./ranges.js";
import {saysNone, splitRate} from "./rates.js";
import {READINGS} from "./readings.js";
import {agentKey, type Dimension, isAboutOthers, type Rule, readConditions} from "./sentence.js";
import {type Statement, statementsOf} from "./statements.js";
import type {Side} from "./vocabulary.js";

/** A line's case within its heading's. Undefined if the two name different people, places or bounds of one kind. */
function within(heading: Rule, rule: Rule): Rule | undefined {
  const isInside = (route: string) =>
    heading.routes.includes(route) || (heading.routes.includes("agent") && route.startsWith("agent:"));
  if (heading.routes.length && !rule.routes.every(isInside)) return undefined;
  if (!isOrdinary(heading) && rule.accounts.includes("owner")) return undefined;
  if (Object.keys(rule.ranges).some((dimension) => dimension in heading.ranges)) return undefined;
  return {
    ...rule,
    routes: rule.routes.length ? rule.routes : heading.routes,
    accounts: rule.accounts.length ? rule.accounts : heading.accounts,
    special: heading.special || rule.special,
    ranges: {...heading.ranges, ...rule.ranges},
    excluded: [...heading.excluded, ...rule.excluded],
    marks: [...heading.marks, ...rule.marks],
    skipped: [...heading.skipped, ...rule.skipped],
  };
}

/** A statement's cases; or, if it is not understood, whether it could concern an individual. */
function readStatement({text, heading = "", line}: Statement, side: Side): Rule[] | {blocks: boolean} {
  const own = splitRate(saysNone(text) ? "0%" : text, "charge");
  const above = splitRate(heading, "charge");
  const [conditions, governing] = [own?.conditions ?? text, above?.conditions ?? heading];
  const rated = own && above ? undefined : (own ?? above);
  const rate = rated && {line, percent: rated.percent, ceiling: rated.ceiling};
  const [rules, headings] = [conditions, governing].map((each) => rate && readConditions(each, side, rate));
  const cases = headings && rules?.flatMap((rule) => headings.map((each) => within(each, rule)));
  if (cases?.every((rule) => rule !== undefined)) return cases;
  const namesOwner = rules?.some(({accounts}) => accounts.includes("owner"));
  return {blocks: !isAboutOthers(conditions, side) && (namesOwner || !isAboutOthers(governing, side))};
}

const DIMENSIONS: Dimension[] = ["held", "money", "units", "date", "bought"];
const hasRange = ({ranges}: Rule) => Object.keys(ranges).length > 0;
const hasParty = ({routes, accounts, special}: Rule) => routes.length > 0 || accounts.length > 0 || special;

/** Whether a rule would overrule another. Then the words that were passed over in it may be its condition. */
function overrules(rule: Rule, other: Rule): boolean {
  const overlaps = DIMENSIONS.every((dimension) => {
    const [a, b] = [rule.ranges[dimension] ?? EVERYTHING, other.ranges[dimension] ?? EVERYTHING];
    return Math.min(a.to, b.to) - Math.max(a.from, b.from) > 1;
  });
  const sharesRoute = other.routes.length
    ? !rule.routes.length || rule.routes.some((route) => other.routes.map(agentKey).includes(agentKey(route)))
    : !rule.routes.length || rule.routes.includes("manager");
  const isGeneral =
    rule.percent !== "0" && (hasRange(other) ? !hasRange(rule) : !rule.routes.length && hasParty(other));
  return isOrdinary(other) && rule.percent !== other.percent && overlaps && sharesRoute && !isGeneral;
}

/** Every case that a premium's or discount's cell gives. What is not understood goes to `findings`. */
function casesOf(cell: string, side: Side, findings: Findings): Rule[] {
  const rules: Rule[] = [];
  for (const statement of statementsOf(cell)) {
    const read = readStatement(statement, side);
    const {line} = statement;
    // In «агенту до 180 дней — 2%; более 180 дней — 1%», the agent may or may not carry over.
    const mayCarry = (cases: Rule[]) =>
      cases.every((rule) => hasRange(rule) && !hasParty(rule)) &&
      rules.some((rule) => rule.line === line && hasRange(rule) && hasParty(rule));
    if (!Array.isArray(read)) findings.unread(side, line, read.blocks);
    else if (mayCarry(read)) findings.unread(side, line);
    else rules.push(...read);
  }
  const doubtful = rules.filter(
    (rule) => rule.skipped.length && isOrdinary(rule) && rules.some((other) => overrules(rule, other)),
  );
  // A charged way to apply that we do not know may be the manager's own, unless that has its line.
  if (!rulesFor(rules, "manager").length)
    doubtful.push(
      ...rules.filter((rule) => isOrdinary(rule) && rule.percent !== "0" && rule.routes.includes("elsewhere")),
    );
  for (const {line} of doubtful) findings.unread(side, line);
  return rules.filter((rule) => !doubtful.some(({line}) => line === rule.line));
}

/** The rules of a cell that are in force on a day. */
export function readRules(cell: string, side: Side, today: number, findings: Findings): Rule[] {
  const rules = casesOf(cell, side, findings);
  const inForce = rules.filter(({ranges}) => covers(ranges.date ?? EVERYTHING, today));
  const expired = rules.filter((rule) => !inForce.includes(rule));
  if (expired.some(isOrdinary)) findings.note(side, READINGS.dated);
  if (!inForce.some(isOrdinary)) for (const {line} of expired.filter(isOrdinary)) findings.unread(side, line);
  for (const {line} of expired) findings.setAside(side, line, "dates");
  if (rules.some(({special, accounts}) => special || accounts.includes("other"))) findings.note(side, READINGS.special);
  if (inForce.some((rule) => !rule.special && !isOrdinary(rule) && rule.percent !== "0"))
    findings.note(side, READINGS.ownRates);
  const skipped = new Set(inForce.filter(isOrdinary).flatMap((rule) => rule.skipped));
  if (skipped.size) findings.note(side, READINGS.skipped([...skipped]));
  return inForce;
}
