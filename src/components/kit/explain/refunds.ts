import type {HoldingResult, IisFigures} from "fundcost";
import {roundMoney} from "../../../i18n/format.js";
import {iisWords} from "../../../i18n/iis.js";

/** An ИИС's figures once it is closed, as every plan's figures suppose. */
export const closingOf = ({iis}: HoldingResult): IisFigures | undefined => iis?.ifClosed ?? iis;

/** What the refunds add to what is received, after any repayment and penalty. It is in today's money if that is on. */
export const netOf = (iis: IisFigures | undefined): string => iis?.realNet ?? iis?.net ?? "0";

/** The part of what is received that does not come from the fund, in a few words. It is empty if there is none. */
export function refundsText(result: HoldingResult): string {
  const closing = closingOf(result);
  const net = Number(netOf(closing));
  if (!closing || !net) return "";
  return (net > 0 ? iisWords.withRefunds : iisWords.lessPenalty)({amount: roundMoney(Math.abs(net), "RUB")});
}

/** The sums that pass between the investor and the tax office, in the money of their own days. */
export function refundFlows({refunds, closed, repaid, penalty}: IisFigures) {
  const owed = (name: string, amount: string) =>
    closed && Number(amount) ? [{date: closed, name, amount: `-${amount}`}] : [];
  return [
    ...refunds.map(({year, date, amount}) => ({date, name: iisWords.refundFor({year: String(year)}), amount})),
    ...owed(iisWords.repaid(), repaid),
    ...owed(iisWords.penalty(), penalty),
  ];
}
