import type * as Plot from "@observablehq/plot";
import {compact} from "../../../i18n/format.js";
import type {TableData} from "../ui/table.js";
import type {Marks} from "./chart.js";
import {Chart, shortened} from "./chart.js";
import {Legend} from "./lines.js";

export interface Bar {
  readonly name: string;
  /** One for each part. */
  readonly values: readonly number[];
  /** Written after the bar's name. */
  readonly total: string;
}

interface Props {
  label: string;
  unit: string;
  parts: readonly {name: string; color: string}[];
  bars: readonly Bar[];
  format: (value: number) => string;
  table: () => TableData;
}

const ROW = 46;

/** Horizontal stacked bars, each under its name, with the parts named inside where they fit. */
export function StackedBars({label, unit, parts, bars, format, table}: Props) {
  const options = (width: number, Plot: Marks): Plot.PlotOptions => {
    const pieces = bars.flatMap((bar, row) => {
      const ends = {up: 0, down: 0};
      return parts.map((part, i) => {
        const value = bar.values[i] ?? 0;
        const side = value < 0 ? "down" : "up";
        ends[side] += value;
        return {...part, row, value, from: ends[side] - value, to: ends[side], middle: ends[side] - value / 2};
      });
    });
    const domain = [Math.min(0, ...pieces.map(({to}) => to)), Math.max(0.01, ...pieces.map(({to}) => to))] as const;
    const fits = ({value, name}: (typeof pieces)[number]) =>
      (Math.abs(value) / (domain[1] - domain[0])) * (width - 30) > name.length * 6.8 + 10;
    const title = ({name, value}: (typeof pieces)[number]) => `${name}: ${format(value)}`;
    return {
      height: bars.length * ROW + 44,
      marginTop: 4,
      marginLeft: 10,
      marginRight: 20,
      marginBottom: 40,
      x: {
        label: unit,
        labelArrow: "none",
        domain,
        grid: true,
        ticks: Math.max(2, width / 130),
        tickFormat: compact,
        tickSize: 0,
      },
      y: {axis: null, type: "band", padding: 0, domain: bars.map((_, row) => row)},
      color: {type: "identity"},
      marks: [
        Plot.barX(pieces, {
          y: "row",
          x1: "from",
          x2: "to",
          fill: "color",
          insetTop: 21,
          insetBottom: 4,
          stroke: "var(--panel)",
          strokeWidth: 0.5,
        }),
        Plot.text(
          pieces.filter((piece) => parts.length > 1 && fits(piece)),
          {
            y: "row",
            x: "middle",
            text: "name",
            dy: 8,
            fill: "var(--on-part)",
            fontSize: 11,
          },
        ),
        Plot.text(bars, {
          y: (_, row) => row,
          frameAnchor: "left",
          dy: -11,
          fontWeight: 600,
          text: (bar: Bar) => `${shortened(bar.name, Math.floor(width / 7) - bar.total.length - 4)}: ${bar.total}`,
        }),
        Plot.tip(
          pieces.filter(({value}) => value),
          Plot.pointer({y: "row", x: "middle", title, maxRadius: 120}),
        ),
      ],
    };
  };
  return (
    <>
      {parts.length > 1 && <Legend items={parts.map((part) => ({...part, symbol: "■"}))} />}
      <Chart label={label} options={options} table={table} />
    </>
  );
}
