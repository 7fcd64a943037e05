import type * as Plot from "@observablehq/plot";
import type {Marks} from "./chart.js";
import {Chart} from "./chart.js";

export interface Tile {
  readonly column: string;
  readonly row: string;
  readonly color: string;
  /** From 0 to 1. */
  readonly strength: number;
  readonly text: string;
  /** In full, for the tooltip and the table. */
  readonly title: string;
}

interface Props {
  label: string;
  columns: {label: string; names: readonly string[]};
  rows: {label: string; names: readonly string[]};
  tiles: readonly Tile[];
}

/** A grid of coloured tiles, each with its value or symbol written in it. */
export function HeatMap({label, columns, rows, tiles}: Props) {
  const options = (width: number, Plot: Marks): Plot.PlotOptions => {
    const place = {x: "column", y: "row"};
    const side = (width - 64) / columns.names.length;
    return {
      height: rows.names.length * 26 + 70,
      marginLeft: 64,
      marginTop: 28,
      marginRight: 0,
      marginBottom: 40,
      padding: 0.06,
      x: {type: "band", label: columns.label, domain: columns.names, tickSize: 0},
      y: {type: "band", label: rows.label, labelAnchor: "top", domain: rows.names, tickSize: 0},
      color: {type: "identity"},
      opacity: {type: "identity"},
      marks: [
        Plot.cell(tiles, {...place, fill: "color", fillOpacity: ({strength}: Tile) => 0.08 + 0.5 * strength, rx: 3}),
        Plot.text(tiles, {...place, text: "text", fontSize: side < 34 ? 9 : 11}),
        Plot.tip(tiles, Plot.pointer({...place, title: "title"})),
      ],
    };
  };
  const table = () => ({
    head: [`${rows.label} / ${columns.label}`, ...columns.names],
    rows: rows.names.map((row) => [
      row,
      ...columns.names.map((column) => tiles.find((tile) => tile.row === row && tile.column === column)?.title ?? "—"),
    ]),
  });
  return <Chart label={label} options={options} table={table} />;
}
