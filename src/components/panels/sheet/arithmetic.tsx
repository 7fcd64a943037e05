import type {AfterDeal, DoneDeal, IisFigure, Step} from "fundcost";
import {auto, date, number} from "../../../i18n/format.js";
import {notebook} from "../../../i18n/notebook.js";
import {dealNotes, refusalText} from "../../../i18n/outcomes.js";
import {planDetails} from "../../../i18n/plan-details.js";
import {operations} from "../../../i18n/steps.js";
import {Citing} from "../../kit/explain/clause.js";
import {extrasOf} from "../../kit/explain/extras.js";
import {Steps} from "../../kit/explain/steps.js";
import {sumOf} from "../../kit/sum.js";
import {Rich} from "../../kit/ui/rich.js";
import {type ComputedColumn, rawValue, refusedIn} from "./columns.js";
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
      {(parts.length > 1 || !valueSteps.length) && (
        <Sum text={sheet.valueParts} values={{parts: added(parts), result}} />
      )}
    </>
  );
}

type DealFigure = Exclude<Step["figure"], "paidDate" | IisFigure>;

/** The day of a payment comes before its sum. The price with a premium is a step towards the units, not the NAV per unit. */
function stepsOf({steps}: DoneDeal, figure: DealFigure): Step[] {
  const figureOf = (step: Step) => (step.operation === "rounded-dealing-price" ? "units" : step.figure);
  const of = (name: Step["figure"]) => steps.filter((step) => figureOf(step) === name);
  return [...(figure === "cash" ? of("paidDate") : []), ...of(figure)];
}

/** From the exit discount of each tier to the deal's, which the fund's rounding may move by a kopeck. */
function Discounts({deal, parts}: {deal: DoneDeal; parts: readonly string[]}) {
  const total = sumOf(parts);
  return (
    <>
      {parts.length > 1 && <Sum text={sheet.together} values={{parts: added(parts), result: auto(total)}} />}
      {total !== deal.charge && <Sum text={sheet.afterRounding} values={{result: auto(deal.charge)}} />}
    </>
  );
}

function OwnSteps({deal, figure}: {deal: DoneDeal; figure: DealFigure}) {
  const [steps, value] = [stepsOf(deal, figure), deal[figure]];
  if (value === undefined) return <p class="note">{notebook.noFigure()}</p>;
  const last = steps.at(-1);
  const discounts = steps.filter(({operation}) => operation.startsWith("discount"));
  const isFree = (figure === "charge" || figure === "tax") && !Number(value);
  const values = {result: auto(value)};
  return (
    <>
      <Steps steps={steps} />
      {last && discounts.includes(last) ? (
        <Discounts deal={deal} parts={discounts.map(({result}) => result)} />
      ) : isFree ? (
        !(last?.result === value && operations[last.operation].en.includes("{result}")) && (
          <Sum text={sheet.noCharge} values={values} />
        )
      ) : (
        figure === "cash" &&
        deal.type === "buy" &&
        last?.operation !== "payment" && <Sum text={operations.payment} values={values} />
      )}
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
    const notes = [
      deals.length > 1 && sheet.afterLast(),
      sheet.asOf({date: date(last.date)}),
      isNominal && planDetails.nominal(),
    ];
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
