import {getFund} from "../../funds/built-in.js";
import type {Scenario} from "../../scenario/schema.js";
import {parseScenario} from "../../scenario/schema.js";
import {type Entry, EXACT, SCENARIO_FIELDS} from "./fields.js";

function covers(entry: Entry | undefined, value: unknown): boolean {
  if (value === undefined) return true;
  if (typeof entry !== "object") return entry !== undefined && entry !== EXACT;
  if (Array.isArray(value)) return value.every((item) => covers(entry, item));
  if (typeof value !== "object" || value === null) return covers(entry[String(value)], value);
  return Object.entries(value).every(([field, inner]) => covers(entry[field], inner));
}

/** The scenario with its built-in funds spelt out, as they may use a rule that the float ledger lacks. */
export const withDefinitions = (scenario: Scenario): Scenario => ({
  ...scenario,
  holdings: scenario.holdings.map((holding) => ({...holding, fund: getFund(holding.fund)})),
});

/** On an ИИС, whether a sale of a part is allowed turns on whether it empties the account. The exact ledger decides that. */
const sellsOnlyAll = ({orders}: Scenario): boolean =>
  orders.every((order) => order.type !== "sell" || (order.units === "all" && !order.every));

/** Whether the float ledger knows every rule that a validated scenario calls on. */
export const floatsCover = (scenario: Scenario): boolean =>
  covers(SCENARIO_FIELDS, withDefinitions(scenario)) && (!scenario.iis || sellsOnlyAll(scenario));

/** Whether the analyses run this scenario on the fast float ledger. Any other takes seconds on the exact one. */
export const isAccelerated = (input: unknown): boolean => floatsCover(parseScenario(input));
