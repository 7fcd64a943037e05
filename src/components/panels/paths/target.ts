import type {MarketPath, RatePath, Scenario} from "fundcost";
import type {Objection} from "../../document/attempt.js";
import {edit, editHolding} from "../../document/scenario.js";
import type {Target} from "../import/receive.js";
import type {Path} from "./presets.js";

export function pathOf({market, usdRub, holdings}: Scenario, target: Target): Path | undefined {
  if (target === "all") return market;
  return target === "usdRub" ? usdRub : (holdings[target]?.prices ?? holdings[target]?.market);
}

/** Sets a market or rate. `edit` validates that the path suits its target. */
export function setPath(target: Target, path: Path | undefined): Objection {
  if (target === "usdRub") return edit({usdRub: path as RatePath | undefined});
  const market = path as MarketPath | undefined;
  return target === "all" ? edit({market}) : editHolding(target, {market, prices: undefined});
}
