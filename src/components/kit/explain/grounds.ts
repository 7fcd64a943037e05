import type {Fund, Scenario} from "fundcost";
import {money, percent} from "../../../i18n/format.js";
import {planDetails} from "../../../i18n/plan-details.js";

function dollarRate({usdRub}: Scenario): string {
  if (usdRub?.kind !== "growth") return planDetails.inDollarsPath();
  const rate = money(usdRub.start, "RUB");
  return Number(usdRub.percent)
    ? planDetails.inDollarsGrowing({rate, percent: percent(usdRub.percent)})
    : planDetails.inDollars({rate});
}

/** The exchange rate on which a dollar fund's figures in roubles rest. */
export const dollarNote = ({currency}: Fund, scenario: Scenario): string | undefined =>
  currency === "USD" && scenario.currency === "RUB" ? dollarRate(scenario) : undefined;
