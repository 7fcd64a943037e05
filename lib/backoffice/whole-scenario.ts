import type * as z from "zod";
import {date, payment} from "../basics/fields.js";
import {record, validate} from "../basics/validate.js";
import {checkLengths, type Scenario, scenarioFields, scenarioRule} from "../scenario/schema.js";
import {bookSchema} from "./books/schema.js";
import {casesSchema} from "./events/schema.js";
import {portfolioSchema} from "./limits/schema.js";
import {valuationSchema} from "./valuation/schema.js";

/** What the released format of a scenario holds for the back office, beside what the investor asks. */
const backOfficeFields = {
  /** The day and the sum of the worked example of an order's life. It changes no figure of the scenario. */
  journey: record({date, amounts: record({RUB: payment, USD: payment}).partial()})
    .partial()
    .optional(),
  valuation: valuationSchema.optional(),
  cases: casesSchema.optional(),
  book: bookSchema.optional(),
  portfolio: portfolioSchema.optional(),
};

// The JSON Schema and the message for a misspelt field list the fields in this order.
const {securities, ...leading} = scenarioFields;
const {journey, ...trailing} = backOfficeFields;
export const wholeScenarioSchema = record({...leading, journey, securities, ...trailing}).check(scenarioRule);

/** A validated scenario, with its defaults filled in. It is still plain JSON. */
export type WholeScenario = z.output<typeof wholeScenarioSchema>;
/** A scenario as it may be written. */
export type ScenarioInput = z.input<typeof wholeScenarioSchema>;

/** Validates plain JSON, or throws an `InputError` that names each field at fault. */
export function parseWholeScenario(input: unknown): WholeScenario {
  checkLengths(input);
  return validate(wholeScenarioSchema, input);
}

/** The scenario with only what the investor asks. */
export const withoutBackOffice = (scenario: WholeScenario): Scenario =>
  Object.fromEntries(Object.entries(scenario).filter(([field]) => !Object.hasOwn(backOfficeFields, field))) as Scenario;
