import {type Fund, getFund} from "fundcost";
import type {Objection} from "../../document/attempt.js";
import {select} from "../../document/plan.js";
import {edit, scenario} from "../../document/scenario.js";

/** Shows a fund, adding it to the document if need be. */
export function showFund({id, channels}: Fund): Objection {
  const {holdings} = scenario.peek();
  const place = holdings.findIndex(({fund}) => getFund(fund).id === id);
  if (place >= 0) return void select(place);
  return edit({holdings: [...holdings, {fund: id, channel: channels[0]?.id ?? ""}]}, {shown: holdings.length});
}
