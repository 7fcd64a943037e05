import * as z from "zod";
import {amount, currency, feePercent, sharePercent, whole} from "../basics/fields.js";
import {record} from "../basics/validate.js";
import {identifier, source, unitPrice} from "./terms-schema.js";

/** The clauses that turn each kind of order down, where they differ from the mechanism's own. */
const refusals = record({
  buy: record(source).optional(),
  sell: record(source).optional(),
  exchange: record(source).optional(),
});

/** What may happen to the fund. A mechanism that is left out is one that its rules do not provide. */
export const events = record({
  formation: record({
    price: unitPrice,
    currency,
    /** By channel. One that is not listed has no minimum. */
    minimums: z.record(identifier, amount),
    /** By channel, for one who has bought already. One that is not listed has its first minimum. */
    laterMinimums: z.record(identifier, amount).optional(),
    /** Whether the usual entry charge applies. */
    charged: z.boolean(),
    /** Whether units are entered in the usual time after a payment, rather than when formation ends. */
    entersAtOnce: z.boolean(),
    /** The longest that it may last; with `exactly`, its only length. */
    lasts: record({
      length: whole(1, 400),
      unit: z.enum(["days", "working-days", "months"]),
      exactly: z.boolean().optional(),
      ...source,
    }).optional(),
    /** The sum that forms the fund, and what becomes of a payment made after it is reached. */
    target: record({amount, afterwards: z.enum(["refused", "ordinary-price", "formation-ends"]), ...source}).optional(),
    /** If the sum is missed: the money was never included and goes back, or the fund is wound up free of fees. */
    failure: record({money: z.enum(["returned", "wound-up"]), ...source}).optional(),
    /** The weekdays of the one window that comes between formation and the usual ones. */
    firstWindow: record({from: whole(1, 5), to: whole(1, 5), ...source}).optional(),
    /** The clause by which no payment joins the fund while issue is suspended. */
    inclusion: record(source).optional(),
    refusals: refusals.extend({merger: record(source).optional()}).optional(),
    ...source,
  }).optional(),
  /** Money joins the fund only if, on that day, issue is not suspended and there is no ground for winding up. */
  inclusion: record(source).optional(),
  split: record(source).optional(),
  /** `workingDays` run from the start of the pause to the conversion. */
  merger: record({
    noticeDays: whole(0, 365),
    workingDays: record({fastest: whole(0, 60), slowest: whole(0, 60)}),
    ...source,
  }).optional(),
  suspension: record({
    purchases: record(source),
    all: record({mostWorkingDays: whole(1, 60).optional(), ...source}),
    /** No new holder is taken on, while those who hold units may pay in more. */
    newContracts: record(source).optional(),
    /** A move in the unit price of more than `percent` allows a suspension of up to `days`. */
    priceMove: record({percent: sharePercent, days: whole(1, 60), ...source}).optional(),
  }).optional(),
  windUp: record({
    feePercent,
    /** Orders to redeem this share of all units wind the fund up. With `exitCharge`, they bear it in place of the fee. */
    trigger: record({percent: sharePercent, exitCharge: z.boolean().optional(), ...source}).optional(),
    /** A sale that is not entered yet lapses, and its units are paid with everyone's. Otherwise it is paid as usual. */
    salesLapse: record(source).optional(),
    /** In working days: from the ground to the buy-back, and from that to the payment. */
    deadlines: record({buyBack: whole(0, 60), payment: whole(0, 60), ...source}).optional(),
    refusals: refusals.optional(),
    ...source,
  }).optional(),
  inSecurities: record({deliveryDays: whole(0, 365), ...source}).optional(),
});

export const books = record({
  unitValue: record(source).optional(),
  /** The manager pays what exceeds the running rates. */
  excess: record(source).optional(),
  pricingError: record({percent: sharePercent, ...source}).optional(),
});

export type FormationRules = NonNullable<z.output<typeof events>["formation"]>;
