import {computed} from "@preact/signals";
import {keptWith} from "fundcost/mine";
import {blankNotebook, STARTING_MARKET} from "../../document/blank.js";
import {mine} from "../../document/mine.js";
import {notebook} from "../../document/open.js";
import {broker, plan} from "../../document/plan.js";
import type {Shared} from "../../panels/sharing/parts.js";

/** What the user's own funds take from the plan. They are looked at only in a steady market. */
export const mineSettings = computed(() => {
  const {investor, fees, processing, market, usdRub = blankNotebook().scenario.usdRub} = plan.value;
  return {
    investor,
    fees,
    processing,
    usdRub,
    market: market?.kind === "growth" && !market.typed ? market : STARTING_MARKET,
  };
});

/** The user's own funds, with the settings that their figures rest on and none of the plan's sums. No other link has them. */
export function mineShared(): Shared {
  const {settled, kinds} = notebook.value;
  const scenario = {...blankNotebook().scenario, ...mineSettings.value};
  if (!mine.value.accounts.length) return {};
  return {parts: {...keptWith({scenario}, mine.value), settled, kinds, broker: broker.value}};
}
