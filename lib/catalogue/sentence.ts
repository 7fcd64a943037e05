import {withoutFiller} from "./filler.js";
import {EVERYTHING, type Measure, type Range} from "./ranges.js";
import {concernsOthers, foldParties} from "./subjects.js";
import {ACCOUNTS, is, isParty, JOINTS, LEGAL_FORM, PLACES, SPECIALS, type Token, tokenize} from "./tokens.js";
import {type Account, type Side, VOCABULARY} from "./vocabulary.js";

/** A way to apply: a `Place`, or `agent:` and an agent's name. */
export type Route = string;
/** `date` is the day of the application, and `bought` that of the units' purchase. */
export type Dimension = Measure | "bought";

/** Who applies, and where. An empty list sets no condition. */
interface Party {
  routes: Route[];
  accounts: Account[];
  special: boolean;
}

/** One case to which a line gives its rate. */
export interface Rule extends Party {
  readonly line: string;
  readonly percent: string;
  readonly ceiling: boolean;
  readonly ranges: Partial<Record<Dimension, Range>>;
  readonly excluded: readonly string[];
  readonly marks: readonly string[];
  /** Unknown words that were taken for filler. */
  readonly skipped: readonly string[];
  /** It holds only if the line's commas mean "or", so it may fill a gap and nothing more. */
  readonly weak?: boolean;
}

interface Clause {
  tokens: Token[];
  ranges: Rule["ranges"];
  excluded: string[];
  marks: string[];
}

/** The same agent is written with and without its legal form, and in either case. */
export const agentKey = (route: Route): string =>
  route
    .toLowerCase()
    .replace(/(^|[^а-я])(?:[позн]?ао|ооо|а?кб|банк)(?![а-я])/g, "$1")
    .replace(/[^\p{L}\d:]/gu, "");

/** A line that covers units both on and off an individual investment account says nothing about such accounts. */
function withoutIis(tokens: Token[]): Token[] {
  const coversOthers = tokens.some((token) => is(token, "not-iis"));
  return tokens.flatMap((token, i): Token[] => {
    if (!is(token, "iis", "not-iis")) return [token];
    return coversOthers || (is(tokens[i + 1], "or") && is(tokens[i + 2], ...PLACES))
      ? []
      : [{...token, kind: "special"}];
  });
}

/** Moves the parties of the exception that starts at `start` into `excluded`, and returns where it ends. */
function takeException(tokens: Token[], start: number, excluded: string[]): number | undefined {
  const isBracketed = is(tokens[start - 1], "(");
  let end = start + 1;
  for (let token = tokens[end]; token && !is(token, ")", ";"); token = tokens[++end]) {
    const followsJoint = is(tokens[end - 1], ",", "and");
    if (is(token, "range")) {
      if (isBracketed || !followsJoint) return undefined;
      break;
    }
    // «Кроме профучастников, при подаче заявки УК» goes back to the line's own conditions.
    const onlyAccounts = tokens.slice(start + 1, end).every((each) => is(each, ...ACCOUNTS, ...JOINTS, "insurer"));
    if (!isBracketed && onlyAccounts && is(tokens[end - 1], ",") && is(token, "filing", "if", "bought")) break;
    const isNamed = is(tokens[end + 1], "name", "reference") && is(token, "agent", "nominee");
    if (token.kind === "name") excluded.push(agentKey(`agent:${token.text}`));
    else if (isParty(token)) excluded.push(isNamed ? "special" : token.kind === "paper" ? "manager" : token.kind);
    else if (is(token, "filing", "also", "for", "if") ? followsJoint && !isBracketed : !is(token, ...JOINTS, "not"))
      return undefined;
  }
  return tokens.slice(start + 1, end).some(isParty) ? end : undefined;
}

/** Splits a line where it passes from one case to another. */
function clausesOf(tokens: Token[]): Clause[] | undefined {
  const clauses: Clause[] = [];
  const open = (): Clause => {
    const empty = {tokens: [], ranges: {}, excluded: [], marks: []};
    clauses.push(empty);
    return empty;
  };
  let clause = open();
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i] as Token;
    const last = clause.tokens.at(-1);
    const next = tokens.slice(i + 1).find((later) => !is(later, "for", "if", "bought", "filing"));
    if (is(token, "except", "not")) {
      const end = takeException(tokens, i, clause.excluded);
      if (end === undefined) return undefined;
      i = end - 1;
    } else if (is(token, ";", "also")) clause = open();
    else if (is(token, "or") && (is(last, "range") || is(next, "range"))) clause = open();
    else if (is(token, "newcomer", "holder", "amended")) clause.marks.push(token.kind);
    else if (token.kind === "range") {
      const dimension = token.measure === "date" && is(tokens[i - 1], "bought") ? "bought" : token.measure;
      if (clause.ranges[dimension]) return undefined;
      clause.ranges[dimension] = token.range;
      clause.tokens.push(token);
    } else if (!is(token, "(", ")", "bought", "filing")) {
      const isComplete = is(clause.tokens.at(-2), "range") && clause.tokens.some(isParty);
      if (isComplete && is(last, ",") && is(token, ...PLACES, "nominee", "trustee", "other")) clause = open();
      clause.tokens.push(token);
    }
  }
  return clauses;
}

/** A name narrows the party before it, or stands for an agent or the manager. False if it can be neither. */
function addName(party: Party, name: string, named: Token | undefined, isAdjacent: boolean): boolean {
  const isInsurer = /страхов|(?:^| )СК /i.test(name);
  if (is(named, "nominee", "trustee", "other", "insurer", "special")) party.special = true;
  else if (is(named, "platform", "online", "elsewhere") && isAdjacent) return true;
  else if (is(named, "online") && /^[a-z]+$/i.test(name)) return true;
  else if (is(named, "agent") || LEGAL_FORM.test(name)) {
    if (isAdjacent && is(named, "agent", "manager", "paper")) party.routes.pop();
    const isManager = /управляющая компания|(?:^|[ «])УК /i.test(name) || (isAdjacent && is(named, "manager"));
    party.routes.push(isManager ? "manager" : isInsurer ? "insurer" : `agent:${name}`);
  } else return false;
  return true;
}

