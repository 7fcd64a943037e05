import * as z from "zod";
import {anyDate} from "../basics/fields.js";
import {fail, quoted} from "../basics/problems.js";
import {rule} from "../basics/validate.js";
import {fundSchema} from "../funds/schema.js";
import {type Fund, funds, parseScenario} from "../index.js";
import {parsed, type Shape} from "./checked.js";

// What arguments look like, as far as the functions rely on it. A field that is not read is not held against a caller.

const typed = (expected: string, is: (value: unknown) => boolean) =>
  z.unknown().check(
    rule((value, report) => {
      if (!is(value)) report([], value === undefined ? "required" : "wrong-type", {expected});
    }),
  );

/** An argument that the function validates itself. */
export const own: Shape = (value) => value;
export const text = z.string();
export const date = anyDate;
export const object = z.object({});
/** A language, or a locale of it such as "ru-RU". */
export const language: Shape = (value, name) =>
  parsed(z.enum(["en", "ru"]), typeof value === "string" ? value.replace(/^(en|ru)-.*/, "$1") : value, name);
export const optionalLanguage: Shape = (value, name) => (value ? language(value, name) : undefined);
export const mark = z.enum([".", ","]);
/** A whole number, which may come as text, as the keys of a list do. */
export const whole = (least: number, most = Number.MAX_SAFE_INTEGER) =>
  z.preprocess(
    (value) => (typeof value === "string" && /^-?\d+$/.test(value) ? +value : value),
    z.int().min(least).max(most),
  );
export const place = whole(0);
export const number = z.unknown().check(
  rule((value, report) => {
    if (value === undefined) report([], "required");
    else if (Array.isArray(value) || !/^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(String(value)))
      report([], "not-a-number", {value: quoted(value)});
  }),
);
export const callback = typed("function", (value) => typeof value === "function");
export const onProgress = callback.optional();
const isBytes = (value: unknown) => ArrayBuffer.isView(value) || value instanceof ArrayBuffer;
export const file = typed("string or bytes", (value) => typeof value === "string" || isBytes(value));
export const sheet = z.object({rows: z.array(z.array(z.union([text, z.number()]).nullish()))});
export const sheets = z.array(sheet);
export const outline = z.object({orders: z.array(object), holdings: z.array(object), account: place.optional()});

/** Whether two names differ by no more than their case and one letter, or two letters that changed places. */
function areAlike(...names: [string, string]): boolean {
  const [a = [], b = []] = names.map((name) => [...name.toLowerCase()]);
  while (a.length && a[0] === b[0]) for (const letters of [a, b]) letters.shift();
  while (a.length && a.at(-1) === b.at(-1)) for (const letters of [a, b]) letters.pop();
  return Math.max(a.length, b.length) < 2 || (a.length === 2 && a.join() === b.reverse().join());
}

/** What other libraries call our fields. */
const SYNONYMS: Readonly<Record<string, string>> = {separator: "delimiter", decimalMark: "decimal"};

/** An object that may carry the caller's own fields too, but none whose name and value look meant for a missing one. */
export const spelt = <Fields extends z.ZodRawShape>(shape: Fields) =>
  z.looseObject(shape).check(
    rule((given: Record<string, unknown>, report) => {
      const missing = Object.entries(shape).filter(([field]) => !(field in given));
      for (const [key, value] of Object.entries(given)) {
        const isMeant = ([field, schema]: (typeof missing)[number]) =>
          (areAlike(field, key) || SYNONYMS[field] === key) && z.safeParse(schema, value).success;
        if (!(key in shape) && value !== undefined && missing.some(isMeant))
          report([key], "unknown-field", {known: Object.keys(shape).join(", ")});
      }
    }),
  );

/** An object that may be left out, as may each of its fields. Null stands for a field that is left out. */
export function options(shape: z.ZodRawShape): Shape {
  const fields = Object.entries(shape).map(([key, one]) => [
    key,
    z
      .nullable(one)
      .transform((value) => value ?? undefined)
      .optional(),
  ]);
  const schema = spelt(Object.fromEntries(fields));
  return (value, name) => (value ? parsed(schema, value, name) : undefined);
}

/** A built-in fund for its id. Anything else is left for the function to validate. */
export const definition = (value: unknown, name: string): unknown =>
  typeof value === "string"
    ? (funds.find(({id}) => id === value) ??
      fail(name, "not-one-of", {value: quoted(value), known: funds.map(({id}) => id).join(", ")}))
    : value;

export const definitions: Shape = (value, name) =>
  parsed(z.array(z.unknown()), value, name).map((one, i) => definition(one, `${name}[${i}]`));

/** A fund's id, or a definition whose `parts` are valid. They get their defaults. */
export function fundWith(...parts: (keyof Fund)[]) {
  const schema = z.object(Object.fromEntries(parts.map((part) => [part, fundSchema.shape[part]])));
  const named = z.object({id: text, basedOn: text.optional()});
  return (value: unknown, name: string): Fund => {
    const given = definition(value, name) as Fund;
    if (funds.includes(given)) return given;
    parsed(object, given, name);
    // Without this, any object would pass for a fund that lacks the optional parts.
    if (!parts.some((part) => part in given)) parsed(named, given, name);
    return {...given, ...parsed(schema, given, name)};
  };
}

const WORDS = ["$schema", "version", "id", "basedOn", "listed", "name", "shortName", "assets", "caveat", "edition"];
const terms = fundWith(...fundSchema.keyof().options.filter((part) => !WORDS.includes(part)));
/** For a function that only looks up a fund's rulebook. */
export const fundName = fundWith();
/** A fund's id, or a definition with valid terms, whatever it is called. */
export const fund = (value: unknown, name: string): Fund => terms(fundName(value, name), name);

/** The layers under the back office carry its fields along unread, so the entry checks the whole format. */
export const scenario = (value: unknown) => parseScenario(value);
/** For an analysis. A scenario that it derives has no `book` or `portfolio` for `simulate` to answer again. */
export function plan(value: unknown) {
  const {book, portfolio, ...rest} = parseScenario(value);
  return rest;
}
