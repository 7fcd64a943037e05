import * as z from "zod";
import {whole} from "../basics/fields.js";
import {record} from "../basics/validate.js";
import {MOST_ORDERS} from "./orders.js";

const typed = z.string().max(10_000);
const columns = [
  "date",
  "type",
  "amount",
  "units",
  "every",
  "until",
  "rise",
  "statedUnits",
  "statedPrice",
  "statedCash",
  "statedTax",
  "statedCharge",
  "course",
] as const;

/** A row of the sheet that is not a valid order yet, kept as typed. `at` is its place among all the rows. */
const draftRow = record({
  at: whole(0, 10 * MOST_ORDERS),
  cells: record({
    date: typed,
    type: typed,
    amount: typed,
    units: typed,
    every: typed,
    until: typed,
    rise: typed.optional(),
    statedUnits: typed.optional(),
    statedPrice: typed.optional(),
    statedCash: typed.optional(),
    statedTax: typed.optional(),
    statedCharge: typed.optional(),
    course: typed.optional(),
    day: whole(29, 31).optional(),
    /** The cells whose text could not be read. */
    unread: z.array(z.enum(columns)),
  }),
});

export const draftsSchema = z.array(draftRow).max(10 * MOST_ORDERS);

export type DraftRow = z.output<typeof draftRow>;
