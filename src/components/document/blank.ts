import {funds, planOrders} from "fundcost";
import {type Notebook, parseNotebook} from "fundcost/notebook";
import {today} from "../../i18n/format.js";

export const defaultPlan = () => ({start: today(), amount: "300000", topUp: "10000", months: 60});

/** What a new document holds: a scenario that all the built-in funds accept. */
export const blankNotebook = (): Notebook =>
  parseNotebook({
    version: 1,
    currency: "RUB",
    investor: {qualified: true},
    orders: planOrders(defaultPlan()),
    market: {kind: "growth", percent: "10"},
    usdRub: {kind: "growth", start: "90", percent: "0"},
    holdings: funds.map(({id, channels}) => ({fund: id, channel: channels[0]?.id})),
  });
