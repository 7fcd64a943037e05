import definitions from "../../data/funds/definition.js";
import {fail, quoted} from "../basics/problems.js";
import {type Fund, parseFund} from "./schema.js";

function frozen<T>(value: T): T {
  if (typeof value === "object" && value !== null) for (const part of Object.values(Object.freeze(value))) frozen(part);
  return value;
}

/** The built-in funds. They are frozen: `structuredClone` one to change it. */
export const funds: readonly Fund[] = frozen(Object.values(definitions).map(parseFund));

/** The definition for a holding's `fund`, which is an id or already a definition. */
export function getFund(fund: string | Fund): Fund {
  if (fund && typeof fund === "object") return fund;
  return (
    funds.find(({id}) => id === fund) ??
    fail("fund", "not-one-of", {value: quoted(fund), known: funds.map(({id}) => id).join(", ")})
  );
}
