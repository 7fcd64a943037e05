import * as z from "zod";
import {validate} from "../basics/validate.js";
import {fundSchema} from "../funds/schema.js";
import {portfolioSchema} from "../portfolio/schema.js";
import {wholeScenarioSchema} from "./whole-scenario.js";

const SCHEMAS = {fund: fundSchema, scenario: wholeScenarioSchema, portfolio: portfolioSchema};

/** A format's JSON Schema, made from its validator. It has the shape; ranges of decimals and the order of tiers are checked only by the validator. */
export function jsonSchema(format: "fund" | "scenario" | "portfolio"): object {
  validate(z.enum(["fund", "scenario", "portfolio"]), format, "format");
  const schema = z.toJSONSchema(SCHEMAS[format], {io: "input", reused: "ref"});
  return {title: `Fundcost ${format}, version 1`, ...schema};
}
