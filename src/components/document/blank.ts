import {defaultRates, funds, planOrders} from "fundcost";
import {type Notebook, parsePlainNotebook} from "fundcost/notebook";
import {today} from "../../i18n/format.js";

export const STARTING_MARKET = {kind: "growth", percent: "10"} as const;

export const defaultPlan = () => ({start: today(), amount: "300000", topUp: "10000", months: 60, fromStart: true});

/** The place of the Russian rouble fund with the latest rules among those that anyone may hold. */
function startingFund(): number | undefined {
  const [latest] = funds
    .filter(({currency, calendar, access}) => currency === "RUB" && calendar === "RU" && !access.qualifiedOnly)
    .sort((a, b) => Number(b.edition ?? 0) - Number(a.edition ?? 0));
  return latest && funds.indexOf(latest);
}

/** What a new document holds: an ordinary investor's plan in all the built-in funds. */
export const blankNotebook = (): Notebook => ({
  ...parsePlainNotebook({
    version: 1,
    currency: "RUB",
    orders: planOrders(defaultPlan()),
    market: STARTING_MARKET,
    usdRub: {kind: "growth", start: defaultRates.usdRub.value, percent: "0"},
    tax: "auto",
    fees: "typical",
    deposit: {percent: defaultRates.deposit.percent},
    holdings: funds.map(({id, channels}) => ({fund: id, channel: channels[0]?.id})),
  }),
  shown: startingFund(),
});
