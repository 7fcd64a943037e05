import * as z from "zod";
import {whole} from "../basics/fields.js";
import {record} from "../basics/validate.js";
import {identifier, source} from "./terms-schema.js";

/** How an order is filed, other than in person. `post` is registered, with a notarised signature. */
export const means = z.enum(["post", "email", "fax", "courier", "electronic"]);

/** Grounds for refusal that no ledger can see. The `target` is the fund that an exchange goes into. */
export const obstacle = z.enum([
  "wrong-form",
  "no-papers",
  "barred-person",
  "regulator-ban",
  "target-suspended",
  "target-forming",
  "target-winding-up",
  "unfit-securities",
  "no-depositary-consent",
]);

const clause = z.string().max(80);
const bySide = record({buy: clause, sell: clause, exchange: clause}).partial();

/** What the rules do with an order that does not go the usual way. Each part that is left out is one that they lack. */
export const handling = record({
  /** Money that cannot be included goes back within `workingDays` of the day on which the manager knew. */
  refund: record({
    workingDays: whole(0, 60),
    /** If the order's account fails: the working days from receiving other details. */
    newDetails: whole(0, 60).optional(),
    /** After `months` it goes to a notary: if no account works, or with `withoutOrder` only if no order names one. */
    notary: record({months: whole(1, 36), withoutOrder: z.boolean().optional(), ...source}).optional(),
    ...source,
  }).optional(),
  /** A purchase counts from the day of its money, which with `inWindow` must be one on which orders are taken. */
  latePayment: record({inWindow: z.boolean().optional(), ...source}).optional(),
  /** A redemption is paid within `workingDays` of the bank details, if they were missing. */
  missingDetails: record({workingDays: whole(0, 60), ...source}).optional(),
  /** Each ground for refusal, with its clause for each kind of order that it applies to. */
  grounds: z
    .array(bySide.extend({ground: obstacle}))
    .max(20)
    .optional(),
  /**
   * From whom orders are taken by some means, with the clause for each kind of order.
   * With `channel`, such an order has that channel's minimum and charges, whichever the holding names.
   */
  filing: z
    .array(
      bySide.extend({
        means: z.array(means).max(5),
        from: z.enum(["anyone", "nobody", "nominee", "individual"]),
        channel: identifier.optional(),
      }),
    )
    .max(10)
    .optional(),
  /** Units may change hands, which restarts the discount's clock; with `ownAccounts`, so does a move between a holder's own. */
  transfer: record({ownAccounts: z.boolean().optional(), ...source}).optional(),
  /** An appraisal may be `appraisalMonths` older than the payment. Paper certificates go back within `certificateMonths`. */
  paidInSecurities: record({appraisalMonths: whole(0, 36), certificateMonths: whole(1, 36), ...source}).optional(),
  /** Securities are handed over only with the holder's consent. */
  consent: record(source).optional(),
  /** On winding up, the holders may share the securities by their units. */
  proRata: record(source).optional(),
  /** The units of a holder who is found not to be qualified are redeemed in the next window. */
  unqualified: record(source).optional(),
  /** How old an appraisal may be: for a dealing price, and for net assets alone. */
  appraisal: record({months: whole(1, 36), netAssetsMonths: whole(1, 36), ...source}).optional(),
});

export type Obstacle = z.output<typeof obstacle>;
