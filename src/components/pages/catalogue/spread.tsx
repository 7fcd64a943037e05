import type * as Plot from "@observablehq/plot";
import type {Currency} from "fundcost";
import {catalogue, fundTypes} from "../../../i18n/catalogue.js";
import {common} from "../../../i18n/common.js";
import {compact, currencySign, roundMoney} from "../../../i18n/format.js";
import {resultWords} from "../../../i18n/results.js";
import type {Marks} from "../../kit/charts/chart.js";
import {Chart, NARROW, shortened} from "../../kit/charts/chart.js";
import {placesAmongEqual} from "../../kit/tables.js";
import {shortName} from "../../panels/showcase/listed.js";
import type {RankedRow} from "../../panels/showcase/use-ranking.js";

interface Props {
  rows: readonly RankedRow[];
  /** The numbers of the funds to mark. */
  marked: readonly string[];
  currency: Currency;
}

const TYPES = ["exchange-traded", "open-ended", "interval"] as const;
const COLORS = ["var(--fund-1)", "var(--accent)", "var(--fund-3)"];
const MOST_LABELS = 3;

/** A dot for each fund, by cost. Funds that cost about the same are stacked. */
export default function Spread({rows, marked, currency}: Props) {
  const costOf = ({placed}: RankedRow) => Number(placed.cost);
  const most = Math.max(1, ...rows.map(costOf));
  const least = Math.min(0, ...rows.map(costOf));
  const options = (width: number, Plot: Marks): Plot.PlotOptions => {
    const size = rows.length < 40 ? 12 : width < NARROW ? 5 : 8;
    const step = ((most - least) * size) / (width - 40);
    const bins = rows.map((row) => Math.round(costOf(row) / step) * step);
    const heights = placesAmongEqual(bins);
    const dots = rows.map((row, i) => {
      const title = `${shortName(row.entry)}\n${roundMoney(row.placed.cost, currency)}`;
      return {x: bins[i] ?? 0, y: heights[i] ?? 0, type: row.entry.type, title, row};
    });
    const chosen = dots.filter(({row}) => marked.includes(row.entry.number));
    const labelled = chosen.slice(0, MOST_LABELS);
    const tallest = Math.max(3, ...heights);
    const top = tallest + 1;
    const labels = labelled.map(({x, row}, i) => {
      const text = {
        x: [x],
        y: [top],
        text: [shortened(shortName(row.entry), width < NARROW ? 24 : 40)],
        dy: -8 - 15 * i,
      };
      return Plot.text([x], {...text, textAnchor: x > (most + least) / 2 ? "end" : "start", fontWeight: 700});
    });
    return {
      height: top * size + 54 + 15 * labelled.length,
      marginTop: 10 + 15 * labelled.length,
      marginLeft: 16,
      marginRight: 24,
      marginBottom: 40,
      x: {
        domain: [least, most],
        label: resultWords.costUnit({sign: currencySign(currency)}),
        tickFormat: compact,
        ticks: width / 110,
      },
      y: {domain: [0, top], axis: null},
      color: {domain: TYPES, range: COLORS},
      marks: [
        Plot.ruleX(labelled, {x: "x", y1: "y", y2: top, stroke: "var(--ink)"}),
        Plot.dot(dots, {x: "x", y: "y", r: size / 2 - 0.4, fill: "type", title: "title", tip: true}),
        Plot.dot(chosen, {x: "x", y: "y", r: size / 2 + 2.5, stroke: "var(--ink)", strokeWidth: 2}),
        ...labels,
      ],
    };
  };
  const table = () => ({
    head: [common.fund(), resultWords.costUnit({sign: currencySign(currency)})],
    rows: rows.map(({entry, placed}) => [shortName(entry), roundMoney(placed.cost, currency)]),
  });
  return (
    <>
      <p class="note key">
        {TYPES.map(
          (type, i) =>
            rows.some(({entry}) => entry.type === type) && (
              <span key={type}>
                <span style={{color: COLORS[i]}}>●</span> {fundTypes[type]()}
              </span>
            ),
        )}
      </p>
      <Chart label={catalogue.spread()} options={options} table={table} />
    </>
  );
}
