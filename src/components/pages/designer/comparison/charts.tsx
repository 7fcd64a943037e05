import type * as Plot from "@observablehq/plot";
import {compact, currencySign, date, roundMoney} from "../../../../i18n/format.js";
import type {Marks} from "../../../kit/charts/chart.js";
import {Chart} from "../../../kit/charts/chart.js";
import {Legend} from "../../../kit/charts/lines.js";
import {studyText} from "../messages/study.js";
import type {Studied} from "../studied.js";
import {type Side, sidesOf} from "./sides.js";

interface Props {
  study: Studied;
  height?: number;
}

type Year = Side["outlook"]["years"][number];

/** A line for each side. Names stand in a legend, where they can wrap, and each point bears its side's shape. */
function ByYear({study, height = 260, label, figure}: Props & {label: string; figure: "revenue" | "assets"}) {
  const {currency} = study.clients;
  const sides = sidesOf(study);
  const {years} = study.comparison.baseline;
  const cell = ({outlook}: Side, year: number) => roundMoney(outlook.years[year - 1]?.[figure] ?? 0, currency);
  const point = {x: "year", y: (year: Year) => Number(year[figure])};
  const tip = ({year, to}: Year) => [date(to), ...sides.map((side) => `${side.symbol} ${cell(side, year)}`)].join("\n");
  const options = (width: number, Plot: Marks): Plot.PlotOptions => ({
    height,
    marginTop: 26,
    marginLeft: 62,
    marginRight: 12,
    marginBottom: 36,
    x: {
      type: "point",
      padding: 0.3,
      label: studyText.studyYear(),
      labelAnchor: "right",
      ticks: years.map(({year}) => year).filter((year) => year % Math.ceil((years.length * 28) / width) === 0),
    },
    y: {
      label: currencySign(currency),
      labelArrow: "none",
      zero: true,
      nice: true,
      grid: true,
      ticks: 4,
      tickFormat: compact,
      tickSize: 0,
    },
    marks: [
      ...sides.flatMap(({outlook, color, dash, symbol}) => [
        Plot.line(outlook.years, {...point, stroke: color, strokeWidth: 2, strokeDasharray: dash}),
        Plot.text(outlook.years, {...point, text: () => symbol, fill: color, fontSize: 11}),
      ]),
      Plot.tip(years, Plot.pointerX({x: "year", frameAnchor: "top", title: tip, maxRadius: 200})),
    ],
  });
  const table = () => ({
    head: [studyText.studyYear(), ...sides.map(({name}) => name)],
    rows: years.map(({year, from, to}) => [
      `${year}: ${date(from)} – ${date(to)}`,
      ...sides.map((side) => cell(side, year)),
    ]),
  });
  return (
    <div>
      <h3>{label}</h3>
      <Legend items={sides} />
      <Chart label={label} options={options} table={table} />
    </div>
  );
}

export const RevenueChart = (props: Props) => <ByYear {...props} label={studyText.revenueByYear()} figure="revenue" />;
export const AssetsChart = (props: Props) => <ByYear {...props} label={studyText.assetsByYear()} figure="assets" />;
