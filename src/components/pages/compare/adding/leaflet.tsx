import type {Fund} from "fundcost";
import type {Objection} from "../../../document/attempt.js";
import {keepFund} from "../../../document/own-funds.js";
import {select} from "../../../document/plan.js";
import {scenario} from "../../../document/scenario.js";
import {LeafletDialog, type LeafletProps} from "../../../panels/adding/leaflet.js";

const take = (fund: Fund): Objection => keepFund(fund) ?? void select(scenario.peek().holdings.length - 1);

export default function Leaflet(props: LeafletProps) {
  return <LeafletDialog {...props} take={take} />;
}
