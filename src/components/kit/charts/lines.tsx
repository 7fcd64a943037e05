import type * as Plot from "@observablehq/plot";
import {bisector, extent} from "d3";
import {common} from "../../../i18n/common.js";
import {compact, date, toDate, toIso} from "../../../i18n/format.js";
import type {Identity} from "../columns.js";
import {FundName} from "../ui/layout.js";
import type {Marks} from "./chart.js";
import {Chart, NARROW, shortened, timeAxis} from "./chart.js";

export interface Series extends Identity {
  /** In order of date. */
  readonly points: readonly (readonly [date: string, value: number])[];
  readonly step?: boolean;
  readonly thin?: boolean;
}

interface Props {
  label: string;
  /** The unit, over the vertical axis. */
  unit: string;
  series: readonly Series[];
  format: (value: number) => string;
  tickFormat?: (value: number) => string;
  domain?: readonly [number, number] | undefined;
  zero?: boolean;
  height?: number;
  under?: (Plot: Marks) => Plot.Markish[];
  over?: (Plot: Marks) => Plot.Markish[];
  onPoint?: (date: string) => void;
}

type Point = Series["points"][number];
const {right: placeOf} = bisector(([day]: Point) => day);

/** A series' value on a day: the last one at or before it, and none outside the series. */
function valueOn({points}: Series, day: string): number | undefined {
  return day > (points.at(-1)?.[0] ?? "") ? undefined : points[placeOf(points, day) - 1]?.[1];
}

/** Labels at the lines' ends, pushed apart where they would overlap. */
function endLabels(series: readonly Series[], [low, high]: readonly [number, number], gap: number) {
  const labels = series
    .flatMap((one) =>
      one.points.slice(-1).map(([day, value]) => ({...one, x: toDate(day), y: Math.min(high, Math.max(low, value))})),
    )
    .sort((a, b) => b.y - a.y);
  for (const [i, label] of labels.entries()) label.y = Math.min(label.y, (labels[i - 1]?.y ?? Infinity) - gap);
  for (const [i, label] of labels.toReversed().entries()) label.y = Math.max(label.y, low + i * gap);
  return labels;
}

export function Legend({items}: {items: readonly Identity[]}) {
  return (
    <ul class="legend">
      {items.map((item, i) => (
        <li key={i}>
          <FundName of={item} />
        </li>
      ))}
    </ul>
  );
}

/** Lines over time, labelled at their ends, with one tooltip for all of them. */
export function Lines({
  label,
  unit,
  series,
  format,
  tickFormat = compact,
  domain,
  zero,
  height = 340,
  under,
  over,
  onPoint,
}: Props) {
  const days = [...new Set(series.flatMap(({points}) => points.map(([day]) => day)))].sort();
  if (!days.length) return null;
  const cell = (one: Series, day: string) => {
    const value = valueOn(one, day);
    return value === undefined || Number.isNaN(value) ? "—" : format(value);
  };
  const options = (width: number, Plot: Marks): Plot.PlotOptions => {
    const narrow = width < NARROW;
    const [from, to] = [toDate(days[0] ?? ""), toDate(days.at(-1) ?? "")];
    const [least = 0, most = 1] = extent(
      series.flatMap(({points}) => extent(points, ([, value]) => value) as [number, number]),
    );
    const range = domain ?? ([zero ? Math.min(0, least) : least, most > least ? most : least + 1] as const);
    const labels = endLabels(series, range, ((range[1] - range[0]) * 15) / (height - 60));
    const text = (one: Series) => (narrow ? one.symbol : `${one.symbol} ${shortened(one.name, 26)}`);
    const tip = (day: string) =>
      [date(day), ...series.map((one) => `${one.symbol} ${shortened(one.name, 26)}: ${cell(one, day)}`)].join("\n");
    const moments = new Map(days.map((day) => [day, toDate(day)]));
    const x = (day: string) => moments.get(day);
    const pointed = {x, maxRadius: 200};
    return {
      height,
      marginTop: 32,
      marginLeft: 60,
      marginRight: narrow ? 22 : 24 + 7 * Math.max(...series.map((one) => text(one).length)),
      x: {...timeAxis(from, to, width), domain: [from, to]},
      y: {label: unit, labelArrow: "none", domain: range, nice: !domain, grid: true, ticks: 6, tickFormat, tickSize: 0},
      marks: [
        ...(under?.(Plot) ?? []),
        ...series.map((one) =>
          Plot.line(one.points, {
            x: ([day]: Point) => x(day),
            y: ([, value]: Point) => value,
            stroke: one.color,
            strokeWidth: one.thin ? 1.25 : 2,
            strokeDasharray: one.dash,
            curve: one.step ? "step-after" : "linear",
            clip: !!domain,
          }),
        ),
        ...(over?.(Plot) ?? []),
        Plot.text(labels, {
          x: "x",
          y: "y",
          text,
          fill: "color",
          stroke: "var(--panel)",
          textAnchor: "start",
          dx: 6,
          fontWeight: 600,
        }),
        Plot.ruleX(days, Plot.pointerX({...pointed, strokeOpacity: 0.35})),
        Plot.tip(
          days,
          Plot.pointerX({
            ...pointed,
            frameAnchor: "top",
            title: (day: string) => day,
            format: {title: tip},
            lineWidth: 40,
          }),
        ),
      ],
    };
  };
  const table = () => ({
    head: [common.date(), ...series.map(({name}) => name)],
    rows: days.map((day) => [date(day), ...series.map((one) => cell(one, day))]),
  });
  return (
    <>
      <div class="narrow-only">
        <Legend items={series} />
      </div>
      <Chart
        label={label}
        options={options}
        table={table}
        onPoint={onPoint && ((day) => onPoint(day instanceof Date ? toIso(day) : String(day)))}
      />
    </>
  );
}
