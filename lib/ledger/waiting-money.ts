import {float} from "../basics/arrays.js";
import type {Day} from "../basics/day.js";
import {type Dec, toFloat, ZERO} from "../basics/decimal.js";
import {addShadows, NO_SHADOW, type Shadow, scaled} from "../dealing/lots.js";
import type {Position} from "../dealing/position.js";

interface Pool {
  readonly cash: Dec;
  readonly shadow: Shadow;
  readonly day: Day;
}

/**
 * The investor's money that has not become units yet, in the scenario's currency: change too small for a whole unit,
 * and payouts to reinvest. The twin has it in the market meanwhile, so what it would have earned is growth forgone.
 */
export class WaitingMoney {
  private readonly pools: Map<Position, Pool>;

  constructor(from?: WaitingMoney) {
    this.pools = new Map(from?.pools);
  }

  has(position: Position): boolean {
    return this.pools.has(position);
  }

  cash(position: Position): Dec {
    return this.pools.get(position)?.cash ?? ZERO;
  }

  shadowOn(position: Position, day: Day): Shadow {
    const pool = this.pools.get(position);
    if (!pool) return NO_SHADOW;
    const {values} = position.prices;
    const growth = float(values.market, values.index(day)) / float(values.market, values.index(pool.day));
    const grown = scaled(pool.shadow, growth);
    return {...grown, charges: grown.charges + toFloat(pool.cash) * (growth - 1)};
  }

  add(position: Position, day: Day, cash: Dec, shadow: Shadow): void {
    const total = addShadows(this.shadowOn(position, day), shadow);
    this.pools.set(position, {cash: this.cash(position).plus(cash), shadow: total, day});
  }

  /** Takes out some of the money, and returns its share of the shadow. */
  take(position: Position, day: Day, cash: Dec): Shadow {
    const shadow = this.shadowOn(position, day);
    const all = this.cash(position);
    if (cash.eq(all)) {
      this.pools.delete(position);
      return shadow;
    }
    const share = toFloat(cash) / toFloat(all);
    this.pools.set(position, {cash: all.minus(cash), shadow: scaled(shadow, 1 - share), day});
    return scaled(shadow, share);
  }
}
