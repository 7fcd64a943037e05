import {jsonSchema, parseFund, simulate} from "../index.js";
import {simulatePortfolio} from "../portfolio/index.js";
import {note, UsageError} from "./io.js";
import {isPortfolio} from "./portfolio.js";
import {computeFile} from "./run.js";

/** Validates a fund's definition, a scenario or a portfolio. Rates above the law's caps are warnings. */
export async function checkText(file: unknown): Promise<string> {
  if (isPortfolio(file)) {
    simulatePortfolio(file);
    return "The portfolio is valid.";
  }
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
  if (format !== "fund" && format !== "scenario" && format !== "portfolio")
    throw new UsageError(`schema: "${format}" is not one of fund, scenario, portfolio`);
  return JSON.stringify(jsonSchema(format), null, 2);
}
