import type {Scenario} from "fundcost";
import {useMemo} from "preact/hooks";
import {advice} from "../../../../i18n/advice.js";
import {common} from "../../../../i18n/common.js";
import {date, money, rate, roundMoney, today} from "../../../../i18n/format.js";
import {columnsOf} from "../../../kit/columns.js";
import {Segments} from "../../../kit/ui/choices.js";
import {JobStatus, useJob} from "../../../kit/ui/job.js";
import {Answer, Section} from "../../../kit/ui/layout.js";
import {Rich} from "../../../kit/ui/rich.js";
import {Table} from "../../../kit/ui/table.js";
import {useViewSetting} from "../../../kit/ui/view-setting.js";
import {AccountInputs, accountBasis} from "../../../panels/settings/account-inputs.js";
import {AccountRiskInputs, accountMarket} from "./account-inputs.js";
import {percentiles, risk} from "./messages.js";
import {riskSettings} from "./request.js";
import {Fan, LEVELS, noAnswer, pathsRun} from "./views.js";

const YEARS = ["1", "3", "5", "10"];

/** The page for someone who already holds units: what may become of them from today on. */
export function RiskOfAccount({of}: {of: Scenario}) {
  const [chosen, setYears] = useViewSetting("years");
  const years = YEARS.find((count) => count === chosen) ?? "3";
  const request = useMemo(() => {
    const market = accountMarket(of);
    const {paths, seed} = riskSettings.value;
    return market && {scenario: of, held: {market, paths, seed, today: today(), years: Number(years)}};
  }, [of, riskSettings.value, years]);
  const job = useJob("accountRisk", request);
  const {currency, holdings, account = 0} = job.done?.request.scenario ?? of;
  const column = columnsOf(holdings)[account];
  const result = job.done?.value;
  const rough = (figure: number) => roundMoney(Number(figure.toPrecision(3)), currency);
  const values = result && {
    fund: column?.name,
    date: date(result.fileDate),
    low: rough(result.cash.p5),
    high: rough(result.cash.p95),
    cash: money(result.now.cash, currency),
    chance: rate(result.chanceOfLess, 0),
  };
  const ran = request?.held.market.kind === "resample" ? risk.ranBlocks : risk.ran;
  const basis = result?.basis;
  return (
    <>
      <Answer note={`${accountBasis(of, result?.start)} ${advice.riskNote()}`}>
        {values && job.status !== "cancelled" ? (
          <Rich text={advice.risk} values={values} />
        ) : result === null ? (
          <Rich text={advice.nothing} values={{fund: column?.name}} />
        ) : (
          noAnswer(job)
        )}
      </Answer>
      <AccountInputs>
        <AccountRiskInputs of={of}>
          <Segments
            label={advice.keepFor()}
            value={years}
            onChange={setYears}
            options={YEARS.map((count) => [count, count])}
          />
        </AccountRiskInputs>
      </AccountInputs>
      <JobStatus job={job}>{basis && pathsRun(basis, ran)}</JobStatus>
      {result && column && (
        <div class="stack" data-stale={job.status !== "done"}>
          <Section id="fan" title={risk.fan()} note={advice.fanNote()}>
            <Fan rows={result.fan} column={column} currency={currency} />
          </Section>
          <Section id="spread" title={advice.saleOn({date: date(result.fileDate)})}>
            <Table
              class="stacks"
              label={risk.outcomes()}
              head={[common.fund(), ...LEVELS.map((level) => percentiles[level]())]}
              rows={[[column.name, ...LEVELS.map((level) => rough(result.cash[level]))]]}
            />
          </Section>
        </div>
      )}
    </>
  );
}
