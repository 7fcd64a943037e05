import * as z from "zod";
import {date} from "../basics/fields.js";
import {rule} from "../basics/validate.js";
import {orderSchema} from "../scenario/order-schema.js";

// What arguments look like, as far as the functions rely on it.

export {wholeScenarioSchema as scenario} from "../backoffice/whole-scenario.js";
export {date} from "../basics/fields.js";
export {fundSchema as fund} from "../funds/schema.js";

const typed = (expected: string, is: (value: unknown) => boolean) =>
  z.unknown().check(
    rule((value, report) => {
      if (!is(value)) report([], value === undefined ? "required" : "wrong-type", {expected});
    }),
  );

export const any = z.unknown().optional();
export const text = z.string();
export const object = z.looseObject({});
export const options = object.optional();
export const language = z.enum(["en", "ru"]);
export const places = z.array(z.int().min(0));
export const orders = z.array(orderSchema);
export const onProgress = typed("function", (value) => typeof value === "function").optional();
export const file = typed(
  "string or bytes",
  (value) => typeof value === "string" || value instanceof Uint8Array || value instanceof ArrayBuffer,
);
export const bytes = typed("bytes", (value) => value instanceof Uint8Array || value instanceof ArrayBuffer);
export const sheet = z.looseObject({name: text, rows: z.array(z.array(z.union([text, z.number()])))});
export const sheets = z.array(sheet);
export const holdingResult = z.looseObject({
  deals: z.array(z.looseObject({date, status: text})),
  lots: z.array(object),
});
