import {Dec, moneyText, round, ZERO} from "../basics/decimal.js";
import {type Source, type Step, step} from "../basics/step.js";
import type {Securities} from "./event-schema.js";

export interface Delivery {
  readonly name: string;
  readonly quantity: string;
  /** In the fund's currency. */
  readonly value: string;
}

/** The securities that a fund has left to hand over. */
export class Vault {
  private readonly stock: {name: string; price: string; left: Dec}[];

  constructor(securities: Securities = []) {
    this.stock = securities.map(({name, price, quantity}) => ({name, price, left: new Dec(quantity)}));
  }

  /** Hands over whole securities, in the order listed, worth no more than `due`. */
  deliver(due: Dec, source: Source): {deliveries: Delivery[]; value: Dec; steps: Step[]} {
    const deliveries: Delivery[] = [];
    const steps: Step[] = [];
    let value = ZERO;
    for (const security of this.stock) {
      const {name, price} = security;
      const room = due.minus(value);
      const quantity = Dec.min(security.left, room.divToInt(price));
      if (quantity.lte(0)) continue;
      const worth = round(quantity.times(price));
      security.left = security.left.minus(quantity);
      value = value.plus(worth);
      deliveries.push({name, quantity: quantity.toFixed(), value: moneyText(worth)});
      steps.push(
        step(
          "cash",
          "securities",
          {name, due: moneyText(room), quantity: quantity.toFixed(), price},
          moneyText(worth),
          source,
        ),
      );
    }
    return {deliveries, value, steps};
  }
}