/** Next to each other, two places name one: «УК через личный кабинет». */
function addPlace(party: Party, kind: string, isAdjacent: boolean): void {
  const place = kind === "paper" ? "manager" : kind;
  const before = isAdjacent ? party.routes.pop() : undefined;
  if (before === undefined || before === "manager" || before === place) party.routes.push(place);
  else party.routes.push(place === "manager" ? before : `${before} ${place}`.replace(/^agent:.* /, "agent "));
}

/** Next to each other, two accounts name one: «физическим лицом через номинального держателя». */
function addAccount(party: Party, account: Account, narrows: boolean): void {
  const before = narrows ? party.accounts.pop() : undefined;
  if (before === undefined || before === "owner" || before === account) party.accounts.push(account);
  else party.accounts.push(account === "owner" ? before : "other");
}

/** Places and accounts side by side must both hold. With a comma or «или» between them, either will do. */
function partiesOf(tokens: Token[]): Party[] | undefined {
  let party: Party = {routes: [], accounts: [], special: false};
  const parties = [party];
  let named: Token | undefined;
  let joints: Token["kind"][] = [];
  for (const token of tokens) {
    if (!isParty(token)) {
      joints = is(token, "range") ? [] : [...joints, token.kind];
      continue;
    }
    const isAdjacent = !joints.some((joint) => JOINTS.includes(joint));
    const isIf = joints.includes("if");
    const isOr = joints.includes("or");
    if (token.kind === "name") {
      if (!addName(party, token.text, named, isAdjacent)) return undefined;
    } else {
      const family = [PLACES, ACCOUNTS, SPECIALS].find((kinds) => is(token, ...kinds)) ?? [];
      const continuesList = is(named, ...family) && (family === SPECIALS || !party.special);
      const qualifies =
        family === SPECIALS ? !is(named, "nominee", "trustee", "other") : joints.includes("for") || isIf;
      if (named && !isAdjacent && !continuesList && (isOr || !(qualifies || is(token, "owner")))) {
        party = {routes: [], accounts: [], special: false};
        parties.push(party);
      }
      if (is(token, "reference") && !is(named, "agent", "manager", "insurer")) return undefined;
      // In a list of places, a clause or a way to pay online concerns the last alone.
      const narrowsLast = is(token, "reference") ? !is(named, "insurer") : is(token, "payment") && is(named, "online");
      if (narrowsLast && party.routes.length > 1) party.routes.pop();
      else if (family === SPECIALS) party.special = true;
      else if (family === ACCOUNTS) addAccount(party, token.kind as Account, isAdjacent || (isIf && !isOr));
      else addPlace(party, token.kind, isAdjacent && is(named, ...PLACES));
      named = token;
    }
    joints = [];
  }
  return parties;
}

const MEASURES: Record<Side, string[]> = {entry: ["money", "date"], exit: ["held", "money", "units", "date", "bought"]};
const hasRange = ({ranges}: Clause) => Object.keys(ranges).length > 0;

const subjectsOf = (conditions: string, side: Side) => foldParties(tokenize(conditions, VOCABULARY[side]));

/** Whether conditions that were not understood plainly concern someone other than an ordinary individual. */
export const isAboutOthers = (conditions: string, side: Side): boolean => concernsOthers(subjectsOf(conditions, side));

/** The cases in which a rate applies, or undefined unless its conditions are clear. */
export function readConditions(
  conditions: string,
  side: Side,
  rate: Pick<Rule, "line" | "percent" | "ceiling">,
): Rule[] | undefined {
  const {line, percent, ceiling} = rate;
  const read = withoutFiller(subjectsOf(conditions, side));
  if (!read) return undefined;
  const {tokens, skipped} = read;
  const clauses = clausesOf(withoutIis(tokens));
  if (!clauses || is(tokens.at(-1), "or", "and", "also")) return undefined;
  const has = (kind: Token["kind"]) => tokens.some((token) => is(token, kind));
  // A range in one case may or may not reach the others.
  if (percent !== "0" && !has(";") && clauses.some(hasRange) && !clauses.every(hasRange)) return undefined;
  if (percent !== "0" && has("reference") && !has("agent")) return undefined;
  const rules: Rule[] = [];
  for (const clause of clauses) {
    const {ranges, excluded, marks} = clause;
    const parties = partiesOf(clause.tokens);
    if (!parties || Object.keys(ranges).some((measure) => !MEASURES[side].includes(measure))) return undefined;
    if (clauses.length > 1 && !hasRange(clause) && !marks.length && !clause.tokens.some(isParty)) return undefined;
    // A bare date in a discount may be the sale's or the purchase's.
    if (side === "exit" && ranges.date && (has("bought") || !(has("filing") || has("nominee")))) return undefined;
    const shared = {line, percent, ceiling, ranges, excluded, marks, skipped};
    rules.push(...parties.map((party) => ({...shared, ...party})));
    const [first, second, third] = clause.tokens;
    // «При погашении или по договору ДСЖ» has an ordinary case before the one that is named.
    if (is(first, "and", "or") && isParty(second)) return undefined;
    const startsList = first?.kind === "range" && first.range.to === EVERYTHING.to && is(second, ",");
    if (percent === "0" && startsList && is(third, "nominee", "trustee", "other"))
      rules.push({...shared, routes: [], accounts: [], special: false, weak: true});
  }
  return rules;
}
