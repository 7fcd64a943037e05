import type {Fund, Scenario} from "fundcost";
import {money, percent} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {planDetails} from "../../../i18n/plan-details.js";
import type {Column} from "../columns.js";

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

/** What a fund's figure rests on, beyond its rules. */
export const groundsOf = ({fund}: Column, scenario: Scenario): string =>
  [dollarNote(fund, scenario), fund.caveat && local(fund.caveat)].filter(Boolean).join(" ");
