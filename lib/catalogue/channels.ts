import type {LocalText} from "../basics/fields.js";
import {readRules} from "./cell.js";
import {entryCharge, exitCharge, isOrdinary, rulesFor} from "./charges.js";
import {type ChannelTerms, channelName} from "./definition.js";
import type {Findings} from "./findings.js";
import {READINGS} from "./readings.js";
import {agentKey, type Route, type Rule} from "./sentence.js";
import type {Side} from "./vocabulary.js";

const SIDES = ["entry", "exit"] as const;
const MOST_CHANNELS = 20;

/** Accounts for each line from which no channel took a rate. */
function accountFor(rules: Rule[], side: Side, findings: Findings): void {
  const direct = rulesFor(rules, "manager");
  const general = direct.filter(({routes}) => !routes.length);
  const isFree = direct.every(({routes, percent}) => !routes.length || percent === "0");
  const isBounded = ({ranges}: Rule) => !!(ranges.money ?? ranges.held);
  const isLadder = general.length > 1 && general.some(({ranges}) => ((ranges.money ?? ranges.held)?.from ?? 0) <= 1);
  // A lone bound for everyone may be meant to override the manager's own rate.
  if (!isFree && !isLadder && !findings.blocks(side))
    for (const rule of general.filter((each) => isBounded(each) && !each.weak && !findings.isCited(side, each.line))) {
      findings.note(side, READINGS.conflict);
      findings.unread(side, rule.line);
    }
  for (const rule of rules) {
    const isDirect = direct.some(({line}) => line === rule.line);
    const isOwn = isOrdinary(rule) && !rule.marks.includes("holder");
    findings.setAside(side, rule.line, isDirect ? "unused" : isOwn ? "route" : "others");
  }
}

/** The manager, then each other route that a line names. */
function routesOf(rules: Rule[]): Route[] {
  const named = rules.filter(isOrdinary).flatMap(({routes}) => routes);
  const agents = named.filter((route) => route.startsWith("agent:"));
  const inOrder = (...places: string[]) => places.filter((place) => named.includes(place));
  const routes = ["manager", ...inOrder("agent"), ...agents, ...inOrder("online", "branch", "platform")];
  return routes.filter((route, i) => routes.findIndex((other) => agentKey(other) === agentKey(route)) === i);
}

const about = (name: LocalText, {en, ru}: LocalText) => ({en: `${name.en}. ${en}`, ru: `${name.ru}. ${ru}`});

/** A fund's channels. The first is an ordinary individual's: the manager's own, if the lines give terms for it. */
export function readChannels(cells: Record<Side, string>, today: number, findings: Findings): ChannelTerms[] {
  const rules = {
    entry: readRules(cells.entry, "entry", today, findings),
    exit: readRules(cells.exit, "exit", today, findings),
  };
  const options = routesOf([...rules.entry, ...rules.exit]).map((route) => ({
    route,
    entry: entryCharge(rules.entry, route),
    exit: exitCharge(rules.exit, route),
  }));
  const isStated = (option: (typeof options)[number]) =>
    SIDES.every((side) => option[side] || rulesFor(rules[side], option.route).length || findings.blocks(side));
  const first = options.find(isStated) ?? options[0];
  if (!first) return [];
  if (first.route !== "manager") findings.note("entry", READINGS.notDirect);
  for (const side of SIDES) {
    if (first[side] && (rules[side].length || !findings.blocks(side))) continue;
    if (!findings.blocks(side)) {
      findings.note(side, READINGS.conflict);
      for (const {line} of rules[side].filter(isOrdinary)) findings.unread(side, line);
    }
    findings.lacks(side);
  }
  const others = options.filter((option) => option !== first && option.entry && option.exit);
  for (const option of options) {
    const side = SIDES.find((each) => !option[each]);
    if (side && option !== first && option.route !== "manager" && !findings.blocks(side))
      findings.note(side, about(channelName(option.route), READINGS.dropped));
  }
  const channels = [first, ...others].slice(0, MOST_CHANNELS).map((option, i) => {
    const {route, entry, exit} = option;
    for (const side of SIDES) {
      const {sources = {}, readings = []} = option[side] ?? {};
      const ranks = rulesFor(rules[side], route).map(({routes}) => routes);
      const borrows =
        !route.startsWith("agent") && ranks.some((routes) => routes.length) && !ranks.flat().includes(route);
      for (const [path, lines] of Object.entries(sources)) findings.cite(side, `channels.${i}.${side}.${path}`, lines);
      for (const reading of borrows ? [...readings, READINGS.likeManager] : readings)
        if (!findings.hasNoted(side, reading)) findings.note(side, i ? about(channelName(route), reading) : reading);
    }
    return {route, entry: entry?.terms, exit: exit?.terms};
  });
  for (const side of SIDES) accountFor(rules[side], side, findings);
  return channels;
}
