import {type Currency, defaultRates, samplePath, shiftDate} from "fundcost";
import {useState} from "preact/hooks";
import {common, currencies} from "../../../i18n/common.js";
import {date, daysBetween} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {notebook} from "../../../i18n/notebook.js";
import {pathKinds, paths, pathText} from "../../../i18n/paths.js";
import {settings} from "../../../i18n/settings.js";
import {attempt, type Objection} from "../../document/attempt.js";
import {editHolding, scenario} from "../../document/scenario.js";
import {holdingOptions} from "../../kit/columns.js";
import {Check, optionsOf, Select} from "../../kit/ui/choices.js";
import {DateField, NumberField} from "../../kit/ui/fields.js";
import {FileButton} from "../../kit/ui/file-button.js";
import {type RecordColumn, RecordsTable} from "../../kit/ui/records.js";
import {receiveFile, receiveText, type Target} from "../import/receive.js";
import {PathChart} from "./drawing.js";
import {isPreset, type Path, PRESETS, presetPoints, spanOf} from "./presets.js";
import {pathOf, setPath} from "./target.js";

type Kind = keyof typeof pathKinds;
type Points = [string, string][];
const DEFAULT_RATE = Number(defaultRates.usdRub.value);

function kindOf(path: Path | undefined, isPublished: boolean): Kind {
  if (!path || isPublished) return isPublished ? "prices" : "shared";
  if (path.kind === "curve") return isPreset(path.preset) ? path.preset : "curve";
  return path.kind === "growth" ? "growth" : "table";
}

/** A path of another kind that starts where the present one does. */
function pathOfKind(kind: Kind, present: Path | undefined, isRate: boolean): Path | undefined {
  const {orders} = scenario.peek();
  const [first, last] = spanOf(orders);
  const dates = [
    ...new Set([0, 1, 2, 3, 4].map((i) => shiftDate(first, {days: Math.round((i * daysBetween(first, last)) / 4)}))),
  ];
  const values =
    attempt(() => present && samplePath(present, first, dates)).value ?? dates.map(() => (isRate ? DEFAULT_RATE : 1));
  const start = isRate ? Number((values[0] ?? DEFAULT_RATE).toFixed(4)) : 100;
  const currency = present && "currency" in present ? {currency: present.currency} : {};
  if (kind === "growth")
    return isRate ? {kind, percent: "0", start: String(start)} : {kind, percent: "10", ...currency};
  if (isPreset(kind)) return {kind: "curve", preset: kind, points: presetPoints(kind, orders, start), ...currency};
  if (kind !== "curve") return undefined;
  return {
    kind,
    points: dates.map((day, i) => [day, ((start * (values[i] ?? 1)) / (values[0] ?? 1)).toFixed(2)]),
    ...currency,
  };
}

function PointsTable({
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
      heading: paths.level(),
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
        label={paths.points()}
        rows={points}
        columns={columns}
        least={1}
        blank={[shiftDate(lastDay, {months: 6}), lastValue]}
        onChange={onChange}
      />
    </div>
  );
}

