import {defaultRates, samplePath, shiftDate} from "fundcost";
import {daysBetween} from "../../../i18n/format.js";
import {pathKinds} from "../../../i18n/paths.js";
import {attempt} from "../../document/attempt.js";
import {STARTING_MARKET} from "../../document/blank.js";
import {scenario} from "../../document/scenario.js";
import {editing} from "./messages.js";
import {type Shape, ShapePicture, steadyShape} from "./picture.js";
import {isPreset, type Path, PRESETS, presetPoints, presetShape, spanOf} from "./presets.js";

export type Kind = keyof typeof pathKinds;
const DEFAULT_RATE = Number(defaultRates.usdRub.value);

export function kindOf(path: Path | undefined, isPublished: boolean): Kind {
  if (!path || isPublished) return isPublished ? "prices" : "shared";
  if (path.kind === "curve") return isPreset(path.preset) ? path.preset : "curve";
  return path.kind === "growth" ? "growth" : "table";
}

/** A path of another kind that starts where the present one does. */
export function pathOfKind(kind: Kind, present: Path | undefined, isRate: boolean): Path | undefined {
  const {orders} = scenario.peek();
  const [first, last] = spanOf(orders);
  const dates = [
    ...new Set([0, 1, 2, 3, 4].map((i) => shiftDate(first, {days: Math.round((i * daysBetween(first, last)) / 4)}))),
  ];
  const values =
    attempt(() => present && samplePath(present, first, dates)).value ?? dates.map(() => (isRate ? DEFAULT_RATE : 1));
  const start = isRate ? Number((values[0] ?? DEFAULT_RATE).toFixed(4)) : 100;
  const currency = present && "currency" in present ? {currency: present.currency} : {};
  if (kind === "growth") return isRate ? {kind, percent: "0", start: String(start)} : {...STARTING_MARKET, ...currency};
  if (isPreset(kind)) return {kind: "curve", preset: kind, points: presetPoints(kind, orders, start), ...currency};
  if (kind !== "curve") return undefined;
  if (present?.kind === "curve") return {kind, points: present.points, ...currency};
  return {
    kind,
    points: dates.map((day, i) => [day, ((start * (values[i] ?? 1)) / (values[0] ?? 1)).toFixed(2)]),
    ...currency,
  };
}

const through = (levels: readonly number[]): Shape => levels.map((level, i) => [i / (levels.length - 1), level]);

function pictureOf(kind: Kind): Shape {
  if (isPreset(kind)) return presetShape(kind);
  if (kind === "growth") return steadyShape(Number(STARTING_MARKET.percent));
  return through(kind === "curve" ? [10, 15, 11, 16] : [10, 12, 11, 14, 12, 13, 10, 14, 13, 16, 14, 17]);
}

/** The kinds of path, each with its picture. One fund can also follow the path that all share. */
export function KindChoice({
  value,
  canShare,
  onChange,
}: {
  value: Kind;
  canShare: boolean;
  onChange: (kind: Kind) => void;
}) {
  const kinds: Kind[] = [...(canShare ? ["shared" as const] : []), "growth", ...PRESETS, "curve", "table"];
  return (
    <fieldset class="path-choices" aria-label={editing.kind()}>
      {kinds.map((kind) => (
        <button
          key={kind}
          type="button"
          aria-pressed={kind === (value === "prices" ? "table" : value)}
          onClick={() => onChange(kind)}
        >
          {kind !== "shared" && <ShapePicture shape={pictureOf(kind)} />}
          {kind === "table" ? editing.imported() : pathKinds[kind]()}
        </button>
      ))}
    </fieldset>
  );
}
