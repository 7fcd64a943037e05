import {type Currency, defaultRates} from "fundcost";
import {useState} from "preact/hooks";
import {currencies} from "../../../i18n/common.js";
import {number, rate} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {notebook} from "../../../i18n/notebook.js";
import {paths, pathText} from "../../../i18n/paths.js";
import {settings} from "../../../i18n/settings.js";
import type {Objection} from "../../document/attempt.js";
import {selected} from "../../document/plan.js";
import {editHolding, scenario} from "../../document/scenario.js";
import {holdingOptions} from "../../kit/columns.js";
import {Check, optionsOf, Select} from "../../kit/ui/choices.js";
import {NumberField} from "../../kit/ui/fields.js";
import {FileButton} from "../../kit/ui/file-button.js";
import {lazy} from "../../kit/ui/lazy.js";
import {receiveFile, receiveText} from "../import/receive.js";
import {type Kind, KindChoice, kindOf, pathOfKind} from "./kinds.js";
import {editing} from "./messages.js";
import {HistoryFields, type Points, PointsTable} from "./points.js";
import {isPreset, type Path, presetShape} from "./presets.js";
import {pathOf, setPath} from "./target.js";

const PathChart = lazy(async () => ({default: (await import("./drawing.js")).PathChart}));

type Target = Parameters<typeof setPath>[0];

function noteOn(kind: Kind, path: Path | undefined): string {
  if (kind === "growth") return editing.steadyNote();
  if (kind === "curve") return editing.drawNote();
  if (!isPreset(kind)) return path ? `${pathText(path)}.` : "";
  const [, last = 100] = presetShape(kind).at(-1) ?? [];
  return `${editing.presetNote()} ${editing.change({change: `${last > 100 ? "+" : ""}${rate(last / 100 - 1, 0)}`})}`;
}

function Importing({target}: {target: Target}) {
  const paste = (event: ClipboardEvent) => {
    event.preventDefault();
    receiveText(event.clipboardData?.getData("text/plain") ?? "", target);
  };
  return (
    <>
      <div class="actions">
        <FileButton text={paths.importFile()} onFile={(file) => receiveFile(file, target)} />
        <textarea class="grow" rows={1} aria-label={editing.paste()} placeholder={editing.paste()} onPaste={paste} />
      </div>
      <p class="note">{editing.importNote()}</p>
    </>
  );
}

/** The bar has the field for the return of all funds, so only its slider is here. */
const ReturnSlider = ({percent, onChange}: {percent: string; onChange: (percent: string) => void}) => (
  <label class="field double">
    <span class="label">{editing.slider({percent: number(percent)})}</span>
    <input
      type="range"
      min={-20}
      max={30}
      step={0.5}
      value={percent}
      onInput={(event) => onChange(event.currentTarget.value)}
    />
  </label>
);

/** The path of all holdings or of one, or the exchange rate. It opens on the path that the selected fund follows. */
export default function PathEditor() {
  const {holdings, market, orders} = scenario.value;
  const [chosen, choose] = useState<Target>(() => (pathOf(scenario.value, selected.value) ? selected.value : "all"));
  const target = typeof chosen === "number" && !holdings[chosen] ? "all" : chosen;
  const isRate = target === "usdRub";
  const path = pathOf(scenario.value, target);
  const place = target === "all" ? "market" : isRate ? "usdRub" : `holdings.${target}.market`;
  const prices = typeof target === "number" ? holdings[target]?.prices : undefined;
  const kind = kindOf(path, !!prices);
  // The path stays as it is until a file has been imported.
  const [wantsFile, setWantsFile] = useState(false);
  const [refusal, setRefusal] = useState<Objection>();
  const set = (next: Path | undefined) => setPath(target, next);
  const changeKind = (next: Kind) => {
    setWantsFile(next === "table");
    // Choosing a path again takes away the levels typed over it.
    const stays = next === "table" || (next === kind && !(path && "typed" in path && path.typed));
    setRefusal(stays ? undefined : set(pathOfKind(next, path ?? (isRate ? undefined : market), isRate)));
  };
  const setPoints = (points: Points) =>
    path?.kind === "curve" ? set({...path, preset: undefined, points}) : undefined;
  const isImported = kind === "table" || kind === "prices";
  return (
    <>
      <KindChoice value={kind} canShare={typeof target === "number"} onChange={changeKind} />
      {refusal && (
        <p class="hint fault" role="alert">
          {refusal}
        </p>
      )}
      {(wantsFile || isImported) && <Importing target={target} />}
      <p class="note">
        {noteOn(kind, path)} {!isRate && (kind === "prices" ? editing.publishedNote() : editing.marketNote())}
      </p>
      <div class="fields">
        {path?.kind === "growth" && target === "all" && (
          <ReturnSlider percent={path.percent} onChange={(percent) => set({...path, percent})} />
        )}
        <Select
          label={editing.target()}
          value={String(target)}
          onChange={(value) => choose(value === "all" || value === "usdRub" ? value : +value)}
          options={[["all", paths.allFunds()], ...holdingOptions(holdings), ["usdRub", settings.usdRub()]]}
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
        {path?.kind === "growth" && target !== "all" && (
          <NumberField
            label={isRate ? settings.rateGrowth() : editing.growth()}
            unit={settings.perYear()}
            within={[-99, 1000]}
            path={`${place}.percent`}
            value={path.percent}
            onChange={(percent) => set({...path, percent})}
          />
        )}
        {path && !isRate && kind !== "prices" && (
          <Select
            label={editing.currency()}
            value={("currency" in path && path.currency) || ""}
            options={[["", editing.scenarioCurrency()], ...optionsOf(currencies)]}
            onChange={(currency: Currency | "") => set({...path, currency: currency || undefined} as Path)}
          />
        )}
        {typeof target === "number" && prices && orders.some(({type}) => type === "split") && (
          <div class="checks double">
            <Check
              label={editing.adjusted()}
              value={!!prices.adjusted}
              onChange={(adjusted) => editHolding(target, {prices: {...prices, adjusted: adjusted || undefined}})}
            />
          </div>
        )}
        {kind === "table" && (path?.kind === "table" || path?.kind === "replay") && (
          <HistoryFields place={place} path={path} onChange={set} />
        )}
      </div>
      {path && (isImported || kind === "curve") && (
        <>
          <PathChart
            path={path}
            unit={isRate ? editing.rateUnit() : editing.level()}
            holding={typeof target === "number" ? target : selected.value}
            onPoints={setPoints}
          />
          <p class="note">{notebook.marks()}</p>
        </>
      )}
      {kind === "curve" && path?.kind === "curve" && (
        <PointsTable place={place} points={path.points} onChange={setPoints} />
      )}
    </>
  );
}
