import type {Currency, Fund} from "fundcost";
import {ordinaryHolding, type PlacedAlike} from "fundcost/catalogue";
import {useState} from "preact/hooks";
import {date, rate, roundMoney} from "../../../i18n/format.js";
import {pageUrl} from "../../document/address.js";
import type {Objection} from "../../document/attempt.js";
import {isSame} from "../../document/patch.js";
import {broker, plan, select} from "../../document/plan.js";
import {Rich} from "../../kit/ui/rich.js";
import {leaveFor} from "../../panels/import/receive.js";
import {addHolding} from "../../panels/showcase/listed.js";
import {words} from "./messages.js";

/** The answer. Its figures are marked as Compare's are, unless they are for a plan that has since changed. */
export function CostSentence({placed, currency, isFresh}: {placed: PlacedAlike; currency: Currency; isFresh: boolean}) {
  const {cost, moneyBack, yearlyCost, unread, unranked} = placed;
  if (unranked?.code === "refused") return <>{words.refused()}</>;
  if (unranked?.code === "ran-out") return <>{words.ranOut({date: date(unranked.date)})}</>;
  if (unread) {
    const values = {least: roundMoney(unread.least.cost, currency), most: roundMoney(cost, currency)};
    return <Rich text={words.answerRange} values={values} />;
  }
  const figure = (name: string, value: string) => (
    <strong {...(isFresh && {"data-figure": name, "data-value": value})}>{roundMoney(value, currency)}</strong>
  );
  const values = {cost: figure("costs", cost), back: figure("receive", moneyBack), yearly: rate(yearlyCost)};
  return <Rich text={yearlyCost === null ? words.answerPlain : words.answer} values={values} />;
}

/** Opens Compare with this fund selected, on the terms that this page costs it on. */
export function ToCompare({fund}: {fund: Fund}) {
  const [objection, setObjection] = useState<Objection>();
  const holding = ordinaryHolding(fund, broker.value);
  const place = plan.value.holdings.findIndex((one) => isSame(one, holding));
  const open = () => {
    const fault = place < 0 ? addHolding(holding) : void select(place);
    setObjection(fault);
    if (!fault) leaveFor(pageUrl("index"));
  };
  return (
    <>
      <button type="button" class="primary screen-only" onClick={open}>
        {place < 0 ? words.add() : words.open()}
      </button>
      {objection && (
        <span class="fault" role="alert">
          {objection}
        </span>
      )}
    </>
  );
}
