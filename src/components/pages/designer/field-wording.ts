import type {Change} from "fundcost/design";
import {accounts, common, countries, speeds} from "../../../i18n/common.js";
import {auto, percent} from "../../../i18n/format.js";
import {assetClasses, assetTags} from "../../../i18n/limits.js";
import {persons} from "../../../i18n/settings.js";
import {termNames, termParts} from "../../../i18n/terms.js";
import {anchors, dayCounts} from "./messages/designer.js";
import {effect, triggers} from "./messages/effect.js";
import {fieldNames, fieldWords} from "./messages/fields.js";

type Field = Change["fields"][number];
type Words = Readonly<Record<string, () => string>>;

const KEYS: Words = {...termNames, ...termParts, ...speeds, ...fieldNames};
const VALUES: Words = {
  ...accounts,
  ...anchors,
  ...assetClasses,
  ...assetTags,
  ...countries,
  ...dayCounts,
  ...persons,
  ...triggers,
  ...fieldWords,
};
const wordIn = (words: Words, key: string) => (Object.hasOwn(words, key) ? words[key]?.() : undefined);

/** A key with no wording, such as a currency or a channel's id, is shown as it is written in the definition. */
export const pathText = (path: Field["path"]): string =>
  path.map((key) => (typeof key === "number" ? String(key + 1) : (wordIn(KEYS, key) ?? key))).join(" › ");

function valueText(value: Field["before"], key: unknown): string {
  if (value === undefined) return common.none();
  if (typeof value === "boolean") return value ? effect.yes() : effect.no();
  if (typeof value === "object") return value.map((word) => valueText(word, key)).join(", ") || common.none();
  if (/percent$/i.test(String(key))) return percent(String(value));
  return wordIn(VALUES, String(value)) ?? auto(String(value));
}

/** A line for each field on one side of a change. The first `named` keys of a path are in the row's name already. */
export function fieldLines(fields: readonly Field[], side: "before" | "after", named: number): string[] {
  if (fields.length && fields.every((field) => field[side] === undefined)) return [common.none()];
  return fields.map((field) => {
    const path = field.path.slice(named).filter((key, i, all) => key !== "percent" || !all.slice(0, i).includes(key));
    return [pathText(path), valueText(field[side], field.path.at(-1))].filter(Boolean).join(": ");
  });
}
