import {group, least} from "d3";
import type {Currency, Scenario} from "fundcost";
import {costMap, type MapCell} from "fundcost/analysis";
import {useState} from "preact/hooks";
import {common} from "../../i18n/common.js";
import {compact, currencySign, number, rate} from "../../i18n/format.js";
import {staying} from "../../i18n/holding-period.js";
import {HeatMap, type Tile} from "../charts/heat.js";
import {Legend} from "../charts/lines.js";
import {columnsOf} from "../state/columns.js";
import {Select} from "../ui/choices.js";
import {Given, useAttempt} from "../ui/computed.js";

const MONTHS = [1, 3, 6, 9, 13, 18, 25, 37, 60, 120];
const AMOUNTS: Record<Currency, number[]> = {
  RUB: [5e6, 1.5e6, 1e6, 5e5, 3e5, 1e5, 5e4, 15e3, 5e3],
  USD: [1e5, 6e4, 24e3, 15e3, 8e3, 2e3, 500, 150, 50],
};
/** A yearly cost from which a tile is at its darkest. */
const DARKEST = 0.15;

export const mapGrid = (currency: Currency) => ({amounts: AMOUNTS[currency].map(String), months: MONTHS});

export function MapOfCosts({
  currency,
  tiles,
  label,
}: {
  currency: Currency;
  label: string;
  tiles: readonly (Omit<Tile, "row" | "column"> & Pick<MapCell, "amount" | "months">)[];
}) {
  return (
    <HeatMap
      label={label}
      tiles={tiles.map((tile) => ({...tile, row: compact(+tile.amount), column: String(tile.months)}))}
      columns={{label: staying.months(), names: MONTHS.map(String)}}
      rows={{
        label: staying.withUnit({name: common.amount(), unit: currencySign(currency)}),
        names: AMOUNTS[currency].map(compact),
      }}
    />
  );
}

export function CostMap({scenario}: {scenario: Scenario}) {
  const columns = columnsOf(scenario.holdings);
  const open = columns.filter(({fund}) => !fund.access.qualifiedOnly);
  const hasRestricted = open.length > 0 && open.length < columns.length;
  const [chosen, choose] = useState(hasRestricted ? "open" : "all");
  const result = useAttempt(() => costMap(scenario, mapGrid(scenario.currency)), [scenario]);
  const single = columns[+chosen];
  const among = single ? [single] : chosen === "open" && hasRestricted ? open : columns;
  const tilesOf = (cells: readonly MapCell[]) =>
    [
      ...group(
        cells.filter(({holding}) => among.some(({index}) => index === holding)),
        ({amount, months}) => `${amount} ${months}`,
      ).values(),
    ].flatMap((rivals) => {
      const cell = least(rivals, ({cost}) => cost);
      const column = cell && columns[cell.holding];
      if (!column) return [];
      const look = single
        ? {
            strength: Math.sqrt(Math.min(1, Math.max(0, cell.yearlyCost / DARKEST))),
            text: number(cell.yearlyCost * 100, cell.yearlyCost < 0.1 ? 1 : 0),
          }
        : {strength: 0.7, text: column.symbol};
      return {
        ...cell,
        ...look,
        color: column.color,
        title: `${column.name}: ${common.perYear({rate: rate(cell.yearlyCost)})}`,
      };
    });
  const options = [
    ["all", staying.byCheapest()],
    ...(hasRestricted ? [["open", staying.byCheapestOpen()]] : []),
    ...columns.map(({index, name}) => [String(index), staying.byCost({fund: name})]),
  ];
  return (
    <>
      <div class="fields">
        <div class="double">
          <Select label={staying.colourBy()} value={chosen} onChange={choose} options={options as [string, string][]} />
        </div>
      </div>
      <Legend items={among} />
      <Given result={result}>
        {(cells) => <MapOfCosts label={staying.map()} currency={scenario.currency} tiles={tilesOf(cells)} />}
      </Given>
    </>
  );
}
