import {compare, ownAccount} from "../../../i18n/compare.js";
import {date, roundMoney} from "../../../i18n/format.js";
import {Rich} from "../../kit/ui/rich.js";
import type {Contest, Rival} from "./standings.js";

export const ownOf = ({rivals, scenario: {account}}: Contest): Rival | undefined =>
  rivals.find(({outcome}) => outcome?.result.end && outcome.column.index === account);

const isModelled = ({outcome}: Rival) => outcome?.result.prices === "modelled";

export const pricesOf = ({outcome}: Rival): string => (outcome ? compare[outcome.result.prices]() : "");

/** The holder's own result, and the best that the same payments would have come to elsewhere. */
export function AccountSentence({contest, own}: {contest: Contest; own: Rival}) {
  const sum = (value: string) => roundMoney(value, contest.scenario.currency);
  const others = contest.rivals.filter((rival) => rival !== own && rival.outcome && rival.rank);
  const [best] = others.sort((a, b) => Number(b.back) - Number(a.back));
  return (
    <>
      <Rich text={ownAccount.own} values={{paid: sum(own.paid), fund: own.outcome?.column.name, back: sum(own.back)}} />
      {best && (
        <Rich
          text={ownAccount.elsewhere}
          values={{fund: best.outcome?.column.name, back: sum(best.back), prices: pricesOf(best)}}
        />
      )}
    </>
  );
}

export function accountNote({rivals}: Contest, own: Rival): string {
  const asOf = ownAccount.asOf({date: date(own.outcome?.result.end ?? "")});
  return !isModelled(own) && rivals.some(isModelled) ? `${asOf} ${ownAccount.unlike()}` : asOf;
}
