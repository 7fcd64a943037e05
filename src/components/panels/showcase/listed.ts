import type {Fund, Holding} from "fundcost";
import type {CatalogueFund} from "fundcost/catalogue";
import {assetKinds, catalogue, fundTypes} from "../../../i18n/catalogue.js";
import {local} from "../../../i18n/language.js";
import type {Objection} from "../../document/attempt.js";
import {STARTING_MARKET} from "../../document/blank.js";
import {plan} from "../../document/plan.js";
import {edit, scenario} from "../../document/scenario.js";

export const shortName = ({fund, draft, name}: CatalogueFund): string => {
  const known = fund ?? draft;
  return known ? local(known.shortName) : (/[«"](.+)[»"]/.exec(name)?.[1] ?? name);
};

export const factsOf = ({manager, type, assets, paysOut}: CatalogueFund): string =>
  [manager, fundTypes[type](), assets !== "unknown" && assetKinds[assets](), paysOut && catalogue.paysOut()]
    .filter(Boolean)
    .join(" · ");

export const placeInCompare = (fund: Fund | null): number =>
  plan.value.holdings.findIndex((holding) => typeof holding.fund !== "string" && holding.fund.id === fund?.id);

/** Adds a holding to the plan and selects it. */
export function addHolding(holding: Holding): Objection {
  const {holdings, market = STARTING_MARKET} = scenario.peek();
  return edit({holdings: [...holdings, holding], market}, {shown: holdings.length});
}
