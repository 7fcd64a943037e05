import {type Fund, funds, RUNNING_FEES} from "fundcost";
import {parseClients, type Segment} from "fundcost/design";
import {openSheets, readSegments} from "fundcost/files";
import {accounts, common} from "../../../i18n/common.js";
import {persons, settings} from "../../../i18n/settings.js";
import {notice} from "../../document/notices.js";
import {undoable} from "../../document/open.js";
import {channelOptions} from "../../kit/columns.js";
import {type Options, optionsOf, Select} from "../../kit/ui/choices.js";
import {NumberField, TextField, WholeField} from "../../kit/ui/fields.js";
import {FileButton} from "../../kit/ui/file-button.js";
import {Fold, Section} from "../../kit/ui/layout.js";
import {type RecordColumn, RecordsTable} from "../../kit/ui/records.js";
import {Table} from "../../kit/ui/table.js";
import {bytesOf, opening} from "../../panels/import/receive.js";
import {validatedRows} from "../../panels/import/rows.js";
import {Assumptions} from "./assumptions.js";
import {designer} from "./messages/designer.js";
import {effect} from "./messages/effect.js";
import {book} from "./messages/study.js";
import {changeClients, design, drafts, illustrativeSegments} from "./state.js";

function replaceSegments(segments: Segment[], isOurs: boolean): void {
  const {illustrative} = design.peek();
  changeClients({segments}, isOurs);
  notice.value = illustrative ? undefined : undoable(effect.replaced);
}

const importSegments = (file: File, channels: Fund["channels"]) =>
  opening(async () => {
    const sheets = await openSheets(await bytesOf(file));
    const rows = readSegments(
      sheets.find(({name}) => [effect.segmentsSheet.en, effect.segmentsSheet.ru].includes(name)) ??
        sheets[0] ?? {name: "", rows: []},
    );
    const idOf = (text: string) =>
      channels.find(({id, name}) => [id, name.en, name.ru].some((one) => one.toLowerCase() === text.toLowerCase()))
        ?.id ??
      (text || channels[0]?.id);
    const segments = rows.map(({segment}) => ({...segment, channel: idOf(String(segment.channel))}));
    replaceSegments(
      validatedRows("segments", rows, () => parseClients({...design.peek().clients, segments})).segments,
      false,
    );
  });

type Input = RecordColumn<Segment>["input"];

const MOST_CLIENTS = 100_000_000;

/** A whole number that a segment may lack. A segment leaves either after some months or at a yearly rate. */
const optionalWhole =
  (key: "months" | "newEachYear" | "heldMonths", within: readonly [number, number]): Input =>
  (named, {replace}, row) => (
    <NumberField
      {...named}
      whole
      optional
      placeholder="—"
      within={within}
      value={key === "months" && row.leavingPercent !== undefined ? "" : String(row[key] ?? "")}
      onChange={(text) =>
        replace({
          ...row,
          [key]: text ? Number(text) : undefined,
          ...(key === "months" && text && {leavingPercent: undefined}),
        })
      }
    />
  );

const leaving: Input = (named, {replace}, row) => (
  <NumberField
    {...named}
    optional
    placeholder="—"
    value={row.leavingPercent ?? ""}
    onChange={(text) => replace({...row, leavingPercent: text || undefined})}
  />
);

const segmentColumns = (): RecordColumn<Segment>[] => [
  {heading: effect.segment(), input: (named, {bind}) => <TextField {...named} {...bind("name")} />},
  {
    heading: effect.count(),
    input: (named, {bind}) => <WholeField {...named} {...bind("count")} within={[0, MOST_CLIENTS]} />,
  },
  {heading: book.heldMonths(), input: optionalWhole("heldMonths", [0, 600])},
  {heading: book.newEachYear(), input: optionalWhole("newEachYear", [0, MOST_CLIENTS])},
  {heading: effect.first(), input: (named, {bind}) => <NumberField {...named} {...bind("amount")} money />},
  {heading: settings.topUp(), input: (named, {bind}) => <NumberField {...named} {...bind("topUp")} money />},
  {heading: effect.months(), input: optionalWhole("months", [1, 600])},
  {heading: book.leaving(), input: leaving},
];

function Routes({channels}: {channels: Options<string>}) {
  const {
    illustrative,
    clients: {segments},
  } = design.value;
  const rows = segments.map((segment, i) => {
    const cell = <Key extends "channel" | "account" | "person">(key: Key, field: string) => ({
      label: common.cell({table: effect.segmentsSheet(), number: i + 1, field}),
      bare: true,
      value: segment[key],
      onChange: (value: Segment[Key]) =>
        changeClients({segments: segments.with(i, {...segment, [key]: value})}, illustrative),
    });
    const {channel} = segment;
    return [
      segment.name || i + 1,
      <Select
        {...cell("channel", designer.channel())}
        options={channels.some(([id]) => id === channel) ? channels : [...channels, [channel, `${channel} ⚠`]]}
      />,
      <Select {...cell("account", settings.account())} options={optionsOf(accounts)} />,
      <Select {...cell("person", settings.person())} options={optionsOf(persons)} />,
    ];
  });
  const head = [effect.segment(), designer.channel(), settings.account(), settings.person()];
  return <Table class="inputs routes" label={book.routes()} words="all" head={head} rows={rows} />;
}

export function ClientsTab() {
  const {clients, illustrative, draft, baseline} = design.value;
  const chosen = typeof baseline === "object" ? [baseline] : funds.filter(({id}) => id === baseline);
  const studied = [...drafts.value, ...chosen];
  const channels = studied
    .flatMap((fund) => fund.channels)
    .filter((channel, i, all) => all.findIndex(({id}) => id === channel.id) === i);
  const options = channelOptions({...draft, channels});
  const goesBySize = studied.some(({running}) => RUNNING_FEES.some((fee) => running[fee].bySize?.length));
  return (
    <>
      <Section id="segments" title={book.segments()} note={book.segmentsNote()}>
        {illustrative && <p class="notice">{effect.illustrative()}</p>}
        <RecordsTable
          label={effect.segmentsSheet()}
          rows={clients.segments}
          columns={segmentColumns()}
          least={1}
          blank={{...(clients.segments.at(-1) as Segment), name: ""}}
          onChange={(segments) => changeClients({segments})}
        >
          <FileButton text={effect.import()} onFile={(file) => importSegments(file, channels)} />
          {!illustrative && (
            <button type="button" onClick={() => replaceSegments(illustrativeSegments(draft), true)}>
              {effect.restore()}
            </button>
          )}
          <span class="note">{effect.importNote()}</span>
        </RecordsTable>
        <Fold title={book.routes()}>
          <Routes channels={options} />
        </Fold>
      </Section>
      <Assumptions channels={options} goesBySize={goesBySize} />
    </>
  );
}
