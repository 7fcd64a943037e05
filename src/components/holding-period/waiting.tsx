import type {Scenario} from "fundcost";
import {adviseWaiting, type WaitingAdvice} from "fundcost/analysis";
import type {ComponentChildren} from "preact";
import {useState} from "preact/hooks";
import {costLines} from "../../i18n/common.js";
import {date, money, number} from "../../i18n/format.js";
import {staying} from "../../i18n/holding-period.js";
import {allUnits} from "../../i18n/notebook.js";
import {refusalText} from "../../i18n/outcomes.js";
import {figures} from "../../i18n/steps.js";
import type {Column} from "../state/columns.js";
import {Given, useAttempt} from "../ui/computed.js";
import {DateField, NumberField} from "../ui/fields.js";
import {Rich} from "../ui/rich.js";
import {Table} from "../ui/table.js";

function Advice({
  advice: {planned, later, units, freeUnits},
  scenario: {currency, tax},
}: {
  advice: WaitingAdvice;
  scenario: Scenario;
}) {
  const amount = (value: string) => money(value, currency);
  const [next] = later;
  const remark = (safeDate: string | undefined) => safeDate && staying.unsafe({date: date(safeDate)});
  const head = [
    staying.fileOn(),
    figures.entryDate(),
    costLines.exit(),
    costLines.tax(),
    staying.received(),
    staying.saving(),
    staying.remark(),
  ];
  const rows = [planned, ...later].map((day) => [
    date(day.date),
    date(day.entryDate),
    ...[day.exitCharge, day.tax, day.cash, day.saving].map(amount),
    remark(day.safeDate),
  ]);
  return (
    <>
      <p class="verdict">
        <Rich
          text={tax === "auto" ? staying.waitAnswer : staying.waitBeforeTax}
          values={{
            date: date(planned.date),
            charge: amount(planned.exitCharge),
            tax: amount(planned.tax),
            cash: amount(planned.cash),
          }}
        />
        {next ? (
          <Rich text={staying.waitNext} values={{date: date(next.date), saving: amount(next.saving)}} />
        ) : (
          staying.waitNothing()
        )}{" "}
        {staying.free({units: number(units), free: number(freeUnits)})}
      </p>
      {(next || planned.safeDate) && (
        <Table class="remarks" label={staying.wait()} head={head} rows={rows} words={[6]} />
      )}
      {next && <p class="note">{staying.waitNote()}</p>}
    </>
  );
}

export function Waiting({
  scenario,
  column,
  planned,
  children,
}: {
  children: ComponentChildren;
  scenario: Scenario;
  column: Column;
  planned: string;
}) {
  const [own, setOwn] = useState<{day: string; planned: string}>();
  const [units, setUnits] = useState("");
  const day = own?.planned === planned ? own.day : planned;
  const result = useAttempt(
    () => adviseWaiting(scenario, {holding: column.index, date: day, units: units || "all"}),
    [scenario, column.index, day, units],
  );
  return (
    <>
      <div class="fields">
        {children}
        <DateField label={staying.plannedDate()} value={day} onChange={(typed) => setOwn({day: typed, planned})} />
        <NumberField
          label={staying.unitsToSell()}
          optional
          placeholder={allUnits.all()}
          value={units}
          onChange={setUnits}
        />
      </div>
      <Given result={result}>
        {(advice) =>
          advice.status === "done" ? (
            <Advice advice={advice} scenario={scenario} />
          ) : (
            <p class="notice">{refusalText(advice, column.fund, scenario.currency)}</p>
          )
        }
      </Given>
    </>
  );
}
