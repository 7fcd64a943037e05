import {type Scenario, withoutBackOffice} from "fundcost";
import {paybackDays, withExit} from "fundcost/analysis";
import {useEffect, useMemo, useState} from "preact/hooks";
import {compare} from "../../../../i18n/compare.js";
import {date, daysBetween, number, roundMoney} from "../../../../i18n/format.js";
import {staying} from "../../../../i18n/holding-period.js";
import {language} from "../../../../i18n/language.js";
import {isDraft} from "../../../document/own-funds.js";
import {scenario, showHolding, shownOf} from "../../../document/scenario.js";
import {type Column, columnsOf} from "../../../kit/columns.js";
import {cheapestOpen, ranked} from "../../../kit/explain/outcomes.js";
import {marketNote, ReturnsMost, whyUnranked} from "../../../kit/explain/ranking-note.js";
import {Warnings} from "../../../kit/explain/warnings.js";
import {useOutcomes} from "../../../kit/ledger/use.js";
import {FundPicker} from "../../../kit/ui/fund-picker.js";
import {pendingText, Worked} from "../../../kit/ui/job.js";
import {Answer, Section} from "../../../kit/ui/layout.js";
import {Rich} from "../../../kit/ui/rich.js";
import {useAfterAnswer, useSettled} from "../../../kit/ui/settled.js";
import {orderSpan} from "../../../panels/paths/presets.js";
import {Curves} from "../../../panels/results/curves.js";
import {ScenarioInputs} from "../../../panels/settings/inputs.js";
import {AccountAdvice} from "./account.js";
import {BreakEvens} from "./break-evens.js";
import {CostsOverTime} from "./horizons.js";
import {CostMap} from "./map.js";
import {Routes} from "./routes.js";
import {useAnalysis} from "./use-analysis.js";
import {Waiting} from "./waiting.js";

const plannedExit = ({orders, end}: Scenario) => end ?? orderSpan(orders)[1];

/** The slower views, which wait for a slider to rest. */
function Advice({of, column}: {of: Scenario; column: Column}) {
  const planned = plannedExit(of);
  return (
    <>
      <Section id="wait" title={staying.wait()} note={staying.about({fund: column.name})}>
        <Waiting scenario={of} column={column} planned={planned} />
      </Section>
      <Section id="routes" title={staying.routes()} note={staying.routesNote({fund: column.name})}>
        <Routes scenario={of} column={column} />
      </Section>
      <div class="pair">
        <Section id="map" title={staying.map()} note={staying.mapNote()}>
          <CostMap scenario={of} />
        </Section>
        <Section id="horizons" title={staying.kid()} note={staying.kidNote()}>
          <CostsOverTime scenario={of} />
        </Section>
      </div>
    </>
  );
}

/** A link of format version 1 names the fund in view in its address. */
function takeFundFromAddress(): void {
  const url = new URL(location.href);
  const place = Number(url.searchParams.get("fund") ?? Number.NaN);
  if (!scenario.peek().holdings[place]) return;
  showHolding(place);
  url.searchParams.delete("fund");
  history.replaceState(null, "", url);
}

function HoldingPeriod() {
  const current = scenario.value;
  const settled = useSettled(current);
  const [first, planned] = [orderSpan(current.orders)[0], plannedExit(current)];
  const [chosenYears, setYears] = useState<number>();
  const years = chosenYears ?? [2, 5, 10, 20].find((count) => count * 360 > daysBetween(first, planned)) ?? 30;
  const curves = useAnalysis("curves", {scenario: current, years});
  const {job, outcomes = []} = useOutcomes(useMemo(() => withExit(withoutBackOffice(current), planned), [current]));
  const order = job.status === "done" ? ranked(outcomes) : [];
  const [best] = order;
  const open = cheapestOpen(order);
  const payback = paybackDays(curves.done?.value.points ?? []).find(
    ({holding}) => holding === best?.column.index,
  )?.date;

  const pick = (of: Scenario) => shownOf(columnsOf(of.holdings), (open ?? best)?.column.index);
  useEffect(takeFundFromAddress, []);
  const [column, settledColumn] = [pick(current), pick(settled)];
  const isAnswered = useAfterAnswer();
  const advice = useMemo(
    () => isAnswered && settledColumn && <Advice of={settled} column={settledColumn} />,
    [isAnswered, settled, settledColumn?.index, language.value],
  );
  return (
    <>
      <Answer
        note={
          <>
            {open && open !== best && (
              <>
                <Rich
                  text={best && isDraft(best.column.fund) ? compare.bestDraft : compare.bestOpen}
                  values={{
                    best: best?.column.name,
                    fund: open.column.name,
                    back: roundMoney(open.standing.moneyBack, open.currency),
                  }}
                />{" "}
              </>
            )}
            {marketNote(order)}
          </>
        }
      >
        {best ? (
          <Rich
            text={staying.answer}
            values={{
              date: date(planned),
              fund: best.column.name,
              back: roundMoney(best.standing.moneyBack, best.currency),
            }}
          />
        ) : job.status === "done" ? (
          (whyUnranked(outcomes) ?? staying.none())
        ) : (
          pendingText(job)
        )}
        {payback && <Rich text={staying.paysBack} values={{date: date(payback)}} />}
        {best && <ReturnsMost outcomes={outcomes} />}
      </Answer>
      <ScenarioInputs />
      <Worked job={curves}>
        {(value, {scenario: drawn}) =>
          column && (
            <>
              <Section id="curves" title={staying.curves()} note={staying.curvesNote({fund: column.name})}>
                <Curves
                  scenario={drawn}
                  curves={value}
                  labelled={column}
                  planned={planned}
                  years={years}
                  onYears={setYears}
                >
                  <FundPicker holdings={current.holdings} index={column.index} />
                </Curves>
                {value.basis.tried < value.basis.of && (
                  <p class="note">
                    {staying.fewerDays({tried: number(value.basis.tried), of: number(value.basis.of)})}
                  </p>
                )}
                <Warnings outcomes={outcomes} />
              </Section>
              <Section id="break-evens" title={staying.breakEvens()}>
                <BreakEvens points={value.points} columns={columnsOf(drawn.holdings)} />
              </Section>
              {advice}
            </>
          )
        }
      </Worked>
    </>
  );
}

const Tab = () => (scenario.value.account === undefined ? <HoldingPeriod /> : <AccountAdvice of={scenario.value} />);

export default Tab;
