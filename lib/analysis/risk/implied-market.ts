import {at, float} from "../../basics/arrays.js";
import {calendarOf} from "../../basics/calendar.js";
import {type Day, toIso} from "../../basics/day.js";
import {getFund} from "../../funds/built-in.js";
import {feeSchedule} from "../../funds/fee-schedule.js";
import {openPath, Table} from "../../market/path.js";
import type {Points} from "../../market/path-schema.js";
import {Rates} from "../../market/rates.js";
import {UnitValues} from "../../market/unit-values.js";
import type {Holding, Scenario} from "../../scenario/schema.js";
import {PathGrid} from "./path-grid.js";

/** A function that fills the grid's market with what its `prices` would have been without the holding's running fees. */
export function feesPutBack({fees}: Scenario, holding: Holding, grid: PathGrid): () => void {
  const {calendar, currency, running} = getFund(holding.fund);
  const accrual = running.accrual.days;
  const {periods} = feeSchedule(getFund(holding.fund), fees, holding.running);
  const path = openPath({kind: "growth", percent: "0"}, grid.origin, "market");
  const source = {kind: "modelled", path, currency, startPrice: 1} as const;
  const {days, drag} = new UnitValues(
    {calendar: calendarOf(calendar), currency, periods, accrual, source},
    grid.days[0] as Day,
    grid.lastDay,
    {rates: Rates.open(undefined, grid.origin), currency},
  );
  const places = days.map((day) => grid.index(day));
  const {market, prices} = grid;
  return () => {
    let feesSoFar = 1;
    for (let place = 0, i = 1; place < market.length; place++) {
      for (; i < places.length && (places[i] as number) <= place; i++) {
        const base = accrual === "working" ? 1 : float(prices, places[i - 1] as number) / float(prices, place);
        feesSoFar *= 1 + base * float(drag, i);
      }
      market[place] = float(prices, place) * feesSoFar;
    }
  };
}

/** The market before fees that a holding's published prices imply on their own dates, in the fund's currency. */
export function impliedMarket(scenario: Scenario, holding: Holding, points: Points): Points {
  const table = new Table(points, "prices");
  const first = float(table.days, 0);
  const grid = new PathGrid(first, table.lastDay);
  grid.prices.set(Float64Array.from(grid.days, (day) => table.at(Math.max(day, first))));
  feesPutBack(scenario, holding, grid)();
  const levels = grid.points(grid.market);
  const inside = levels.slice(grid.index(first) + 1, grid.index(table.lastDay) + 1);
  return [[toIso(first), at(levels, grid.index(first))[1]], ...inside];
}
