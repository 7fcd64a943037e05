import {defaultRates, funds, planOrders} from "fundcost";
import {type Notebook, parsePlainNotebook} from "fundcost/notebook";
import {today} from "../../i18n/format.js";

export const STARTING_MARKET = {kind: "growth", percent: "10"} as const;

export const defaultPlan = () => ({start: today(), amount: "300000", topUp: "10000", months: 60, fromStart: true});

/** What a new document holds: an ordinary investor's plan in all the built-in funds. */
export const blankNotebook = (): Notebook =>
  parsePlainNotebook({
    version: 1,
    currency: "RUB",
    orders: planOrders(defaultPlan()),
    market: STARTING_MARKET,
    usdRub: {kind: "growth", start: defaultRates.usdRub.value, percent: "0"},
    tax: "auto",
    fees: "typical",
    deposit: {percent: defaultRates.deposit.percent},
    holdings: funds.map(({id, channels}) => ({fund: id, channel: channels[0]?.id})),
  });
