import {type MarketPath, type Order, type RatePath, type Scenario, shiftDate} from "fundcost";
import shapes from "../../../../data/examples/path-presets.json";
import {daysBetween, today} from "../../../i18n/format.js";

export type Path = MarketPath | RatePath;
export type Preset = keyof typeof shapes;
export const PRESETS = Object.keys(shapes) as Preset[];
export const presetShape = (preset: Preset) => shapes[preset];
export const isPreset = (name: string | undefined): name is Preset => PRESETS.includes(name as Preset);

export function orderSpan(orders: readonly Order[]): [first: string, last: string] {
  const dates = orders.flatMap(({date, until}) => [date, until ?? date]).sort();
  return [dates[0] ?? today(), dates.at(-1) ?? today()];
}

/** From the first order to a month past the last, by when its money is paid. */
export function spanOf(orders: readonly Order[]): [first: string, last: string] {
  const [first, last] = orderSpan(orders);
  return [first, [shiftDate(last, {months: 1}), "2100-12-31"].sort()[0] ?? last];
}

/** A preset's shape laid over the orders. `start` is its first value. */
export function presetPoints(preset: Preset, orders: readonly Order[], start: number): [string, string][] {
  const [first, last] = spanOf(orders);
  const dated = shapes[preset].map(([share = 0, level = 100]): [string, string] => [
    shiftDate(first, {days: Math.round(share * daysBetween(first, last))}),
    String(Number(((start * level) / 100).toFixed(4))),
  ]);
  return [...new Map(dated)];
}

/** The scenario's presets laid over new orders, so that a crash stays inside the holding period. */
export function withOrders({market, usdRub, holdings}: Scenario, orders: Order[]): Partial<Scenario> {
  const moved = <T extends Path | undefined>(path: T): T =>
    path?.kind === "curve" && isPreset(path.preset)
      ? {...path, points: presetPoints(path.preset, orders, Number(path.points[0]?.[1]))}
      : path;
  return {
    orders,
    market: moved(market),
    usdRub: moved(usdRub),
    holdings: holdings.map((holding) => ({...holding, market: moved(holding.market)})),
  };
}
