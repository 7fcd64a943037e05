import type {Scenario} from "fundcost";
import type {WaitingAdvice} from "fundcost/analysis";
import {costLines} from "../../../../i18n/common.js";
import {date, money, number, unitCount} from "../../../../i18n/format.js";
import {staying} from "../../../../i18n/holding-period.js";
import {allUnits} from "../../../../i18n/notebook.js";
import {dealNotes, refusalText} from "../../../../i18n/outcomes.js";
import {figures} from "../../../../i18n/steps.js";
import type {Column} from "../../../kit/columns.js";
import {Citing} from "../../../kit/explain/clause.js";
import {DateField, NumberField} from "../../../kit/ui/fields.js";
import {Worked} from "../../../kit/ui/job.js";
import {Rich} from "../../../kit/ui/rich.js";
import {Table} from "../../../kit/ui/table.js";
import {useViewSetting} from "../../../kit/ui/view-setting.js";
import {useAnalysis} from "./use-analysis.js";

function Advice({
  advice: {planned, later, best, units, freeUnits, basis},
  scenario: {currency, tax},
}: {
  advice: WaitingAdvice;
  scenario: Scenario;
}) {
  const amount = (value: string) => money(value, currency);
  const days = [planned, ...later];
  const isUncertain = days.some(({safeDate}) => safeDate);
  const head = [
    staying.fileOn(),
    figures.entryDate(),
    costLines.exit(),
    costLines.tax(),
    staying.received(),
    staying.saving(),
    ...(isUncertain ? [staying.safeDate()] : []),
  ];
  const rows = days.map((day) => [
    date(day.date),
    date(day.entryDate),
    ...[day.exitCharge, day.tax, day.cash, day.saving].map(amount),
    ...(isUncertain ? [day.safeDate && `⚠ ${date(day.safeDate)}`] : []),
  ]);
  const figuresNow = {
    date: date(planned.date),
    charge: amount(planned.exitCharge),
    tax: amount(planned.tax),
    cash: amount(planned.cash),
  };
  return (
    <>
      <p class="verdict">
        <Rich text={tax === "auto" ? staying.waitAnswer : staying.waitBeforeTax} values={figuresNow} />
        {best ? (
          <Rich
            text={staying.waitNext}
            values={{date: date(best.date), saving: amount(best.saving), fees: amount(best.fees ?? "0")}}
          />
        ) : later.length ? (
          staying.waitNotWorth()
        ) : (
          staying.waitNothing()
        )}
        {best?.safeDate && <Rich text={staying.waitSafe} values={{date: date(best.safeDate)}} />}
      </p>
      <p>
        {Number(freeUnits)
          ? staying.free({units: unitCount(units, "genitive"), free: number(freeUnits)})
          : staying.noneFree()}
      </p>
      {(later.length > 0 || isUncertain) && <Table class="stacks" label={staying.wait()} head={head} rows={rows} />}
      {basis.tried < basis.of && (
        <p class="notice">{staying.fewerDays({tried: number(basis.tried), of: number(basis.of)})}</p>
      )}
      {isUncertain && <p class="note">{staying.unsafe()}</p>}
      {later.length > 0 && <p class="note">{staying.waitNote()}</p>}
    </>
  );
}

export function Waiting({scenario, column, planned}: {scenario: Scenario; column: Column; planned: string}) {
  const [own, setOwn] = useViewSetting("file");
  const [units = "", setUnits] = useViewSetting("units");
  // A day of the user's own holds only as long as the plan's own last day stays the same.
  const [, typed, forPlan] = /^(\d{4}-[01]\d-[0-3]\d)_(.*)$/.exec(own ?? "") ?? [];
  const day = typed && forPlan === planned && !Number.isNaN(Date.parse(typed)) ? typed : planned;
  const result = useAnalysis("waiting", {scenario, holding: column.index, date: day, units: units || "all"});
  return (
    <>
      <div class="fields">
        <DateField label={staying.plannedDate()} value={day} onChange={(chosen) => setOwn(`${chosen}_${planned}`)} />
        <NumberField
          label={staying.unitsToSell()}
          optional
          placeholder={allUnits.all()}
          value={units}
          onChange={setUnits}
        />
      </div>
      <Worked job={result}>
        {(advice) =>
          advice.status === "done" ? (
            <>
              {Number(units) > Number(advice.units) && <p class="notice">{dealNotes["sold-all-held"]()}</p>}
              <Advice advice={advice} scenario={scenario} />
            </>
          ) : (
            <p class="notice">
              <Citing text={refusalText(advice, column.fund, scenario.currency)} fund={column.fund} />
            </p>
          )
        }
      </Worked>
    </>
  );
}
