import type * as Plot from "@observablehq/plot";
import {extent} from "d3";
import {samplePath, shiftDate, withHoldings} from "fundcost";
import {useMemo, useRef} from "preact/hooks";
import {common} from "../../../i18n/common.js";
import {compact, date, daysBetween, number, toDate, toIso} from "../../../i18n/format.js";
import {attempt} from "../../document/attempt.js";
import {plan} from "../../document/plan.js";
import type {Marks} from "../../kit/charts/chart.js";
import {Chart, timeAxis} from "../../kit/charts/chart.js";
import {dealMarks} from "../../kit/charts/deal-marks.js";
import {useOutcomes} from "../../kit/ledger/use.js";
import {editing} from "./messages.js";
import {type Path, spanOf} from "./presets.js";

type Point = [date: string, value: string];
const SAMPLES = 240;
const GRAB_PIXELS = 18;

/** A path over the span of the orders, with the deals on it. A curve's points can be dragged and added. */
export function PathChart({
  path,
  unit,
  holding,
  onPoints,
}: {
  path: Path;
  unit: string;
  holding: number;
  onPoints: (points: Point[]) => void;
}) {
  const plot = useRef<Plot.Plot | undefined>(undefined);
  const drag = useRef<{index: number; domain: [number, number]} | undefined>(undefined);
  const alone = useMemo(() => withHoldings(plan.value, [holding]), [plan.value, holding]);
  const {outcomes} = useOutcomes(alone);
  const [first, last] = spanOf(plan.value.orders);
  const points = path.kind === "curve" ? path.points : [];
  const days = [
    ...new Set(
      Array.from({length: SAMPLES + 1}, (_, i) =>
        shiftDate(first, {days: Math.round((i * daysBetween(first, last)) / SAMPLES)}),
      ),
    ),
  ];
  const scale = path.kind === "growth" && !("start" in path) ? 100 : 1;
  const sample = (dates: readonly string[]) =>
    attempt(() => samplePath(path, first, dates).map((value) => value * scale)).value;
  const values = sample(days);
  if (!values) return null;
  const [low = 0, high = 1] = extent(values);
  const margin = points.length ? 0.25 : 0.03;
  const domain = drag.current?.domain ?? ([low * (1 - margin), high * (1 + margin)] as [number, number]);
  const deals = outcomes?.[0]?.result.deals.filter((deal) => deal.status === "done") ?? [];
  const levels = sample(deals.map(({priceDate}) => priceDate)) ?? [];

  const options = (width: number, Plot: Marks): Plot.PlotOptions => {
    const line = {x: toDate, y: (_: string, i: number) => values[i]};
    return {
      height: 260,
      marginLeft: 56,
      marginTop: 30,
      x: {...timeAxis(toDate(first), toDate(last), width), domain: [toDate(first), toDate(last)]},
      y: {label: unit, labelArrow: "none", domain, grid: true, ticks: 5, tickFormat: compact, tickSize: 0},
      marks: [
        Plot.line(days, {...line, stroke: "var(--accent)", strokeWidth: 2}),
        dealMarks(Plot, deals, (_, i) => levels[i]),
        Plot.dot(points, {
          x: ([day]: Point) => toDate(day),
          y: ([, value]: Point) => +value,
          r: 7,
          fill: "var(--panel)",
          stroke: "var(--accent)",
          strokeWidth: 2.5,
        }),
        Plot.tip(
          days,
          Plot.pointerX({...line, title: (day: string, i: number) => `${date(day)}: ${number(values[i] ?? 0, 2)}`}),
        ),
      ],
    };
  };

  const follow = (event: PointerEvent & {currentTarget: HTMLElement}) => {
    const [x, y] = [plot.current?.scale("x"), plot.current?.scale("y")];
    const isPress = event.type === "pointerdown";
    const box = event.currentTarget.querySelector("svg")?.getBoundingClientRect();
    if (
      !x?.invert ||
      !y?.invert ||
      !box ||
      !points.length ||
      event.clientY > box.bottom + (isPress ? 0 : Infinity) ||
      !(isPress || drag.current)
    )
      return;
    const [left, top] = [event.clientX - box.left, event.clientY - box.top];
    const day = [first, toIso(x.invert(left)), last].sort()[1] ?? first;
    const value = String(Number(Math.max(domain[0] / 10, y.invert(top)).toPrecision(4)));
    let next = points;
    if (isPress) {
      const near = points.findIndex(([at]) => Math.abs(x.apply(toDate(at)) - left) < GRAB_PIXELS);
      if (near < 0) next = [...points, [day, value] as Point].sort();
      drag.current = {index: near < 0 ? next.findIndex(([at]) => at === day) : near, domain};
      event.currentTarget.setPointerCapture(event.pointerId);
    }
    const index = drag.current?.index ?? 0;
    const staysInPlace = day > (next[index - 1]?.[0] ?? "9") && day < (next[index + 1]?.[0] ?? "");
    onPoints(next.with(index, [staysInPlace ? day : (next[index]?.[0] ?? day), value]));
  };
  const release = () => {
    if (!drag.current) return;
    drag.current = undefined;
    onPoints(points);
  };
  const table = () => ({
    head: [common.date(), unit],
    rows: days.map((day, i) => [date(day), number(values[i] ?? 0, 2)]),
  });
  return (
    <div
      class={points.length ? "drawable" : undefined}
      onPointerDown={follow}
      onPointerMove={follow}
      onPointerUp={release}
      onPointerCancel={release}
    >
      <Chart label={editing.chart()} options={options} table={table} onPlot={(drawn) => (plot.current = drawn)} />
    </div>
  );
}
