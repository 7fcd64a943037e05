import type {ReadingOptions, SeriesReading, Sheet} from "fundcost/files";
import {common} from "../../../i18n/common.js";
import {date, number} from "../../../i18n/format.js";
import {type Options, optionsOf, Select} from "../../kit/ui/choices.js";
import {Fold, Problems} from "../../kit/ui/layout.js";
import {Table} from "../../kit/ui/table.js";
import {dateOrders, decimalMarks, duplicateChoices, importing, skipReasons} from "./messages.js";

function Choices({reading, onChange}: {reading: SeriesReading; onChange: (change: ReadingOptions) => void}) {
  const {columns, chosen, problem} = reading;
  const columnOptions = columns.map(
    (heading, i) => [String(i + 1), heading || importing.column({number: i + 1})] as const,
  );
  const choice = (name: keyof ReadingOptions, label: string, options: Options<string>) => (
    <Select
      label={label}
      value={String(chosen[name] ?? "")}
      options={[["", importing.auto()], ...options]}
      onChange={(value) => onChange({[name]: value || undefined})}
    />
  );
  const instruments = reading.instruments.map(({id, name}) => [id, name ? `${id} — ${name}` : id] as const);
  return (
    <div class="fields">
      {instruments.length > 0 &&
        choice("instrument", importing.instrument(), [...instruments, ["*", importing.allInstruments()]])}
      {choice("dateColumn", importing.dateColumn(), columnOptions)}
      {choice("valueColumn", importing.valueColumn(), columnOptions)}
      {choice("dateOrder", importing.dateOrder(), optionsOf(dateOrders))}
      {choice("decimalMark", importing.decimalMark(), optionsOf(decimalMarks))}
      {(chosen.duplicates || problem?.code === "which-duplicate") &&
        choice("duplicates", importing.duplicates(), optionsOf(duplicateChoices))}
    </div>
  );
}

function Points({reading: {points, jumps, chosen}}: {reading: SeriesReading}) {
  const ends = points.length > 4 ? [...points.slice(0, 2), ...points.slice(-2)] : points;
  const found = {count: number(points.length), first: date(points[0]?.[0] ?? ""), last: date(points.at(-1)?.[0] ?? "")};
  return (
    <>
      <p>
        <strong>{importing.seriesFound(found)}</strong> {chosen.nominalColumn && importing.nominal()}
      </p>
      <Table
        label={importing.preview()}
        head={[common.date(), ...ends.map(([day]) => date(day))]}
        rows={[[importing.value(), ...ends.map(([, value]) => number(value))]]}
      />
      {jumps.length > 0 && (
        <Fold open={jumps.length < 6} title={`⚠ ${importing.jumps({count: number(jumps.length)})}`}>
          <p class="notice">{importing.jumpsNote()}</p>
          <Table
            label={importing.jumps({count: jumps.length})}
            head={[common.date(), importing.from(), importing.to()]}
            rows={jumps.map((jump) => [date(jump.date), number(jump.from), number(jump.to)])}
          />
        </Fold>
      )}
    </>
  );
}

/** What was read and from which columns, with every choice open to change and every skipped row listed. */
export function Preview({
  sheet,
  reading,
  onChange,
}: {
  sheet: Sheet;
  reading: SeriesReading;
  onChange: (change: ReadingOptions) => void;
}) {
  const {problem, skipped} = reading;
  const top = sheet.rows.slice(0, 6).map((row) => row.slice(0, 20).map((cell) => String(cell).slice(0, 60)));
  const width = Math.max(1, ...top.map((row) => row.length));
  const skippedTitle = importing.skipped({count: number(skipped.length)});
  return (
    <>
      <Choices reading={reading} onChange={onChange} />
      {problem ? <Problems problems={[problem]} title="" /> : <Points reading={reading} />}
      {skipped.length > 0 && (
        <Fold open={skipped.length < 6} title={skippedTitle}>
          <Table
            label={skippedTitle}
            words="all"
            head={[importing.row(), importing.why(), importing.text()]}
            rows={skipped.map(({row, reason, text}) => [row, skipReasons[reason](), text])}
          />
        </Fold>
      )}
      <Fold open={!!problem} title={importing.asFound()}>
        <Table
          label={importing.asFound()}
          words="all"
          head={Array.from({length: width}, (_, i) => importing.column({number: i + 1}))}
          rows={top}
        />
      </Fold>
    </>
  );
}
