import {ifSold} from "fundcost";
import {account} from "../../../i18n/account.js";
import {compare} from "../../../i18n/compare.js";
import {date, money} from "../../../i18n/format.js";
import {notebook} from "../../../i18n/notebook.js";
import {settings} from "../../../i18n/settings.js";
import {isPartInView} from "../../document/open.js";
import {plan} from "../../document/plan.js";
import {edit, editHolding} from "../../document/scenario.js";
import {type Column, channelOptions} from "../../kit/columns.js";
import type {Outcome} from "../../kit/explain/outcome.js";
import {SelectedFigures} from "../../kit/explain/selected-figures.js";
import {Check, Select} from "../../kit/ui/choices.js";
import {FundPicker} from "../../kit/ui/fund-picker.js";
import {Answer} from "../../kit/ui/layout.js";
import {Rich} from "../../kit/ui/rich.js";
import {sheets} from "./messages/sheets.js";

/** What the plan comes to in one fund. Compare's two figures are in the sentence, unless they count something else. */
export function PlanAnswer({outcome, note}: {outcome: Outcome; note: string}) {
  const {result, currency} = outcome;
  const sold = result.end ? ifSold(result) : undefined;
  const isSame = sold && !result.lots.length && !result.real && Number(sold.back) === Number(result.received);
  const costs = isSame && (
    <span data-figure="costs" data-value={sold.cost}>
      {money(sold.cost, currency)}
    </span>
  );
  return (
    <>
      <Answer note={note}>
        <span {...(isSame && {"data-figure": "receive", "data-value": sold.back})}>
          <Sentence {...outcome} />
        </span>{" "}
        {costs && <Rich text={sheets.costs} values={{costs}} />}
      </Answer>
      {!isSame && <SelectedFigures {...outcome} />}
    </>
  );
}

function Sentence({column, result, currency}: Outcome) {
  const amount = (value: string) => money(value, currency);
  if (!result.deals.length) return <>{compare.answerEmpty()}</>;
  if (!result.end) return <>{notebook.nothing({fund: column.name})}</>;
  const sold = Number(result.received) > 0;
  const hasExit = Number(result.costs.exit) !== 0;
  // "Receive" is kept for the total, which counts the units that are left as sold.
  const [withExit, withoutExit] = result.lots.length
    ? [notebook.answerPart, notebook.answerPartNoExit]
    : [notebook.answer, notebook.answerNoExit];
  const answer = hasExit ? withExit : withoutExit;
  const taxed = hasExit ? notebook.andTax : notebook.afterTax;
  const tax = Number(result.costs.tax) ? taxed({tax: amount(result.costs.tax)}) : notebook.andNoTax();
  const values = {
    fund: column.name,
    paid: amount(result.paid),
    received: amount(result.received),
    exit: amount(result.costs.exit),
  };
  return (
    <>
      <Rich text={sold ? answer : notebook.answerHeld} values={values} />
      {sold && (plan.value.tax === "auto" ? tax : notebook.beforeTax())}
      {result.lots.length > 0 && (
        <Rich
          text={notebook.held}
          values={{date: date(result.end), value: amount(result.value), ifSold: amount(result.valueIfSold)}}
        />
      )}
    </>
  );
}

/** Units that are valued before the last published price may well be a real account's. */
export function LatestPrice({column, result}: Outcome) {
  const last = column.holding.prices?.points.at(-1)?.[0];
  const {account: present, end} = plan.value;
  if (present !== undefined || end || !last || !result.lots.length || last <= (result.end ?? last)) return null;
  return (
    <p class="notice screen-only">
      {account.laterPrices({date: date(last)})}{" "}
      <button type="button" onClick={() => edit({account: column.index})}>
        {account.isMine()}
      </button>
    </p>
  );
}

/** Which fund the details are about, and how it is held. */
export function FundChoice({index, holding, fund}: Column) {
  return (
    <div class="fields plan screen-only">
      <FundPicker holdings={plan.value.holdings} index={index} />
      <Select
        label={settings.channel()}
        options={channelOptions(fund)}
        value={holding.channel}
        onChange={(channel) => editHolding(index, {channel})}
      />
      {!isPartInView.value && (
        <div class="checks">
          <Check
            label={account.isMine()}
            value={plan.value.account === index}
            onChange={(on) => edit({account: on ? index : undefined})}
          />
        </div>
      )}
    </div>
  );
}
