import type {Fund} from "fundcost";
import {parseClients, type Segment} from "fundcost/design";
import {openSheets, readSegments} from "fundcost/files";
import {accounts, currencies} from "../../../i18n/common.js";
import {designer} from "../../../i18n/designer.js";
import {effect} from "../../../i18n/effect.js";
import {persons, settings} from "../../../i18n/settings.js";
import {notice, undoable} from "../../document/notices.js";
import {channelOptions} from "../../kit/columns.js";
import {Check, optionsOf, Select} from "../../kit/ui/choices.js";
import {DateField, NumberField, TextField, WholeField} from "../../kit/ui/fields.js";
import {FileButton} from "../../kit/ui/file-button.js";
import {type RecordColumn, RecordsTable} from "../../kit/ui/records.js";
import {bytesOf, opening} from "../../panels/import/receive.js";
import {validatedRows} from "../../panels/import/rows.js";
import {changeClients, design, illustrativeSegments} from "./state.js";

export const segmentHeadings = (): string[] => [
  effect.segment(),
  effect.count(),
  effect.first(),
  settings.topUp(),
  effect.months(),
  designer.channel(),
  settings.account(),
  settings.person(),
];

function replaceSegments(segments: Segment[], isOurs: boolean): void {
  const {illustrative} = design.peek();
  changeClients({segments}, isOurs);
  notice.value = illustrative ? undefined : undoable(effect.replaced);
}

const importSegments = (file: File, {channels}: Fund) =>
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

function segmentColumns(fund: Fund): RecordColumn<Segment>[] {
  const channels = channelOptions(fund);
  const inputs: RecordColumn<Segment>["input"][] = [
    (named, {bind}) => <TextField {...named} {...bind("name")} />,
    (named, {bind}) => <WholeField {...named} {...bind("count")} within={[0, 100_000_000]} />,
    (named, {bind}) => <NumberField {...named} {...bind("amount")} money />,
    (named, {bind}) => <NumberField {...named} {...bind("topUp")} money />,
    (named, {bind}) => <WholeField {...named} {...bind("months")} within={[1, 600]} />,
    (named, {bind}, {channel}) => (
      <Select
        {...named}
        {...bind("channel")}
        options={channels.some(([id]) => id === channel) ? channels : [...channels, [channel, `${channel} ⚠`]]}
      />
    ),
    (named, {bind}) => <Select {...named} {...bind("account")} options={optionsOf(accounts)} />,
    (named, {bind}) => <Select {...named} {...bind("person")} options={optionsOf(persons)} />,
  ];
  const headings = segmentHeadings();
  return inputs.map((input, i) => ({heading: headings[i] ?? "", input}));
}

export function ClientsEditor({fund}: {fund: Fund}) {
  const {clients, illustrative} = design.value;
  const bound = <Key extends keyof typeof clients>(key: Key) => ({
    value: clients[key],
    onChange: (value: (typeof clients)[Key]) => changeClients({[key]: value}),
  });
  const responds = Number(clients.response) > 0;
  return (
    <>
      {illustrative && <p class="notice">{effect.illustrative()}</p>}
      <RecordsTable
        label={effect.segmentsSheet()}
        rows={clients.segments}
        columns={segmentColumns(fund)}
        least={1}
        blank={{...(clients.segments.at(-1) as Segment), name: ""}}
        onChange={(segments) => changeClients({segments})}
      >
        <FileButton text={effect.import()} onFile={(file) => importSegments(file, fund)} />
        {!illustrative && (
          <button type="button" onClick={() => replaceSegments(illustrativeSegments(fund), true)}>
            {effect.restore()}
          </button>
        )}
        <span class="note">{effect.importNote()}</span>
      </RecordsTable>
      <div class="fields">
        <DateField label={settings.start()} hint={effect.allJoin()} {...bound("start")} />
        <WholeField label={effect.years()} within={[1, 30]} {...bound("years")} />
        <NumberField
          label={settings.market()}
          unit={settings.perYear()}
          within={[-99, 1000]}
          {...bound("marketPercent")}
        />
        <Select label={settings.currency()} options={optionsOf(currencies)} {...bound("currency")} />
        <NumberField label={settings.usdRub()} unit="₽" {...bound("usdRub")} />
        <NumberField label={effect.managerShare()} unit="%" {...bound("managerShare")} />
        <div class="checks">
          <Check
            label={effect.responds()}
            value={responds}
            onChange={(on) => changeClients({response: on ? "10" : "0"})}
          />
        </div>
        {responds && <NumberField label={effect.response()} unit="%" within={[0.01, 100]} {...bound("response")} />}
      </div>
    </>
  );
}
