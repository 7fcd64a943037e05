import * as z from "zod";
import {whole} from "../basics/fields.js";
import {record} from "../basics/validate.js";
import {source} from "./terms-schema.js";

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
});
