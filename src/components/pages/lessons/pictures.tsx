import type * as Plot from "@observablehq/plot";
import type {Currency} from "fundcost";
import {common} from "../../../i18n/common.js";
import {compact, currencySign, date, money, number, toDate} from "../../../i18n/format.js";
import {figures} from "../../../i18n/steps.js";
import type {Marks} from "../../kit/charts/chart.js";
import {Chart, NARROW, timeAxis} from "../../kit/charts/chart.js";
import {Legend} from "../../kit/charts/lines.js";
import type {Identity} from "../../kit/columns.js";
import {lessonWords} from "./messages/lessons.js";

export interface Block {
  readonly stage: string;
  readonly name: string;
  readonly units: string;
  readonly price: string;
  readonly color: string;
  /** What the block is worth, to be written over it. */
  readonly worth?: string;
}

/** Holdings as rectangles of units × price, a panel for each stage. */
export function Blocks({label, blocks, currency}: {label: string; blocks: readonly Block[]; currency: Currency}) {
  const placed = blocks.map((block, i) => {
    const x1 = blocks
      .slice(0, i)
      .filter(({stage}) => stage === block.stage)
      .reduce((total, {units}) => total + Number(units), 0);
    return {...block, x1, x2: x1 + Number(block.units), y: Number(block.price)};
  });
  const title = (block: Block) => `${block.name}\n${number(Number(block.units), 2)} × ${number(block.price)}`;
  const options = (width: number, Plot: Marks): Plot.PlotOptions => ({
    height: 300,
    marginTop: 46,
    marginLeft: 50,
    marginBottom: 40,
    fx: {label: null, domain: [...new Set(blocks.map(({stage}) => stage))], padding: width < NARROW ? 0.25 : 0.1},
    x: {label: common.units(), labelArrow: "none", tickFormat: compact, ticks: width / 260},
    y: {
      label: `${figures.price()}, ${currencySign(currency)}`,
      labelArrow: "none",
      grid: true,
      tickFormat: compact,
      domain: [0, Math.max(...placed.map(({y}) => y)) * 1.25],
      ticks: 5,
    },
    color: {type: "identity"},
    marks: [
      Plot.rect(placed, {
        fx: "stage",
        x1: "x1",
        x2: "x2",
        y1: 0,
        y2: "y",
        fill: "color",
        stroke: "var(--panel)",
        title,
        tip: true,
      }),
      Plot.text(
        placed.filter(({x1}) => !x1),
        {
          fx: "stage",
          x: 0,
          y: "y",
          text: ({price, worth}: Block) => [worth, money(price, currency)].filter(Boolean).join("\n"),
          lineAnchor: "bottom",
          textAnchor: "start",
          dy: -5,
          dx: 2,
          fontWeight: 700,
        },
      ),
    ],
  });
  const table = () => ({
    head: [label, common.units(), figures.price()],
    rows: blocks.map((block) => [`${block.stage}: ${block.name}`, number(block.units), number(block.price)]),
  });
  return (
    <>
      <Legend items={[...new Map(blocks.map(({name, color}) => [name, {name, color, symbol: "■"}])).values()]} />
      <Chart label={label} options={options} table={table} />
      <p class="note">{lessonWords.area()}</p>
    </>
  );
}

export interface Span {
  /** Spans with the same lane share a line. */
  readonly lane: number;
  readonly from: string;
  readonly to: string;
  readonly color: string;
  readonly text: string;
}

