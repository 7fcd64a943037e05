import {shiftDate} from "fundcost";
import {common} from "../../../i18n/common.js";
import {date} from "../../../i18n/format.js";
import type {Objection} from "../../document/attempt.js";
import {Check} from "../../kit/ui/choices.js";
import {DateField, NumberField} from "../../kit/ui/fields.js";
import {type RecordColumn, RecordsTable} from "../../kit/ui/records.js";
import {editing} from "./messages.js";
import type {Path} from "./presets.js";

export type Points = [string, string][];

export function PointsTable({
  place,
  points,
  onChange,
}: {
  place: string;
  points: Points;
  onChange: (points: Points) => Objection;
}) {
  const columns: RecordColumn<Points[number]>[] = [
    {
      heading: common.date(),
      input: (named, {replace, at}, [day, value]) => (
        <DateField
          {...named}
          path={`${place}.points.${at}.0`}
          value={day}
          onChange={(next) => replace([next, value])}
        />
      ),
    },
    {
      heading: editing.level(),
      input: (named, {replace, at}, [day, value]) => (
        <NumberField
          {...named}
          path={`${place}.points.${at}.1`}
          value={value}
          onChange={(next) => replace([day, next])}
        />
      ),
    },
  ];
  const [lastDay = "", lastValue = "100"] = points.at(-1) ?? [];
  return (
    <div class="compact">
      <RecordsTable
        label={editing.points()}
        rows={points}
        columns={columns}
        least={1}
        blank={[shiftDate(lastDay, {months: 6}), lastValue]}
        onChange={onChange}
      />
    </div>
  );
}

export function HistoryFields({
  place,
  path,
  onChange,
}: {
  place: string;
  path: Extract<Path, {kind: "table" | "replay"}>;
  onChange: (path: Path) => Objection;
}) {
  const [first = "", last = ""] = [path.points[0]?.[0], path.points.at(-1)?.[0]];
  const {from, kind, ...history} = {from: first, ...path};
  const startAt = (day: string) =>
    day < first || day > last
      ? editing.outside({first: date(first), last: date(last)})
      : onChange({...history, kind: "replay", from: day});
  return (
    <>
      <div class="checks">
        <Check
          label={editing.replay()}
          value={kind === "replay"}
          onChange={(replay) => (replay ? startAt(first) : onChange({...history, kind: "table"}))}
        />
      </div>
      {kind === "replay" && (
        <DateField label={editing.replayFrom()} path={`${place}.from`} value={from} onChange={startAt} />
      )}
    </>
  );
}
