import type {MarketPath} from "fundcost";
import type {Period} from "fundcost/analysis";
import {percentsAmong} from "fundcost/notebook";
import {attempt, type Objection, objection} from "../../document/attempt.js";
import {model} from "../../document/model.js";
import {notebook} from "../../document/open.js";
import {edit, scenario} from "../../document/scenario.js";
import {shownEntry, typedFormula} from "../../kit/ui/entry.js";
import {isFormula, typedNumber} from "../../kit/ui/typed.js";
import {months as words} from "./messages.js";

// What is typed in the NAV path's column. It is kept in the document's market, by month.

type Months = NonNullable<MarketPath["typed"]>["months"];
type Entry = {field: "level" | "change"; value: string; formula?: string};

/** Text that could not be used, by month. It stays in its cell until it is mended. */
export type Unread = Readonly<Record<number, {readonly text: string; readonly cause: string}>>;

const PLACE = "market.typed.months.";
const BOUNDS = {level: [0.01, 1e9], change: [-0.99, 100]} as const;

const computed = (formula: string) => model.peek().evaluate(formula);

export const typedAt = (month: number | undefined): Months[string] | undefined =>
  scenario.value.market?.typed?.months[month ?? -1];

/** Where a month's formula lies in the document, if it has a typed level. */
export const placeOf = (month: number | undefined): string =>
  `${PLACE}${month}.${typedAt(month)?.level ? "level" : "change"}`;

/** What was typed for a month, as it is edited. */
export function typedText(month: number | undefined): string | undefined {
  const typed = typedAt(month);
  const entry = notebook.value.formulas?.[placeOf(month)] ?? typed?.level;
  if (entry) return shownEntry(entry);
  return typed?.change && `${shownEntry(computed(`=ROUND(${typed.change}*100,8)`))}%`;
}

/** A formula is a change if it gives a percent, or a fraction, which no level is likely to be. */
function readFormula(text: string): Entry | string {
  const {value: formula, error} = typedFormula(text);
  if (formula === undefined) return error;
  const result = attempt(() => computed(formula));
  if (result.value === undefined) return objection(result) ?? words.unreadable();
  const isPercent = percentsAmong(notebook.peek().names, model.peek().values).isPercent(formula);
  const field = isPercent || Math.abs(Number(result.value)) < 1 ? "change" : "level";
  return {field, value: /^-?[\d.]+$/.test(result.value) ? computed(`=ROUND(${result.value},12)`) : "", formula};
}

/** `first` is the level on which a pasted column starts, and which counts as 100. */
function readNumber(text: string, first: string | undefined): Entry | string {
  const {value} = typedNumber(text);
  if (value === undefined) return words.unreadable();
  if (text.endsWith("%")) return {field: "change", value: computed(`=${value}%`)};
  return {field: "level", value: first ? computed(`=ROUND(${value}/${first}*100,8)`) : value};
}

/** The entry, or why the text is none. */
function read(text: string, first: string | undefined): Entry | string {
  const entry = isFormula(text) ? readFormula(text) : readNumber(text, first);
  if (typeof entry === "string") return entry;
  const [[least, most], size] = [BOUNDS[entry.field], Number.parseFloat(entry.value)];
  return size >= least && size <= most ? entry : words.unreadable();
}

function store(months: Months, formulas: readonly (readonly [string, string])[]): Objection {
  const {market} = scenario.peek();
  if (!market) return words.noPath();
  const {typed, ...base} = market;
  const next = Object.keys(months).length ? {...base, typed: {...typed, months}} : base;
  return edit({market: next}, {formulas: Object.fromEntries(formulas)});
}

export const clearLevels = (): Objection => store({}, Object.entries(notebook.peek().formulas ?? {}));

/** Types into the rows at some lines, as one step. Empty text clears a row. Returns what is unread after that. */
export function typeLevels(
  rows: readonly Period[],
  edits: readonly {line: number; text: string}[],
  before: Unread,
): Unread {
  const months = {...scenario.peek().market?.typed?.months};
  const formulas = new Map(Object.entries(notebook.peek().formulas ?? {}));
  const unread = {...before};
  const top = edits.find(({line}) => line === 0)?.text.trim();
  const start = top && !top.endsWith("%") ? typedNumber(top).value : undefined;
  const first = Number(start) > 0 ? start : undefined;
  for (const {line, text: given} of edits) {
    const [month, text] = [rows[line]?.month, given.trim()];
    if (month === undefined) continue;
    delete unread[month];
    if (month === 0) {
      const isStart = !text || (first && (edits.length > 1 || Number(first) === 100));
      if (!isStart) unread[0] = {text, cause: words.firstRow()};
      continue;
    }
    const entry = text ? read(text, first) : undefined;
    if (typeof entry === "string") {
      unread[month] = {text, cause: entry};
      continue;
    }
    delete months[month];
    for (const field of Object.keys(BOUNDS)) formulas.delete(`${PLACE}${month}.${field}`);
    if (!entry) continue;
    const over = month - (rows[line - 1]?.month ?? 0);
    months[month] = {[entry.field]: entry.value, ...(over > 1 && {over})};
    if (entry.formula) formulas.set(`${PLACE}${month}.${entry.field}`, entry.formula);
  }
  const cause = store(months, [...formulas]);
  if (cause) for (const {line, text} of edits) unread[rows[line]?.month ?? 0] = {text, cause};
  return unread;
}
