import {problemsOf} from "../../basics/validate.js";
import {cellText, normalized} from "../formats/sheet.js";
import {openingIn} from "./openings.js";
import type {StatementHolding, StatementInstrument, StatementOptions} from "./reading.js";
import {type Entry, orderOf, settleSides} from "./rows.js";
import type {Table} from "./tables.js";
import {readHeading} from "./words.js";

export const ISIN = /\b[A-Z]{2}[A-Z\d]{9}\d\b/;

/** Sorts a row's columns of the instrument into its name, ISIN and ticker. */
function identify({line}: Entry, {headings}: Table, label: string): StatementInstrument {
  const found: StatementInstrument = {};
  const texts = line.cells.map(cellText);
  const isin = ISIN.exec([label, ...texts].join(" "))?.[0];
  if (isin) found.isin = isin;
  for (const [i, text] of texts.entries()) {
    if (!text || text === isin || readHeading(headings[i])?.meaning !== "instrument") continue;
    found[/тикер|ticker|symbol|^код|^code|secid/.test(normalized(headings[i])) ? "ticker" : "name"] ??= text;
  }
  if (label && label !== isin && label !== found.ticker) found.name ??= label;
  return found;
}

/** The deals of a table in an unknown layout, by instrument and currency. The entries are left as they are. */
export function holdingsOf(
  entries: readonly Entry[],
  table: Table,
  labelOf: (entry: Entry) => string,
  {purchases}: StatementOptions,
): StatementHolding[] {
  const deals = entries.filter(({reason}) => !reason);
  // Where the file has one name, a row without it belongs to that name.
  const orOnly = (nameOf: (entry: Entry) => string) => {
    const [only = "", another] = new Set(deals.map(nameOf).filter(Boolean));
    return (entry: Entry) => (another ? nameOf(entry) : only);
  };
  const [label, currency] = [orOnly(labelOf), orOnly((entry) => entry.currency)];
  const groups = new Map<string, {first: Entry; own: Entry[]}>();
  for (const entry of deals) {
    const key = `${currency(entry)} ${label(entry)}`;
    const group = groups.get(key) ?? {first: entry, own: []};
    groups.set(key, group);
    group.own.push({...entry});
  }
  return [...groups.values()].flatMap(({first, own}) => {
    const [problem] = problemsOf(() => settleSides(own, purchases));
    const orders = problem ? [] : own.flatMap((entry) => (entry.reason ? [] : (orderOf(entry, table.isOwn) ?? [])));
    if (!problem && !orders.length) return [];
    const instrument = identify(first, table, label(first));
    const isOwn = (entry: Entry) => labelOf(entry) === label(first) || (groups.size === 1 && !entry.text("instrument"));
    const opening = table.isOwn ? {} : openingIn(entries.filter(isOwn));
    return {label: label(first), instrument, currency: currency(first) || undefined, orders, ...opening, problem};
  });
}
