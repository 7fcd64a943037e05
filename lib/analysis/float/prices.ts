import {float} from "../../basics/arrays.js";
import type {Day} from "../../basics/day.js";
import type {Currency} from "../../basics/fields.js";
import {FloatRounder} from "../../basics/float-rounding.js";
import type {Position} from "../../dealing/position.js";
import {deductFees, type UnitValues} from "../../market/unit-values.js";
import type {PathGrid} from "../risk/path-grid.js";

const MONEY = new FloatRounder();

/** The power of USD/RUB that converts one currency into another. */
export type Direction = -1 | 0 | 1;
export const direction = (from: Currency, to: Currency): Direction => (from === to ? 0 : from === "USD" ? 1 : -1);

function atRate(value: number, usdRub: Float64Array, place: number, way: Direction): number {
  if (way === 0) return value;
  return way > 0 ? value * float(usdRub, place) : value / float(usdRub, place);
}

const converted = (market: Float64Array, usdRub: Float64Array, place: number, way: Direction): number =>
  atRate(float(market, place), usdRub, place, way);

/** A fund's own working days, each one's place on the grid, and a value for each. */
interface OwnDays {
  readonly values: UnitValues;
  readonly places: Int32Array;
  readonly series: Float64Array;
}

/** A holding's prices and conversions on whichever path a grid holds. */
export class FloatPrices {
  private readonly position: Position;
  private readonly grid: PathGrid;
  private readonly intoFund: Direction;
  private readonly intoScenario: Direction;
  private readonly outOfFund: Direction;
  private readonly followsPath: boolean;
  /** Published prices are the grid's own, with no fee taken and no rounding. */
  private readonly isPublished: boolean;
  private readonly startPrice: number;
  private readonly priceRounder: FloatRounder;
  /** Worked out when a price is first wanted, as a holding that buys nothing has no days to price. */
  private own: OwnDays | undefined;
  private isStale = true;
  private start = 1;

  constructor(position: Position, grid: PathGrid) {
    const {source} = position.terms;
    this.isPublished = source.kind === "published";
    const {currency, startPrice} =
      source.kind === "modelled" ? source : {currency: position.fund.currency, startPrice: 1};
    this.position = position;
    this.grid = grid;
    this.priceRounder = new FloatRounder(position.fund.rounding.price);
    this.intoFund = direction(currency, position.fund.currency);
    this.intoScenario = direction(currency, position.setting.currency);
    this.outOfFund = direction(position.fund.currency, position.setting.currency);
    this.followsPath = position.fund.running.accrual.days === "calendar";
    this.startPrice = startPrice;
    position.extendPrices(grid.lastDay);
  }

  /** Call after the grid's path has changed. */
  load(): void {
    this.isStale = true;
  }

  factor(from: Currency, to: Currency, day: Day): number {
    return atRate(1, this.grid.usdRub, this.grid.index(day), direction(from, to));
  }

  convert(money: number, from: Currency, to: Currency, day: Day): number {
    return this.convertAt(money, direction(from, to), this.grid.index(day));
  }

  /** `convert` for the hot path, with the direction and the day's place on the grid already known. */
  convertAt(money: number, way: Direction, place: number): number {
    return way === 0 ? money : MONEY.round(atRate(money, this.grid.usdRub, place, way));
  }

  /** The market in the scenario's currency. */
  market(day: Day): number {
    return converted(this.grid.market, this.grid.usdRub, this.grid.index(day), this.intoScenario);
  }

  /**
   * Fees taken on working days are a fixed share of any path, so `series` holds that share once and for all.
   * Fees by calendar days depend on each day's move, so there it holds the path's own values.
   */
  private refresh(): OwnDays {
    const accrual = this.position.fund.running.accrual.days;
    if (!this.own) {
      const {values} = this.position.prices;
      this.own = {
        values,
        places: values.days.map((working) => this.grid.index(working)),
        series: new Float64Array(values.days.length).fill(1),
      };
      deductFees(this.own.series, this.startPrice, values.drag, accrual);
    }
    const {values, places, series} = this.own;
    const {market, usdRub} = this.grid;
    const {intoFund} = this;
    this.isStale = false;
    this.start = converted(market, usdRub, places[0] as number, intoFund);
    if (this.followsPath) {
      for (let i = 0; i < series.length; i++) series[i] = converted(market, usdRub, places[i] as number, intoFund);
      deductFees(series, this.startPrice, values.drag, accrual);
    }
    return this.own;
  }

  private value(day: Day): number {
    if (this.isPublished) return float(this.grid.prices, this.grid.index(this.position.calendar.onOrBefore(day)));
    const {values, places, series} = this.isStale || !this.own ? this.refresh() : this.own;
    const i = values.index(day);
    if (this.followsPath) return float(series, i);
    return (
      (float(series, i) * converted(this.grid.market, this.grid.usdRub, places[i] as number, this.intoFund)) /
      this.start
    );
  }

  price(day: Day): number {
    return this.isPublished ? this.value(day) : this.priceRounder.round(this.value(day));
  }

  /** A unit's worth in the scenario's currency, as of the fund's last working day. */
  worth(day: Day): number {
    const place = this.grid.index(this.position.calendar.onOrBefore(day));
    return atRate(this.value(day), this.grid.usdRub, place, this.outOfFund);
  }
}
