import {Dec, ZERO} from "../basics/decimal.js";
import {LOSS_CARRY_YEARS} from "./regime.js";

/** For each year, in order, the earlier years' losses that can be set against its base, oldest loss first. */
export function carryLosses(years: readonly {year: number; gain: Dec; base: Dec}[]): Dec[] {
  const losses: {year: number; left: Dec}[] = [];
  return years.map(({year, gain, base}) => {
    let used = ZERO;
    for (const loss of losses) {
      if (year - loss.year > LOSS_CARRY_YEARS) continue;
      const part = Dec.min(loss.left, base.minus(used));
      loss.left = loss.left.minus(part);
      used = used.plus(part);
    }
    if (gain.lt(0)) losses.push({year, left: gain.neg()});
    return used;
  });
}
