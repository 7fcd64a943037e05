import type {Scenario} from "fundcost";
import {costLines} from "../../../../i18n/common.js";
import {date, money} from "../../../../i18n/format.js";
import {leaving, staying} from "../../../../i18n/holding-period.js";
import {iisWords} from "../../../../i18n/iis.js";
import {allUnits} from "../../../../i18n/notebook.js";
import {refusalText} from "../../../../i18n/outcomes.js";
import type {Column} from "../../../kit/columns.js";
import {Citing} from "../../../kit/explain/clause.js";
import {DateField, NumberField} from "../../../kit/ui/fields.js";
import {Worked} from "../../../kit/ui/job.js";
import {Table} from "../../../kit/ui/table.js";
import {useViewSetting} from "../../../kit/ui/view-setting.js";
import {useAnalysis} from "./use-analysis.js";

export const asksForOtherDay = (): boolean =>
  ["file", "units"].some((name) => new URLSearchParams(location.search).get(name));

/** The exact sale on a day of the reader's choice. */
export function OtherDay({scenario, column, planned}: {scenario: Scenario; column: Column; planned: string}) {
  const [own, setOwn] = useViewSetting("file");
  const [units = "", setUnits] = useViewSetting("units");
  // A day of the user's own holds only as long as the plan's own last day stays the same.
  const [, typed, forPlan] = /^(\d{4}-[01]\d-[0-3]\d)_(.*)$/.exec(own ?? "") ?? [];
  const day = typed && forPlan === planned && !Number.isNaN(Date.parse(typed)) ? typed : planned;
  const job = useAnalysis("otherDay", {scenario, holding: column.index, date: day, units: units || "all"});
  const amount = (value: string) => money(value, scenario.currency);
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
      <Worked job={job}>
        {({sale, discount, tax, refunds, receive, refusal, runsOut}) =>
          sale ? (
            <Table
              class="stacks"
              label={staying.otherDay()}
              head={[
                leaving.arrives(),
                costLines.exit(),
                costLines.tax(),
                staying.received(),
                ...(refunds ? [iisWords.refunds()] : []),
                leaving.inAll(),
              ]}
              rows={[
                [
                  date(sale.paidDate),
                  ...[discount, tax, sale.cash, ...(refunds ? [refunds] : []), receive].map(amount),
                ],
              ]}
            />
          ) : (
            <p class="notice">
              {refusal && !runsOut ? (
                <Citing text={refusalText(refusal, column.fund, scenario.currency)} fund={column.fund} />
              ) : (
                leaving.nothingLeft()
              )}
            </p>
          )
        }
      </Worked>
    </>
  );
}
