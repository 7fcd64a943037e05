import type {IisFigures, Step} from "fundcost";
import type {IisBenefit} from "fundcost/analysis";
import {common} from "../../../i18n/common.js";
import {explain} from "../../../i18n/explain.js";
import {date, money} from "../../../i18n/format.js";
import {iisWords} from "../../../i18n/iis.js";
import {planDetails} from "../../../i18n/plan-details.js";
import {plans} from "../../../i18n/plans.js";
import {taxSources} from "../../../i18n/steps.js";
import {Assumption} from "../../kit/explain/clause.js";
import {refundFlows} from "../../kit/explain/refunds.js";
import {Steps} from "../../kit/explain/steps.js";
import {Rich} from "../../kit/ui/rich.js";
import {Table} from "../../kit/ui/table.js";
import {words} from "./messages.js";

interface Props {
  benefit: IisBenefit;
  /** The account as the plan closes it. */
  closing: IisFigures;
}

const sum = (value: string) => money(value, "RUB");
const stepsOf = ({steps}: IisFigures, ...figures: Step["figure"][]) =>
  steps.filter(({figure}) => figures.includes(figure));

function Adds({benefit: {onIis, ordinary, adds, refunds, taxSaved}, closing}: Props) {
  const rows = [
    [iisWords.net(), sum(refunds)],
    [words.taxSaved(), sum(taxSaved)],
    [common.total(), sum(adds)],
  ];
  const amount = closing.realNet ? `${common.amount()}, ${plans.inTodays()}` : common.amount();
  return (
    <>
      <p class="arithmetic">
        <Rich text={words.addsHow} values={{onIis: sum(onIis), ordinary: sum(ordinary), adds: sum(adds)}} />
      </p>
      <Table label={words.adds()} head={[explain.line(), amount]} rows={rows} total />
      <p>
        {words.reliefHow()} <span class="clause">{taxSources.code({article: "219.1"})}</span>
      </p>
      <h3>{words.taxHow()}</h3>
      <Steps steps={stepsOf(closing, "tax")} />
      <Assumption>{words.manager()}</Assumption>
    </>
  );
}

function Refunds({closing}: Props) {
  if (!closing.refunds.length)
    return (
      <p>
        {words.noRefunds()} <span class="clause">{taxSources.code({article: "219.2"})}</span>
      </p>
    );
  const rows = [
    ...refundFlows(closing).map((flow) => [flow.name, date(flow.date), sum(flow.amount)]),
    [common.total(), "", sum(closing.net)],
    ...(closing.realNet ? [[`${common.total()}, ${plans.inTodays()}`, "", sum(closing.realNet)]] : []),
  ];
  return (
    <>
      <Table label={iisWords.refunds()} head={[explain.line(), common.date(), common.amount()]} rows={rows} total />
      <Steps steps={stepsOf(closing, "refund", "repaid", "penalty")} />
    </>
  );
}

const Free = ({closing}: Props) => <Steps steps={stepsOf(closing, "matures")} />;

function Early({benefit: {early}}: Props) {
  if (!early) return null;
  const {closed, repaid, penalty, tax, total} = early;
  const values = {date: date(closed), repaid: sum(repaid), penalty: sum(penalty), tax: sum(tax), total: sum(total)};
  return (
    <>
      <p class="arithmetic">
        <Rich text={words.earlyHow} values={values} />
      </p>
      <Steps steps={stepsOf(early, "tax", "repaid", "penalty")} />
      <p class="note">
        {words.earlyNote()} {early.realNet && planDetails.nominal()}
      </p>
    </>
  );
}

export const ARITHMETIC = {adds: Adds, refunds: Refunds, free: Free, early: Early};