function HistoryFields({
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
      ? paths.outside({first: date(first), last: date(last)})
      : onChange({...history, kind: "replay", from: day});
  return (
    <>
      <div class="checks">
        <Check
          label={paths.replay()}
          value={kind === "replay"}
          onChange={(replay) => (replay ? startAt(first) : onChange({...history, kind: "table"}))}
        />
      </div>
      {kind === "replay" && (
        <DateField label={paths.replayFrom()} path={`${place}.from`} value={from} onChange={startAt} />
      )}
    </>
  );
}

/** The market of all holdings or of one, or the exchange rate. */
export default function PathEditor() {
  const {holdings, market, orders} = scenario.value;
  const priced = holdings.findIndex((holding) => holding.prices);
  const [chosen, choose] = useState<Target>(() => (priced < 0 ? "all" : priced));
  const target = typeof chosen === "number" && !holdings[chosen] ? "all" : chosen;
  const isRate = target === "usdRub";
  const path = pathOf(scenario.value, target);
  const place = target === "all" ? "market" : isRate ? "usdRub" : `holdings.${target}.market`;
  const prices = typeof target === "number" ? holdings[target]?.prices : undefined;
  const kind = kindOf(path, !!prices);
  const set = (next: Path | undefined) => setPath(target, next);
  const kinds = new Set<Kind>([
    ...(typeof target === "number" ? ["shared" as const] : []),
    "growth",
    ...PRESETS,
    "curve",
    kind,
  ]);
  const changeKind = (next: Kind) => {
    return set(pathOfKind(next, path ?? (isRate ? undefined : market), isRate));
  };
  const setPoints = (points: Points) =>
    path?.kind === "curve" ? set({...path, preset: undefined, points}) : undefined;
  const paste = (event: ClipboardEvent) => {
    event.preventDefault();
    receiveText(event.clipboardData?.getData("text/plain") ?? "", target);
  };
  const note = isPreset(kind)
    ? paths.presetNote()
    : kind === "curve"
      ? paths.drawNote()
      : path && path.kind !== "growth"
        ? `${pathText(path)}.`
        : "";
  const drawn = path ?? (isRate ? undefined : market);
  return (
    <>
      <div class="fields">
        <Select
          label={paths.target()}
          value={String(target)}
          onChange={(value) => choose(value === "all" || value === "usdRub" ? value : +value)}
          options={[["all", paths.allFunds()], ...holdingOptions(holdings), ["usdRub", settings.usdRub()]]}
        />
        <Select
          key={target}
          label={paths.kind()}
          value={kind}
          options={[...kinds].map((one) => [
            one,
            one === "shared" && typeof target !== "number" ? common.none() : pathKinds[one](),
          ])}
          onChange={changeKind}
        />
        {path?.kind === "growth" && "start" in path && (
          <NumberField
            label={settings.rateStart()}
            unit="₽"
            hint={path.start === defaultRates.usdRub.value ? local(defaultRates.usdRub.source) : undefined}
            path={`${place}.start`}
            value={path.start}
            onChange={(start) => set({...path, start})}
          />
        )}
        {path?.kind === "growth" && (
          <NumberField
            label={isRate ? settings.rateGrowth() : paths.growth()}
            unit={settings.perYear()}
            within={[-99, 1000]}
            path={`${place}.percent`}
            value={path.percent}
            onChange={(percent) => set({...path, percent})}
          />
        )}
        {path && !isRate && kind !== "prices" && (
          <Select
            label={paths.currency()}
            value={("currency" in path && path.currency) || ""}
            options={[["", paths.scenarioCurrency()], ...optionsOf(currencies)]}
            onChange={(currency: Currency | "") => set({...path, currency: currency || undefined} as Path)}
          />
        )}
        {typeof target === "number" && prices && orders.some(({type}) => type === "split") && (
          <div class="checks double">
            <Check
              label={paths.adjusted()}
              value={!!prices.adjusted}
              onChange={(adjusted) => editHolding(target, {prices: {...prices, adjusted: adjusted || undefined}})}
            />
          </div>
        )}
        {kind === "table" && (path?.kind === "table" || path?.kind === "replay") && (
          <HistoryFields place={place} path={path} onChange={set} />
        )}
      </div>
      <p class="note">
        {note} {!isRate && (kind === "prices" ? paths.publishedNote() : paths.marketNote())} {notebook.marks()}
      </p>
      {drawn && (
        <PathChart
          path={drawn}
          unit={isRate ? paths.rateUnit() : paths.level()}
          holding={typeof target === "number" ? target : 0}
          onPoints={setPoints}
        />
      )}
      {kind === "curve" && path?.kind === "curve" && (
        <PointsTable place={place} points={path.points} onChange={setPoints} />
      )}
      <div class="actions">
        <FileButton text={paths.importFile()} onFile={(file) => receiveFile(file, target)} />
        <textarea class="grow" rows={1} aria-label={paths.paste()} placeholder={paths.paste()} onPaste={paste} />
      </div>
      <p class="note">{paths.importNote()}</p>
    </>
  );
}
