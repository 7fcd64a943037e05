import type {Scenario} from "fundcost";
import type {SwitchAdvice} from "fundcost/analysis";
import {useMemo} from "preact/hooks";
import {advice} from "../../../../i18n/advice.js";
import {costLines} from "../../../../i18n/common.js";
import {date, money, today} from "../../../../i18n/format.js";
import {staying} from "../../../../i18n/holding-period.js";
import {resultWords} from "../../../../i18n/results.js";
import {columnsOf} from "../../../kit/columns.js";
import {pendingText, useJob, Worked} from "../../../kit/ui/job.js";
import {Answer, Section} from "../../../kit/ui/layout.js";
import {Rich} from "../../../kit/ui/rich.js";
import {Table} from "../../../kit/ui/table.js";
import {AccountInputs, accountBasis} from "../../../panels/settings/account-inputs.js";
import {Switching} from "./switching.js";

/** The table shows this many of the next cheaper days, and then the cheapest. */
const NEXT_DAYS = 5;

function CheaperDays({result: {now, cheaper}, scenario}: {result: SwitchAdvice; scenario: Scenario}) {
  const shown = cheaper.filter((_, i) => i < NEXT_DAYS || i === cheaper.length - 1);
  const head = [
    staying.fileOn(),
    costLines.exit(),
    costLines.tax(),
    staying.received(),
    staying.saving(),
    resultWords.arrival(),
  ];
  const rows = [{...now, saving: "0"}, ...shown].map(({fileDate, discount, tax, cash, saving, paidDate}) => [
    date(fileDate),
    ...[discount, tax, cash, saving].map((value) => money(value, scenario.currency)),
    date(paidDate),
  ]);
  return (
    <Section id="wait" title={advice.cheaper()} note={advice.cheaperNote()}>
      <Table class="stacks" label={advice.cheaper()} head={head} rows={rows} />
    </Section>
  );
}

/** The page for someone who already holds units: their own fund and lots, from today on. */
export function AccountAdvice({of}: {of: Scenario}) {
  const job = useJob(
    "switching",
    useMemo(() => ({scenario: of, today: today()}), [of]),
  );
  const {currency, holdings, account = 0, tax} = job.done?.request.scenario ?? of;
  const fund = columnsOf(holdings)[account]?.name;
  const now = job.done?.value?.now;
  const charges =
    now &&
    (tax === "auto" ? advice.charges : advice.chargesBeforeTax)({
      discount: money(now.discount, currency),
      tax: money(now.tax, currency),
    });
  return (
    <>
      <Answer note={charges && `${charges} ${accountBasis(of, job.done?.value?.start)}`}>
        {now ? (
          <Rich text={advice.now} values={{fund, cash: money(now.cash, currency), date: date(now.paidDate)}} />
        ) : job.done ? (
          <Rich text={advice.nothing} values={{fund}} />
        ) : (
          pendingText(job)
        )}
      </Answer>
      <Worked job={job}>
        {(result, {scenario}) =>
          result && (
            <>
              <Section id="switch" title={advice.title()}>
                <Switching result={result} scenario={scenario} />
              </Section>
              {result.cheaper.length > 0 && <CheaperDays result={result} scenario={scenario} />}
            </>
          )
        }
      </Worked>
      <AccountInputs />
    </>
  );
}
