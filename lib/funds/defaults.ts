import rates from "../../data/defaults/rates.json";
import type {LocalText} from "../basics/fields.js";

type Dated<Figure extends string> = Readonly<Record<Figure | "asOf", string> & {source: LocalText}>;

/** The rates that a new plan starts with. Each is a dated fact with its source. */
export const defaultRates: Readonly<{
  deposit: Dated<"percent">;
  inflation: Dated<"percent">;
  usdRub: Dated<"value">;
  broker: Dated<"percent" | "spread">;
  expenses: Dated<"percent">;
}> = rates;