/** Stretches of time as bars, with days marked across them. */
export function Timeline({
  label,
  spans,
  marks,
}: {
  label: string;
  spans: readonly Span[];
  marks: readonly {date: string; text: string; strong?: boolean}[];
}) {
  const days = [...spans.flatMap(({from, to}) => [from, to]), ...marks.map((mark) => mark.date)].sort();
  const [first, last] = [toDate(days[0] ?? ""), toDate(days.at(-1) ?? "")];
  const options = (width: number, Plot: Marks): Plot.PlotOptions => {
    // On a phone two labels do not fit in one line.
    const isNarrow = width < NARROW;
    const laneOf = (span: Span) => (isNarrow ? spans.indexOf(span) : span.lane);
    const bars = {y: laneOf, x1: ({from}: Span) => toDate(from), x2: ({to}: Span) => toDate(to)};
    const isLate = (day: string) => +toDate(day) > (+first + +last) / 2;
    return {
      height: new Set(spans.map(laneOf)).size * (isNarrow ? 64 : 50) + 70,
      marginTop: 36,
      marginLeft: 20,
      marginRight: 20,
      x: {...timeAxis(first, last, width), domain: [first, last]},
      y: {axis: null, type: "band", padding: 0},
      color: {type: "identity"},
      marks: [
        Plot.barX(spans, {
          ...bars,
          fill: "color",
          insetTop: isNarrow ? 36 : 22,
          insetBottom: 4,
          rx: 3,
          tip: true,
          title: ({from, to, text}: Span) => `${text}\n${date(from)} – ${date(to)}`,
        }),
        ...marks.flatMap((mark, i) => [
          Plot.ruleX([toDate(mark.date)], {
            strokeWidth: mark.strong ? 2 : 1,
            strokeDasharray: mark.strong ? undefined : "3 3",
          }),
          Plot.text([mark], {
            x: toDate(mark.date),
            text: "text",
            frameAnchor: "top",
            dy: -15 - 14 * (i % 2),
            fontWeight: mark.strong ? 700 : 400,
            textAnchor: isLate(mark.date) ? "end" : "start",
          }),
        ]),
        ...spans.map((span) => {
          const fromEnd = isLate(span.from);
          const place: Plot.TextOptions = isNarrow
            ? {frameAnchor: "left", lineAnchor: "bottom", lineWidth: (width - 40) / 15}
            : {x: toDate(fromEnd ? span.to : span.from), dy: -14, textAnchor: fromEnd ? "end" : "start"};
          return Plot.text([span], {
            y: laneOf,
            text: "text",
            ...place,
            fontWeight: 600,
            stroke: "var(--panel)",
            strokeWidth: 5,
            fill: "currentColor",
          });
        }),
      ],
    };
  };
  const table = () => ({
    head: [label, common.date()],
    rows: [
      ...spans.map((span) => [span.text, `${date(span.from)} – ${date(span.to)}`]),
      ...marks.map((mark) => [mark.text, date(mark.date)]),
    ],
  });
  return <Chart label={label} options={options} table={table} />;
}

interface CliffProps {
  label: string;
  /** A value of the control at which the rule changes. */
  edge?: {at: string; text: string} | undefined;
  /** The axis of the control that is swept, and its present value. */
  x: {label: string; isDate?: boolean; now: string; show: (value: string) => string};
  y: {label: string; show: (value: number) => string; zero?: boolean};
  series: readonly (Identity & {points: readonly (readonly [string, number])[]})[];
}

/** A figure at every value of a control, with the present one marked. */
export function Cliffs({label, x, y, series, edge}: CliffProps) {
  const place = (value: string) => (x.isDate ? toDate(value) : Number(value));
  const rows = series.flatMap(({name, color, points}) =>
    points.map(([at, value]) => ({name, color, at, x: place(at), y: value})),
  );
  const steps = series[0]?.points.map(([at]) => at) ?? [];
  const options = (width: number, Plot: Marks): Plot.PlotOptions => ({
    height: 300,
    marginTop: 28,
    marginLeft: 56,
    marginBottom: 42,
    x: {
      ...(x.isDate
        ? timeAxis(toDate(steps[0] ?? ""), toDate(steps.at(-1) ?? ""), width)
        : {tickFormat: compact, ticks: width / 110}),
      label: x.label,
      labelArrow: "none",
    },
    y: {
      label: y.label,
      labelArrow: "none",
      grid: true,
      zero: y.zero ?? true,
      nice: true,
      tickFormat: compact,
      ticks: 5,
    },
    color: {type: "identity"},
    marks: [
      Plot.ruleX([place(x.now)], {strokeOpacity: 0.4}),
      edge && [
        Plot.ruleX([place(edge.at)], {strokeDasharray: "3 3"}),
        Plot.text([edge.text], {
          x: () => place(edge.at),
          frameAnchor: "top",
          textAnchor: "start",
          dx: 6,
          fontWeight: 600,
        }),
      ],
      ...series.map((one, i) =>
        Plot.line(
          rows.filter(({name}) => name === one.name),
          {x: "x", y: "y", stroke: one.color, strokeWidth: 2, strokeDasharray: i ? "6 3" : undefined},
        ),
      ),
      Plot.dot(
        rows.filter(({at}) => at === x.now),
        {x: "x", y: "y", fill: "color", r: 6},
      ),
      Plot.tip(
        rows,
        Plot.pointer({
          x: "x",
          y: "y",
          title: (row: (typeof rows)[number]) => `${row.name}\n${x.show(row.at)}: ${y.show(row.y)}`,
        }),
      ),
    ],
  });
  const table = () => ({
    head: [x.label, ...series.map(({name}) => name)],
    rows: steps.map((at, i) => [x.show(at), ...series.map(({points}) => y.show(points[i]?.[1] ?? 0))]),
  });
  return (
    <>
      <Legend items={series} />
      <Chart label={label} options={options} table={table} />
    </>
  );
}
