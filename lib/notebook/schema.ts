import * as z from "zod";
import {currency, date, feePercent, sharePercent, whole} from "../basics/fields.js";
import {problemsOf, record, rule, validate} from "../basics/validate.js";
import {clientsSchema} from "../design/clients.js";
import {type Fund, fundSchema, parseFund} from "../funds/schema.js";
import {yearlyPercent} from "../market/path-schema.js";
import {orderSchema} from "../scenario/order-schema.js";
import {MOST_ORDERS} from "../scenario/orders.js";
import {brokerSchema, parseScenario, scenarioSchema} from "../scenario/schema.js";

const typed = z.string().max(10_000);
const columns = [
  "date",
  "type",
  "amount",
  "units",
  "every",
  "until",
  "statedUnits",
  "statedPrice",
  "statedCash",
  "statedTax",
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
    statedUnits: typed.optional(),
    statedPrice: typed.optional(),
    statedCash: typed.optional(),
    statedTax: typed.optional(),
    /** The cells whose text could not be read. */
    unread: z.array(z.enum(columns)),
  }),
});

/** A fund in the middle of an edit: it has a fund's shape, but a gap or an empty name stays as typed. */
const draftFund = z.custom<Fund>().check(
  rule((draft, report) => {
    const flaw = problemsOf(() => parseFund(draft)).find(
      ({code, field}) =>
        code === "wrong-type" || code === "newer-version" || (code === "required" && !field.includes(".")),
    );
    if (flaw) report(flaw.field ? [flaw.field] : [], flaw.code, flaw.details);
  }),
);

const study = record({
  draft: draftFund,
  clients: clientsSchema,
  /** The day on which the changes would be announced. */
  announced: date.optional(),
  /** Whether the segments are still the ones that we ship. */
  illustrative: z.boolean().default(false),
});

const answer = z.union([z.literal("ignore"), record({percent: feePercent, days: whole(1, 36_500).optional()})]);

const risk = record({
  model: z.enum(["lognormal", "resample", "past"]),
  percent: yearlyPercent,
  volatility: sharePercent,
  blockDays: whole(1, 3650),
  usdRubVolatility: sharePercent,
  paths: whole(10, 100_000),
  seed: whole(0, 1_000_000),
}).partial();

const notebookSchema = record({
  $schema: z.string().optional(),
  format: z.literal("notebook"),
  version: z.literal(1),
  scenario: scenarioSchema,
  /** The place in the scenario's holdings of the fund in view. */
  shown: whole(0, 49).optional(),
  drafts: z
    .array(draftRow)
    .max(10 * MOST_ORDERS)
    .optional(),
  /** The funds that the user designed, whether or not they are among the holdings. */
  funds: z.array(fundSchema).max(500).optional(),
  /** The plan that Compare set aside on switching between paying in and drawing. */
  aside: record({currency, orders: z.array(orderSchema).max(3)}).optional(),
  /** The user's answers about a catalogue fund's unread lines, by its number. They hold while those `lines` stay the same. */
  settled: z
    .record(z.string().max(40), record({lines: z.array(typed).max(200), answers: z.record(z.string().max(20), answer)}))
    .optional(),
  /** The broker through whom the catalogue's exchange-traded funds are bought. */
  broker: brokerSchema.optional(),
  study: study.optional(),
  risk: risk.optional(),
});

/** All that a user has open: a scenario, and what they were doing with it. It is plain JSON. */
export type Notebook = z.output<typeof notebookSchema>;
export type DraftRow = z.output<typeof draftRow>;

const isNotebook = (input: unknown): boolean =>
  typeof input === "object" && input !== null && "format" in input && input.format === "notebook";

/** Validates a notebook. A bare scenario opens as a notebook with nothing else in it. */
export function parseNotebook(input: unknown): Notebook {
  if (isNotebook(input)) return validate(notebookSchema, input);
  return {format: "notebook", version: 1, scenario: parseScenario(input)};
}
