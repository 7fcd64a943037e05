import * as z from "zod";
import {currency, date, feePercent, label, sharePercent} from "../basics/fields.js";
import {fail, quoted} from "../basics/problems.js";
import {record, rule, validate} from "../basics/validate.js";
import {funds} from "../funds/built-in.js";
import {investorSchema} from "../funds/investor.js";
import {fundSchema} from "../funds/schema.js";
import {unitPrice} from "../funds/terms-schema.js";
import {marketSchema, pricesSchema, rateSchema} from "../market/path-schema.js";
import {orderSchema} from "./order-schema.js";
import {MOST_ORDERS, repetitions} from "./orders.js";

export const MOST_HOLDINGS = 50;

const holding = record({
  fund: z.union([z.enum(funds.map(({id}) => id)), fundSchema]),
  channel: z.string(),
  exitChannel: z.string().optional(),
  /** The user's name for this column. */
  label: label.optional(),
  prices: pricesSchema.optional(),
  market: marketSchema.optional(),
  startPrice: unitPrice.optional(),
  running: record({
    manager: feePercent.optional(),
    depositary: feePercent.optional(),
    expenses: feePercent.optional(),
  }).optional(),
}).check(
  rule((given, report) => {
    const fund = typeof given.fund === "string" ? funds.find(({id}) => id === given.fund) : given.fund;
    const known = fund?.channels.map(({id}) => id) ?? [];
    for (const field of ["channel", "exitChannel"] as const) {
      const id = given[field];
      if (id !== undefined && !known.includes(id))
        report([field], "not-one-of", {value: quoted(id), known: known.join(", ")});
    }
  }),
);

export const scenarioSchema = record({
  $schema: z.string().optional(),
  version: z.literal(1),
  name: label.optional(),
  currency,
  investor: investorSchema.prefault({}),
  orders: z.array(orderSchema).max(MOST_ORDERS),
  market: marketSchema.optional(),
  usdRub: rateSchema.optional(),
  end: date.optional(),
  processing: z.enum(["fastest", "slowest"]).default("fastest"),
  tax: z.enum(["none", "auto"]).default("none"),
  /** Replaces the two estimated rates, in percent. */
  taxRates: record({company: sharePercent.optional(), belarus: sharePercent.optional()}).optional(),
  holdings: z.array(holding).min(1).max(MOST_HOLDINGS),
}).check(
  rule(({orders, market, holdings}, report) => {
    if (orders.reduce((count, order) => count + repetitions(order), 0) > MOST_ORDERS)
      report(["orders"], "too-many-orders", {limit: MOST_ORDERS});
    const bare = holdings.findIndex((one) => !one.prices && !one.market);
    if (!market && bare >= 0) report(["market"], "market-missing", {holding: bare + 1});
  }),
);

/** A validated scenario, with its defaults filled in. It is still plain JSON. */
export type Scenario = z.output<typeof scenarioSchema>;
/** A scenario as it may be written. */
export type ScenarioInput = z.input<typeof scenarioSchema>;
export type Holding = Scenario["holdings"][number];

/** Validates plain JSON, or throws an `InputError` that names each field at fault. */
export function parseScenario(input: unknown): Scenario {
  // zod looks at every element before an array's length, which would make a huge list slow to turn down.
  for (const [field, limit] of [
    ["orders", MOST_ORDERS],
    ["holdings", MOST_HOLDINGS],
  ] as const) {
    const list = (input as Record<string, unknown> | null | undefined)?.[field];
    if (Array.isArray(list) && list.length > limit) fail(field, "too-many", {limit});
  }
  return validate(scenarioSchema, input);
}
