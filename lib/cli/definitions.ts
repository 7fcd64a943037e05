import {jsonSchema, parseFund, simulate} from "../index.js";
import {note, UsageError} from "./io.js";
import {computeFile} from "./run.js";

/** Validates a fund's definition, or a scenario. Rates above the law's caps are warnings. */
export async function checkText(file: unknown): Promise<string> {
  if (typeof file === "object" && file !== null && ["orders", "holdings", "scenario"].some((key) => key in file)) {
    simulate(computeFile(file).scenario);
    return "The scenario is valid.";
  }
  const fund = parseFund(file);
  // Loaded here, as it would slow every other command's start.
  const {legalWarnings} = await import("../design/index.js");
  for (const {field, percent, allowed, law, article} of legalWarnings(fund))
    note(`warning: ${field}: ${percent}% is above the legal ${allowed}% (${law}, art. ${article})`);
  return `The fund ${fund.id} is valid.`;
}

export function schemaText(format: string): string {
  if (format !== "fund" && format !== "scenario")
    throw new UsageError(`schema: "${format}" is not one of fund, scenario`);
  return JSON.stringify(jsonSchema(format), null, 2);
}
