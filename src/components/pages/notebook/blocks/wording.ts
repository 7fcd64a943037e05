import {type Notebook, percentsAmong, RESULT_FUNCTIONS, type ResultFunction} from "fundcost/notebook";
import {currencySign, money, number, percent, rate, unitCount} from "../../../../i18n/format.js";
import {model} from "../../../document/model.js";
import {resultNames, blocks as words} from "../messages/blocks.js";
import {isDecimal, percentText, placesIn, valueText} from "./values.js";

// Formulas and names as a reader meets them: in words, and with their units.

const CALL = String.raw`(${RESULT_FUNCTIONS.join("|")})\(\s*("[^"]*"|\d+)?\s*\)`;
const ONE_CALL = new RegExp(`^${CALL}$`);
/** The unit of a percent, whose value is a fraction. A rate of return is one that always has two places. */
const PERCENT = Symbol();
const RETURN = Symbol();
const FUND_UNITS = Symbol();
/** What TEXT wrote is shown as it is. */
const WRITTEN = Symbol();
export type Unit = string | typeof WRITTEN | typeof PERCENT | typeof RETURN | typeof FUND_UNITS | undefined;

/** A formula without its sign, or a rounding around the whole of it. */
const core = (stored: string) =>
  stored
    .replace(/^=/, "")
    .trim()
    .replace(/^ROUND\(((?:[^(),]|\([^()]*\))+)(?:,\s*-?\d+)?\)$/, "$1");

const nameBlock = ({blocks = []}: Notebook, name: string) =>
  blocks.flatMap((block) => (block.type === "name" && block.name.toLowerCase() === name.toLowerCase() ? block : []))[0];

export const nameWords = (name: string): string => name.replace(/_/g, " ");
export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** What a formula is called, if it is one result or one name. */
export function formulaWords(notebook: Notebook, stored: string): string | undefined {
  const [, call, fund] = ONE_CALL.exec(core(stored)) ?? [];
  if (!call) return nameBlock(notebook, core(stored)) && nameWords(core(stored));
  const result = resultNames[call as ResultFunction]();
  if (!fund) return result;
  return `${result} (${fund.startsWith('"') ? fund.slice(1, -1) : words.fundNumber({number: fund})})`;
}

/** The unit of a name, of a result, or of a sum of such that all have the same one, or a percent. No other is guessed. */
export function unitOf(notebook: Notebook, stored: string): Unit {
  if (model.value.isText(`=${stored.replace(/^=/, "")}`)) return WRITTEN;
  const [first, ...others] = core(stored)
    .replace(/"[^"]*"/g, '""')
    .split(/[+-]/)
    .map((term): Unit => {
      const call = ONE_CALL.exec(term.trim())?.[1];
      if (!call) return nameBlock(notebook, term.trim())?.unit;
      return call === "return" ? RETURN : call === "units" ? FUND_UNITS : currencySign(notebook.scenario.currency);
    });
  const unit = others.every((other) => other === first) ? first : undefined;
  const isPercent = percentsAmong(notebook.names).isPercent(`=${stored.replace(/^=/, "")}`);
  return isPercent && unit !== RETURN ? PERCENT : unit;
}

export function withUnit(value: string, unit: Unit, places = placesIn(value)): string {
  if (unit === WRITTEN) return value;
  if (!isDecimal(value)) return valueText(value);
  if (unit === RETURN) return rate(Number(value));
  if (unit === PERCENT) return percentText(value);
  if (unit === FUND_UNITS) return unitCount(value);
  if (unit === "₽" || unit === "$") return money(value, unit === "₽" ? "RUB" : "USD", places === 1 ? 2 : places);
  return `${number(value, places)}${!unit || unit.startsWith("%") ? "" : "\u00a0"}${unit ?? ""}`;
}

/** A chart's tick, from its short form. */
export function tickIn(unit: Unit, tick: number, short: string): string {
  if (unit === RETURN) return rate(tick, 1);
  if (unit === PERCENT) return percent(tick * 100);
  return typeof unit === "string" && unit.length === 1 ? `${short}\u00a0${unit}` : short;
}

/** Whose results a text's formulas read, themselves or through names: the default fund's alone, or any. */
export function fundsRead({names = {}}: Notebook, text: string): "none" | "default" | "any" {
  const unread = new Map(Object.entries(names).map(([name, entry]) => [name.toLowerCase(), entry]));
  const formulas = [text];
  for (const formula of formulas)
    for (const word of formula.toLowerCase().match(/[\p{L}\d_]+/gu) ?? []) {
      const entry = unread.get(word);
      if (unread.delete(word) && entry) formulas.push(entry);
    }
  const calls = [
    ...formulas.join(" ").matchAll(new RegExp(String.raw`\b(?:${RESULT_FUNCTIONS.join("|")})\(\s*(\)?)`, "g")),
  ];
  return !calls.length ? "none" : calls.every(([, isBare]) => isBare) ? "default" : "any";
}
