import {planOrders} from "fundcost";
import type {Studied} from "./studied.js";

export interface Investor {
  readonly amount: string;
  readonly years: number;
  readonly channel: string;
}

/** The baseline and the variants as this investor meets them. A fund that lacks the channel serves through its first. */
export function investorIn({baseline, variants, clients}: Studied, {amount, years, channel}: Investor) {
  const {start, currency, marketPercent, usdRub} = clients;
  const funds = [baseline, ...variants.map(({fund}) => fund)].map((fund) => ({
    ...fund,
    channels: [...fund.channels].sort((a, b) => Number(b.id === channel) - Number(a.id === channel)),
  }));
  const scenario = {
    version: 1,
    currency,
    investor: {qualified: true},
    orders: planOrders({start, amount, topUp: "0", months: 12 * years}),
    market: {kind: "growth", percent: marketPercent},
    usdRub: {kind: "growth", start: usdRub, percent: "0"},
    holdings: [{fund: baseline, channel: baseline.channels[0]?.id}],
  };
  return {scenario, funds};
}
