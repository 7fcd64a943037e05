import {type Book, type BookResult, type Fund, RUNNING_FEES} from "fundcost";
import {common, runningFees} from "../../../../i18n/common.js";
import {date, number, percent} from "../../../../i18n/format.js";
import {allUnits} from "../../../../i18n/notebook.js";
import {entryTypes, operating} from "../../../../i18n/operations.js";
import {refusalText} from "../../../../i18n/outcomes.js";
import {settings} from "../../../../i18n/settings.js";
import {figures} from "../../../../i18n/steps.js";
import {plan} from "../../../document/plan.js";
import {edit} from "../../../document/scenario.js";
import {Clause} from "../../../kit/explain/clause.js";
import {Steps} from "../../../kit/explain/steps.js";
import {optionsOf, Select} from "../../../kit/ui/choices.js";
import {DateField, NumberField, TextField} from "../../../kit/ui/fields.js";
import {Fold} from "../../../kit/ui/layout.js";
import {type RecordColumn, RecordsTable} from "../../../kit/ui/records.js";
import {Table} from "../../../kit/ui/table.js";

type Entry = Book["entries"][number];

/** A formula needs a place in the document, which the worked example does not have until it is changed. */
const pathOf = (field: string) => plan.value.book && `book.${field}`;

function entryOf(type: Entry["type"], from: Entry): Entry {
  const shared = {date: from.date, investor: "investor" in from ? from.investor : "A"};
  if (type === "join") return {type, ...shared, amount: "100000"};
  return type === "leave" ? {type, ...shared, units: "all"} : {type, date: from.date, percent: "1"};
}

const entryColumns = (): RecordColumn<Entry>[] => [
  {
    heading: common.date(),
    input: (named, {bind, at}) => <DateField {...named} path={pathOf(`entries.${at}.date`)} {...bind("date")} />,
  },
  {
    heading: operating.entry(),
    input: (named, {replace}, row) => (
      <Select
        {...named}
        options={optionsOf(entryTypes)}
        value={row.type}
        onChange={(type) => replace(entryOf(type, row))}
      />
    ),
  },
  {
    heading: operating.investor(),
    input: (named, {replace}, row) =>
      "investor" in row && (
        <TextField {...named} value={row.investor} onChange={(investor) => replace({...row, investor})} />
      ),
  },
  {
    heading: operating.figure(),
    input: (named, {replace, at}, row) => {
      if (row.type === "join")
        return (
          <NumberField
            {...named}
            money
            path={pathOf(`entries.${at}.amount`)}
            value={row.amount}
            onChange={(amount) => replace({...row, amount})}
          />
        );
      if (row.type !== "leave")
        return (
          <NumberField
            {...named}
            within={[-99, 1000]}
            path={pathOf(`entries.${at}.percent`)}
            value={row.percent}
            onChange={(percent) => replace({...row, percent})}
          />
        );
      return (
        <NumberField
          {...named}
          optional
          placeholder={allUnits.all()}
          path={pathOf(`entries.${at}.units`)}
          value={row.units === "all" ? "" : row.units}
          onChange={(units) => replace({...row, units: units || "all"})}
        />
      );
    },
  },
];

/** The entries that were not dealt, and what the rules make of the others. */
function BookNotices({result: {refused, pending, warnings}, fund}: {result: BookResult; fund: Fund}) {
  const row = ({entry, investor, filed}: BookResult["pending" | "refused"][number]) => ({
    row: entry + 1,
    investor,
    filed: date(filed),
  });
  return (
    <>
      {refused.map((one) => (
        <p key={one.entry} class="notice">
          {operating.refused(row(one))} {refusalText(one, fund, fund.currency)}
        </p>
      ))}
      {pending.map((one) => (
        <p key={one.entry} class="notice">
          {operating.pending({...row(one), date: date(one.date)})} <Clause of={one} />
        </p>
      ))}
      {warnings.map((one) => (
        <p key={one.date} class="notice">
          {operating.windUpGround({date: date(one.date), percent: percent(one.percent)})} <Clause of={one} />
        </p>
      ))}
    </>
  );
}

function BookReport({steps, deals, holders, days}: BookResult) {
  const columns = ["assets", "liabilities", "reserve", "netAssets", "units", "price"] as const;
  const head = [
    common.date(),
    operating.assets(),
    operating.liabilities(),
    operating.reserve(),
    operating.netAssets(),
    common.units(),
    figures.price(),
  ];
  return (
    <>
      <Steps steps={[...steps.slice(0, 1), ...deals.slice(0, 50).flatMap((deal) => deal.steps), ...steps.slice(1)]} />
      {holders.length > 0 && (
        <Table
          label={operating.holders()}
          head={[operating.holders(), common.units(), operating.value()]}
          rows={holders.map((one) => [one.investor, number(one.units), number(one.value)])}
        />
      )}
      <Fold title={operating.daily()}>
        <Table
          label={operating.daily()}
          head={head}
          rows={days.map((day) => [date(day.date), ...columns.map((column) => number(day[column]))])}
        />
      </Fold>
    </>
  );
}

export function BookEditor({book, result, fund}: {book: Book; result: BookResult | undefined; fund: Fund}) {
  const change = (part: Partial<Book>) => edit({book: {...book, ...part}});
  const bound = (key: "start" | "assets" | "liabilities" | "units") => ({
    path: pathOf(key),
    value: book[key],
    onChange: (value: string) => change({[key]: value}),
  });
  // The books cover one calendar year, so a start in another one takes the entries along.
  const moveTo = (start: string) => {
    const inYear = (day: string) =>
      [start, start.slice(0, 4) + day.slice(4).replace("-02-29", "-02-28")].sort()[1] ?? start;
    return start.slice(0, 4) === book.start.slice(0, 4)
      ? change({start})
      : change({
          start,
          end: book.end && inYear(book.end),
          entries: book.entries.map((entry) => ({...entry, date: inYear(entry.date)})),
        });
  };
  return (
    <>
      <p class="note">{operating.bookNote()}</p>
      <div class="fields">
        <DateField label={settings.start()} path={pathOf("start")} value={book.start} onChange={moveTo} />
        <DateField
          label={operating.until()}
          optional
          path={pathOf("end")}
          value={book.end ?? ""}
          onChange={(end) => change({end: end || undefined})}
        />
        <NumberField label={operating.assets()} money {...bound("assets")} />
        <NumberField label={operating.liabilities()} money {...bound("liabilities")} />
        <NumberField label={operating.otherUnits()} {...bound("units")} />
        {RUNNING_FEES.map((fee) => (
          <NumberField
            key={fee}
            label={operating.billed({fee: runningFees[fee]().replace(/^./, (first) => first.toLowerCase())})}
            money
            optional
            path={pathOf(`billed.${fee}`)}
            value={book.billed?.[fee] ?? ""}
            onChange={(sum) => change({billed: {...book.billed, [fee]: sum || undefined}})}
          />
        ))}
      </div>
      <RecordsTable
        label={operating.entries()}
        rows={book.entries}
        columns={entryColumns()}
        onChange={(entries) => change({entries})}
        blank={{type: "join", date: book.entries.at(-1)?.date ?? book.start, investor: "A", amount: "100000"}}
      />
      {result && <BookNotices result={result} fund={fund} />}
      {result && <BookReport {...result} />}
    </>
  );
}
