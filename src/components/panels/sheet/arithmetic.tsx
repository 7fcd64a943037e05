import type {AfterDeal, DoneDeal} from "fundcost";
import {auto, date, number} from "../../../i18n/format.js";
import {notebook} from "../../../i18n/notebook.js";
import {dealNotes, refusalText} from "../../../i18n/outcomes.js";
import {plans} from "../../../i18n/plans.js";
import {Citing} from "../../kit/explain/clause.js";
import {extrasOf} from "../../kit/explain/extras.js";
import {Steps} from "../../kit/explain/steps.js";
import {Rich} from "../../kit/ui/rich.js";
import {type ComputedColumn, type ComputedField, rawValue, refusedIn} from "./columns.js";
import {afterOf, type Computed, dealsOf, type Line} from "./lines.js";
import {sheet} from "./messages.js";

const MOST_PARTS = 6;

function added(parts: readonly string[]): string {
  const texts = parts.map((part) => auto(part));
  return (texts.length > MOST_PARTS ? [...texts.slice(0, 3), "…", texts.at(-1)] : texts).join(" + ");
}

const Sum: typeof Rich = (props) => (
  <p>
    <Rich {...props} />
  </p>
);

function Standing({figure, after}: {figure: "value" | "cost"; after: AfterDeal}) {
  const {value, received, withNoFees, parts, valueSteps} = after;
  const result = number(after[figure]);
  if (figure === "cost") {
    const values = {twin: number(withNoFees), received: number(received), value: number(value), result};
    return <Sum text={sheet.costSoFar} values={values} />;
  }
  if (!parts.length) return <Sum text={sheet.nothingHeld} values={{result}} />;
  return (
    <>
      <Steps steps={valueSteps} />
      {(parts.length > 1 || !valueSteps.length) && <Sum text={sheet.valueParts} values={{parts: added(parts), result}} />}
    </>
  );
}

/** The steps of one of a deal's own figures. The day of a payment comes before its sum. */
function OwnSteps({deal, figure}: {deal: DoneDeal; figure: Exclude<ComputedField, "value" | "cost" | "charges" | "balance">}) {
  const of = (name: string) => deal.steps.filter((step) => step.figure === name);
  const steps = [...(figure === "cash" ? of("paidDate") : []), ...of(figure)];
  const result = auto(deal[figure] ?? "");
  const discounts = steps.filter(({operation}) => operation.startsWith("discount")).map((step) => step.result);
  const isSummed = discounts.length > 1 && steps.at(-1)?.operation.startsWith("discount");
  const isFree = figure === "charge" && !Number(deal.charge) && steps.at(-1)?.result !== deal.charge;
  if (!steps.length && !isFree) return <p class="note">{notebook.noFigure()}</p>;
  return (
    <>
      <Steps steps={steps} />
      {isSummed && <Sum text={sheet.together} values={{parts: added(discounts), result}} />}
      {isFree && <Sum text={sheet.noCharge} values={{result}} />}
    </>
  );
}

interface Props {
  computed: Computed;
  line: Line;
  column: Pick<ComputedColumn, "figure" | "outcome">;
}

function Figure({computed, line, column}: Props) {
  const {figure, outcome} = column;
  const deals = dealsOf(computed, line, outcome);
  const done = deals.filter((deal) => deal.status === "done");
  const after = afterOf(computed, line, outcome).filter((one) => one !== undefined);
  const [deal, last, value] = [done.at(-1), after.at(-1), rawValue(computed, line, column)];
  if (figure === "balance" && value) return <Sum text={notebook.balanceAfter} values={{result: number(value)}} />;
  if (!deal || figure === "balance") return null;
  if (figure === "value" || figure === "cost") {
    if (!last) return null;
    const isNominal = computed.outcomes[outcome]?.result.real;
    const notes = [deals.length > 1 && sheet.afterLast(), sheet.asOf({date: date(last.date)}), isNominal && plans.nominal()];
    return (
      <>
        <Standing figure={figure} after={last} />
        <p class="note">{notes.filter(Boolean).join(" ")}</p>
      </>
    );
  }
  if (deals.length > 1) {
    const parts = figure === "charges" ? after.map(({charge}) => charge) : done.map((one) => one[figure] ?? "0.00");
    const values = {count: number(done.length), parts: added(parts), result: auto(value ?? "")};
    return value ? <Sum text={sheet.sumOfDeals} values={values} /> : null;
  }
  return (
    <>
      <OwnSteps deal={deal} figure={figure === "charges" ? "charge" : figure} />
      {figure === "charges" && last && last.chargeSteps.length > 0 && <Steps steps={last.chargeSteps} />}
    </>
  );
}

/** A computed cell's arithmetic, which ends in the cell's figure, or the reason why it has none. */
export function Arithmetic(props: Props) {
  const {computed, line, column} = props;
  const outcome = computed.outcomes[column.outcome];
  const [deal, another] = dealsOf(computed, line, column.outcome);
  const [refused] = refusedIn(computed, line, column.outcome);
  if (!outcome || !deal) return <p class="note">{notebook.idle()}</p>;
  const notes = another
    ? [sheet.seeEach()]
    : deal.status === "done"
      ? [...deal.notes.map((note) => dealNotes[note]()), ...extrasOf(deal, outcome.currency)]
      : [];
  return (
    <>
      {refused && (
        <p>
          <strong>
            <Citing text={refusalText(refused, outcome.column.fund, outcome.currency)} />
          </strong>
        </p>
      )}
      {refused?.steps && <Steps steps={refused.steps} />}
      {deal.status === "noted" && <Steps steps={deal.steps} />}
      <Figure {...props} />
      {notes.map((note) => (
        <p key={note} class="note">
          {note}
        </p>
      ))}
    </>
  );
}
