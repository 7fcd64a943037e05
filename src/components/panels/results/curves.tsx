import {group, quantile} from "d3";
import type {Scenario} from "fundcost";
import type {ExitCurves, ExitPoint} from "fundcost/analysis";
import {common} from "../../../i18n/common.js";
import {percent, rate, toDate} from "../../../i18n/format.js";
import {staying} from "../../../i18n/holding-period.js";
import {resultWords} from "../../../i18n/results.js";
import type {Marks} from "../../kit/charts/chart.js";
import {Lines} from "../../kit/charts/lines.js";
import {type Column, columnsOf} from "../../kit/columns.js";

interface Props {
  scenario: Scenario;
  curves: ExitCurves;
  /** The holding whose steps are labelled. */
  labelled: Column;
  planned: string;
}

/** Each fund's cost a year, by the day of the sale. */
export function CurveChart({scenario: {holdings}, curves: {points, steps}, labelled, planned}: Props) {
  const usable = points.filter((point) => Number.isFinite(point.yearlyCost));
  const byHolding = group(usable, (point) => point.holding);
  const series = columnsOf(holdings).flatMap((column) => {
    const own = byHolding.get(column.index);
    if (!own) return [];
    return {
      ...column,
      name: own.at(-1)?.complete ? column.name : resultWords.partOnly({fund: column.name}),
      points: own.map((point) => [point.date, point.yearlyCost] as const),
    };
  });
  // In the first weeks a charge comes to hundreds of percent a year, which would flatten everything else.
  const ceiling = Math.max(
    0.001,
    ...[...byHolding.values()].map((own) => (quantile(own, 0.85, (point: ExitPoint) => point.yearlyCost) ?? 0) * 1.25),
  );
  const marked = steps
    .filter(({holding}) => holding === labelled.index)
    .map((step, i) => ({
      x: toDate(step.date),
      i,
      text: step.percent === undefined ? staying.relief() : percent(step.percent),
    }));
  const marks = (Plot: Marks) => [
    Plot.ruleX(
      [toDate(planned)].filter(() => planned <= (points.at(-1)?.date ?? "")),
      {stroke: "var(--ink)", strokeOpacity: 0.5},
    ),
    Plot.ruleX(marked, {x: "x", stroke: labelled.color, strokeDasharray: "2 3"}),
    ...marked.map((mark) =>
      Plot.text([mark], {
        x: "x",
        text: "text",
        frameAnchor: "top",
        textAnchor: "start",
        dx: 3,
        dy: 13 * (mark.i % 3),
        fill: labelled.color,
        stroke: "var(--panel)",
        fontWeight: 700,
      }),
    ),
  ];
  return (
    <Lines
      label={staying.curves()}
      unit={common.yearlyCost()}
      series={series}
      over={marks}
      format={rate}
      tickFormat={(value) => percent(+(value * 100).toFixed(2))}
      domain={[0, ceiling]}
    />
  );
}
