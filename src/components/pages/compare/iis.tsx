import {roundMoney} from "../../../i18n/format.js";
import type {Outcome} from "../../kit/explain/outcome.js";
import {closingOf, netOf, refundsText} from "../../kit/explain/refunds.js";
import {Rich} from "../../kit/ui/rich.js";
import {words} from "../../panels/iis/messages.js";
import type {Rival} from "./standings.js";

/** Under what a fund's row says that you receive. */
export const Refunds = ({result}: Outcome) => <small class="refunds">{refundsText(result)}</small>;

/** Among the facts of a fund that cannot be on an ИИС. */
export function Barred({result}: Outcome) {
  const warning = result.warnings.find((one) => one.code === "not-on-iis");
  return warning ? <span class="badge">{words[warning.reason]()}</span> : null;
}

/** The headline's sentence on the refunds, or on the penalty, if it holds for every fund that it speaks of. */
export function RefundsAdd({funds}: {funds: readonly Rival[]}) {
  const nets = funds.map(({outcome}) => Number(netOf(outcome && closingOf(outcome.result))));
  const isPenalty = nets.every((net) => net < 0);
  if (!isPenalty && nets.some((net) => net <= 0)) return null;
  const [one, some] = isPenalty
    ? [words.penaltyTakes, words.penaltyTakesSome]
    : [words.refundsAdd, words.refundsAddSome];
  const sizes = nets.map(Math.abs);
  const [least, most] = [roundMoney(Math.min(...sizes), "RUB"), roundMoney(Math.max(...sizes), "RUB")];
  return (
    <>
      {" "}
      <Rich text={least === most ? one : some} values={{least, most}} />
    </>
  );
}
