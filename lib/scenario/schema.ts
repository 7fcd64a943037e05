import * as z from "zod";
import {amount, currency, date, decimal, feePercent, label, payment, sharePercent, whole} from "../basics/fields.js";
import {fail, quoted} from "../basics/problems.js";
import {record, rule, validate} from "../basics/validate.js";
import {securitiesSchema} from "../dealing/event-schema.js";
import {funds, getFund} from "../funds/built-in.js";
import {chargeRates} from "../funds/charges.js";
import {investorSchema} from "../funds/investor.js";
import {FEE_LEVELS} from "../funds/running.js";
import {byFee, fundSchema} from "../funds/schema.js";
import {unitPrice} from "../funds/terms-schema.js";
import {marketSchema, pricesSchema, rateSchema} from "../market/path-schema.js";
import {checkIis, iisSchema} from "../tax/iis-terms.js";
import {givesPrice, isEvent, type Order, orderSchema} from "./order-schema.js";
import {countOrders, MOST_ORDERS} from "./orders.js";

export const MOST_HOLDINGS = 50;

const fundChoice = z.union([z.enum(funds.map(({id}) => id)), fundSchema]);

export const brokerSchema = record({percent: feePercent, spread: feePercent});

const terms = {
  exitChannel: z.string().optional(),
  prices: pricesSchema.optional(),
  market: marketSchema.optional(),
  startPrice: unitPrice.optional(),
  running: record(byFee(() => feePercent.optional())).optional(),
  /** For an exchange-traded fund: the broker's commission on each deal, and the spread, both in percent. */
  broker: brokerSchema.optional(),
  /** For a fund with payouts: what is done with the modelled ones (reinvested, if left out), and the user's own percent a year. */
  payouts: record({use: z.enum(["reinvest", "keep"]).optional(), percent: feePercent.optional()}).optional(),
};

export const holdingFields = {
  fund: fundChoice,
  channel: z.string(),
  ...terms,
  /** Rates tried in place of the fund's entry charge and exit discount, by tier: `entry:agent:RUB:0`, `exit:agent:1`. */
  charges: z.record(z.string(), feePercent).optional(),
  /** The user's name for this column. */
  label: label.optional(),
  /** The manager's other fund, for exchanges and mergers. By default it is a copy of this one. */
  sister: record({fund: fundChoice.optional(), channel: z.string().optional(), ...terms}).optional(),
};

/** What must hold between a holding's fields. */
export const holdingRule = rule<z.output<z.ZodObject<typeof holdingFields>>>((given, report) => {
  for (const [place, one] of [
    [[], given],
    [["sister"], given.sister ?? {}],
  ] as const) {
    const known = getFund(one.fund ?? given.fund).channels.map(({id}) => id);
    for (const field of ["channel", "exitChannel"] as const) {
      const id = one[field];
      if (id !== undefined && !known.includes(id))
        report([...place, field], "not-one-of", {value: quoted(id), known: known.join(", ")});
    }
  }
  if (!given.charges) return;
  const ids = new Set(chargeRates(getFund(given.fund)).map(({id}) => id));
  for (const id of Object.keys(given.charges))
    if (!ids.has(id)) report(["charges", id], "unknown-field", {known: [...ids].join(", ") || "—"});
});

const holding = record(holdingFields).check(holdingRule);

export const scenarioFields = {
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
  /** Replaces the estimated rates, in percent. `belarus` serves for a company too, unless it has `belarusCompany`. */
  taxRates: record({
    company: sharePercent.optional(),
    belarus: sharePercent.optional(),
    belarusCompany: sharePercent.optional(),
  }).optional(),
  /** The holdings are on an ИИС, as far as the law lets them be. */
  iis: iisSchema.optional(),
  /** How fees that the rules only cap are charged. Left out, they are charged in full. */
  fees: z.enum(FEE_LEVELS).optional(),
  /** A deposit to set beside the funds. `allowance` is the interest free of tax in the years for which it is not known yet. */
  deposit: record({percent: sharePercent, allowance: amount.optional()}).optional(),
  /** Percent a year. */
  inflation: decimal({min: -50, max: 1000, decimals: 6}).optional(),
  /** A sum to reach, in today's money if there is `inflation`. */
  target: payment.optional(),
  holdings: z.array(holding).min(1).max(MOST_HOLDINGS),
  /** The place in `holdings` of the fund in which the orders really happened. */
  account: whole(0, MOST_HOLDINGS - 1).optional(),
  securities: securitiesSchema.optional(),
};

/** A validated scenario, with its defaults filled in. It is still plain JSON. */
export type Scenario = z.output<z.ZodObject<typeof scenarioFields>>;
export type Holding = Scenario["holdings"][number];

/** The date of the investor's earliest order, on which an ИИС opens by default. */
export const firstOrderDate = (orders: readonly Order[]): string | undefined =>
  orders.flatMap((order) => (isEvent(order) ? [] : [order.date])).sort()[0];

/** What must hold between a scenario's fields. */
export const scenarioRule = rule<Scenario>((scenario, report) => {
  const {orders, market, holdings, account, iis} = scenario;
  if (iis && scenario.tax !== "auto") report(["iis"], "iis-needs-tax", {});
  if (iis) checkIis(iis, {...scenario, firstOrder: firstOrderDate(orders)}, ["iis"], report);
  if (countOrders(orders) > MOST_ORDERS) report(["orders"], "too-many-orders", {limit: MOST_ORDERS});
  if (account !== undefined && account >= holdings.length)
    report(["account"], "too-large", {limit: holdings.length - 1});
  const isStated = (place: number) => place === account && orders.some(givesPrice);
  const bare = holdings.findIndex((one, place) => !one.prices && !one.market && !isStated(place));
  if (!market && bare >= 0) report(["market"], "market-missing", {holding: bare + 1});
});

/** Zod looks at every element before an array's length, which would make a huge list slow to turn down. */
export function checkLengths(input: unknown): void {
  for (const [field, limit] of [
    ["orders", MOST_ORDERS],
    ["holdings", MOST_HOLDINGS],
  ] as const) {
    const list = (input as Record<string, unknown> | null | undefined)?.[field];
    if (Array.isArray(list) && list.length > limit) fail(field, "too-many", {limit});
  }
}

const scenarioSchema = z.looseObject(scenarioFields).check(scenarioRule);

/**
 * Validates what the investor asks, or throws an `InputError` that names each field at fault. Any other field is carried
 * along unread: the public entries know the whole format, and it is they that turn down a misspelt one.
 */
export function parseScenario(input: unknown): Scenario {
  checkLengths(input);
  return validate(scenarioSchema, input);
}
