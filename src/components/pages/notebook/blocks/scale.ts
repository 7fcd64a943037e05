import {namesIn, pointsOf, reword} from "fundcost/notebook";
import {percent} from "../../../../i18n/format.js";
import {percentNotes} from "../../../../i18n/percents.js";
import {notebook} from "../../../document/open.js";
import {percentIn} from "../../../kit/ui/entry.js";
import {percents, type Scale} from "../../../kit/ui/percent-entry.js";
import {computeNow, isDecimal} from "./values.js";
import {unitOf} from "./wording.js";

// How the names and formulas of the open document hold their percents.

/** The scale of a formula or a name, if its value is a percent. */
export function scaleOf(stored: string): Scale | undefined {
  if (percents.value.isPercent(`=${stored.replace(/^=/, "")}`)) return "fraction";
  const unit = unitOf(notebook.value, stored);
  return typeof unit === "string" && unit.trim().startsWith("%") ? "points" : undefined;
}

function isUsed(name: string): boolean {
  const used = new Set<string>();
  reword(notebook.value, (stored) => {
    for (const one of namesIn(stored)) used.add(one.toLowerCase());
    return stored;
  });
  return used.has(name.toLowerCase());
}

/** The scale of what is typed into a name. A new one, which has the unit "%" and no value or use yet, takes a percent. */
export function scaleToType(name: string): Scale | undefined {
  const scale = scaleOf(name);
  const isBlank = !Number(notebook.value.names?.[name] ?? 0) && isDecimal(notebook.value.names?.[name] || "0");
  return scale === "points" && isBlank && !isUsed(name) ? "fraction" : scale;
}

/** A word on a range of plain numbers, such as 5 to 20, for a name that is a percent. */
export function boundsText(name: string, ends: readonly [string, string]): string | undefined {
  const isWhole = (end: string) => isDecimal(end) && Math.abs(Number(end)) > 1;
  const [from, to] = ends.map((end) => computeNow(end).value ?? "");
  if (scaleOf(name) !== "fraction" || !ends.some(isWhole) || !from || !to || ![from, to].every(isDecimal)) return;
  return percentNotes.bounds({name, from: percent(pointsOf(from)), to: percent(pointsOf(to))});
}

/** A name's typed number as its reader counts it, 15 for 15%, and the entry for any other such number. */
export function countOf(entry: string): {count: string | undefined; entryOf: (count: string | number) => string} {
  const points = percentIn(entry);
  return points
    ? {count: points, entryOf: (count) => `=${count}%`}
    : {count: isDecimal(entry) ? entry : undefined, entryOf: String};
}
