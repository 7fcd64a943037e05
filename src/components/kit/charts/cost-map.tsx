import type {Currency} from "fundcost";
import type {MapCell} from "fundcost/analysis";
import {common} from "../../../i18n/common.js";
import {compact, currencySign} from "../../../i18n/format.js";
import {staying} from "../../../i18n/holding-period.js";
import {HeatMap, type Tile} from "./heat.js";

const MONTHS = [1, 3, 6, 9, 13, 18, 25, 37, 60, 120];
const AMOUNTS: Record<Currency, number[]> = {
  RUB: [5e6, 1.5e6, 1e6, 5e5, 3e5, 1e5, 5e4, 15e3, 5e3],
  USD: [1e5, 6e4, 24e3, 15e3, 8e3, 2e3, 500, 150, 50],
};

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
