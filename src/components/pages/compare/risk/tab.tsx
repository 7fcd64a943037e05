import type {Scenario} from "fundcost";
import {simulateDeposit} from "fundcost";
import {useMemo} from "preact/hooks";
import {date, rate, roundMoney} from "../../../../i18n/format.js";
import {plans} from "../../../../i18n/plans.js";
import {scenario, shownOf} from "../../../document/scenario.js";
import {columnsOf} from "../../../kit/columns.js";
import {FundPicker} from "../../../kit/ui/fund-picker.js";
import {JobStatus, useJob} from "../../../kit/ui/job.js";
import {Answer, Section} from "../../../kit/ui/layout.js";
import {Rich} from "../../../kit/ui/rich.js";
import {ScenarioInputs} from "../../../panels/settings/inputs.js";
import {kindOf} from "../../../panels/settings/plan.js";
import {RiskOfAccount} from "./account.js";
import {RiskInputs, requestFor, riskSettings} from "./inputs.js";
import {risk} from "./messages.js";
import {ByStart, Fan, type Finished, noAnswer, OnePath, pathsRun, Spread} from "./views.js";

function Sentence({request, value, column}: Finished) {
  const summary = value.summary[column.index];
  if (!summary?.paidIn) return <>{risk.nothing({fund: column.name})}</>;
  const amount = (figure: number) => roundMoney(Number(figure.toPrecision(3)), request.scenario.currency);
  const {paidIn, moneyBack, chanceOfLoss, chanceOfRefusal, chanceOfRunningOut} = summary;
  const refusing = chanceOfRefusal > chanceOfRunningOut && ` ${risk.partOnly({share: rate(chanceOfRefusal, 1)})}`;
  if (kindOf(request.scenario) === "live")
    return (
      <>
        <Rich
          text={risk.answerDrawing}
          values={{
            fund: column.name,
            chance: rate(chanceOfRunningOut, 0),
            end: date(
              request.scenario.orders
                .map((order) => order.until ?? order.date)
                .sort()
                .at(-1) ?? "",
            ),
          }}
        />
        {refusing}
      </>
    );
  return (
    <>
      <Rich
        text={risk.answer}
        values={{
          fund: column.name,
          paid: roundMoney(paidIn, request.scenario.currency),
          low: amount(moneyBack.p5),
          high: amount(moneyBack.p95),
          loss: rate(chanceOfLoss, 0),
        }}
      />
      {refusing}
    </>
  );
}

function depositNote(of: Scenario): string {
  const deposit = simulateDeposit(of);
  const basis = of.tax === "auto" ? plans.afterTax() : plans.beforeTax();
  const nominal = of.inflation === undefined ? "" : ` ${plans.nominal()}`;
  return (deposit ? risk.depositGives({back: roundMoney(deposit.moneyBack, of.currency), basis}) : "") + nominal;
}

function Results(finished: Finished) {
  const {request, value, column} = finished;
  return (
    <>
      <Section id="fan" title={risk.fan()} note={risk.fanNote()}>
        <div class="fields">
          <FundPicker holdings={request.scenario.holdings} index={column.index} />
        </div>
        <Fan
          rows={value.fan.filter(({holding}) => holding === column.index)}
          column={column}
          currency={request.scenario.currency}
        />
      </Section>
      {request.past && (
        <Section id="by-start" title={risk.byStart()}>
          <ByStart {...finished} />
        </Section>
      )}
      <Section id="spread" title={risk.outcomes()} note={`${depositNote(request.scenario)} ${risk.rounded()}`}>
        <Spread {...finished} of="moneyBack" />
        <h3>{risk.costs()}</h3>
        <Spread {...finished} of="cost" />
      </Section>
      <Section id="one-path" title={risk.onePath()}>
        <OnePath {...finished} />
      </Section>
    </>
  );
}

function Risk() {
  const request = useMemo(() => requestFor(scenario.value, riskSettings.value), [scenario.value, riskSettings.value]);
  const job = useJob("risk", request);
  const column =
    job.done &&
    shownOf(
      columnsOf(job.done.request.scenario.holdings),
      job.done.value.summary.findIndex(
        ({paidIn, chanceOfRefusal, chanceOfRunningOut}) => paidIn && chanceOfRefusal <= chanceOfRunningOut,
      ),
    );
  const finished = useMemo(() => job.done && column && {...job.done, column}, [job.done, column?.index, column?.name]);
  const results = useMemo(() => finished && <Results {...finished} />, [finished]);
  const ran = request?.past ? risk.ranPast : request?.options.market.kind === "resample" ? risk.ranBlocks : risk.ran;
  const basis = finished?.value.basis;
  const setAside = scenario.value.holdings.some(({market, prices}) => market || prices);
  return (
    <>
      <Answer note={`${risk.note()} ${setAside ? risk.ownSetAside() : ""}`}>
        {finished && job.status !== "cancelled" ? <Sentence {...finished} /> : noAnswer(job)}
      </Answer>
      <ScenarioInputs>
        <RiskInputs />
      </ScenarioInputs>
      <JobStatus job={job}>{basis && pathsRun(basis, ran)}</JobStatus>
      <div class="stack" data-stale={job.status !== "done"}>
        {results}
      </div>
    </>
  );
}

const Tab = () => (scenario.value.account === undefined ? <Risk /> : <RiskOfAccount of={scenario.value} />);

export default Tab;
