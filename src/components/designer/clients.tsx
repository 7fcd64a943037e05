import {type Fund, InputError} from "fundcost";
import {parseClients, type Segment} from "fundcost/design";
import {openSheets, readSegments} from "fundcost/files";
import {accounts, common, currencies} from "../../i18n/common.js";
import {designer} from "../../i18n/designer.js";
import {effect} from "../../i18n/effect.js";
import {keep} from "../../i18n/keep.js";
import {persons, settings} from "../../i18n/settings.js";
import {bytesOf, opening} from "../import/receive.js";
import {channelOptions} from "../state/columns.js";
import {notice} from "../state/notices.js";
import {attempt} from "../state/scenario.js";
import {Check, optionsOf, Select} from "../ui/choices.js";
import {DateField, NumberField, TextField, WholeField} from "../ui/fields.js";
import {FileButton} from "../ui/file-button.js";
import {Table} from "../ui/table.js";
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
  const {clients, illustrative} = design.peek();
  changeClients({segments}, isOurs);
  const restore = () => {
    changeClients({segments: clients.segments}, illustrative);
    notice.value = undefined;
  };
  notice.value = illustrative ? undefined : {text: effect.replaced, action: {text: keep.undo, run: restore}};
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
    const {value, problems} = attempt(() =>
      parseClients({
        ...design.peek().clients,
        segments: rows.map(({segment}) => ({...segment, channel: idOf(String(segment.channel))})),
      }),
    );
    if (problems)
      throw new InputError(
        problems.map((problem) => ({
          ...problem,
          field: problem.field.replace(/^segments\[(\d+)\]/, (_, i) => `row ${rows[i]?.row}`),
        })),
      );
    replaceSegments(value.segments, false);
  });

function SegmentTable({segments, fund}: {segments: readonly Segment[]; fund: Fund}) {
  const head = segmentHeadings();
  const channels = channelOptions(fund);
  const rows = segments.map((segment, i) => {
    const bound = <Key extends keyof Segment>(key: Key, column: number) => ({
      label: effect.row({number: i + 1, field: head[column] ?? ""}),
      bare: true,
      value: segment[key],
      onChange: (value: Segment[Key]) => changeClients({segments: segments.with(i, {...segment, [key]: value})}),
    });
    return [
      <TextField {...bound("name", 0)} />,
      <WholeField {...bound("count", 1)} within={[0, 100_000_000]} />,
      <NumberField {...bound("amount", 2)} money />,
      <NumberField {...bound("topUp", 3)} money />,
      <WholeField {...bound("months", 4)} within={[1, 600]} />,
      <Select
        {...bound("channel", 5)}
        options={
          channels.some(([id]) => id === segment.channel)
            ? channels
            : [...channels, [segment.channel, `${segment.channel} ⚠`]]
        }
      />,
      <Select {...bound("account", 6)} options={optionsOf(accounts)} />,
      <Select {...bound("person", 7)} options={optionsOf(persons)} />,
      <button
        type="button"
        class="quiet"
        aria-label={effect.row({number: i + 1, field: common.remove()})}
        disabled={segments.length < 2}
        onClick={() => changeClients({segments: segments.toSpliced(i, 1)})}
      >
        ✕
      </button>,
    ];
  });
  return (
    <Table
      class="inputs holdings"
      label={effect.segments()}
      words="all"
      head={[...head, <span class="unseen">{common.remove()}</span>]}
      rows={rows}
    />
  );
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
      <SegmentTable segments={clients.segments} fund={fund} />
      <div class="actions">
        <button
          type="button"
          onClick={() =>
            changeClients({
              segments: [...clients.segments, ...clients.segments.slice(-1).map((last) => ({...last, name: ""}))],
            })
          }
        >
          {common.addRow()}
        </button>
        <FileButton text={effect.import()} onFile={(file) => importSegments(file, fund)} />
        {!illustrative && (
          <button type="button" onClick={() => replaceSegments(illustrativeSegments(fund), true)}>
            {effect.restore()}
          </button>
        )}
        <span class="note">{effect.importNote()}</span>
      </div>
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
