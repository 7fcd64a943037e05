import {type Day, toIso} from "../basics/day.js";
import {constant, type Dec, divide, moneyText, type Rounding, round} from "../basics/decimal.js";
import type {Currency} from "../basics/fields.js";
import {roundFloat} from "../basics/float-rounding.js";
import {fail} from "../basics/problems.js";
import {type Figure, type Source, type Step, step} from "../basics/step.js";
import {openPath, type Path, Table} from "./path.js";
import type {RatePath} from "./path-schema.js";

export const MODELLED_RATE: Rounding = {decimals: 4, mode: "half-up"};

/** Where to write down a conversion. */
export interface Trace {
  steps: Step[];
  figure: Figure;
  source?: Source;
}

/** Roubles per dollar by day. A scenario with no rate fails only once a conversion is needed. */
export class Rates {
  readonly path: Path | undefined;
  /** The latest day on which money was converted. */
  private lastUsed: Day = -Infinity;

  private constructor(path: Path | undefined) {
    this.path = path;
  }

  /** `origin` is the earliest order's date. */
  static open(path: RatePath | undefined, origin: Day): Rates {
    return new Rates(path && openPath(path, origin, "usdRub"));
  }

  /** The same rates, with a record of their use that starts empty and is kept apart. */
  withNewRecord(): Rates {
    return new Rates(this.path);
  }

  /** The path's last day, if money was converted after it. */
  get extendedFrom(): Day | undefined {
    return this.path && this.lastUsed > this.path.lastDay ? this.path.lastDay : undefined;
  }

  at(day: Day): number {
    const path = this.path ?? fail("usdRub", "rate-missing");
    if (path instanceof Table) return path.at(day);
    return roundFloat(path.at(day), MODELLED_RATE) || fail("usdRub", "rate-vanishes", {date: toIso(day)});
  }

  text(day: Day): string {
    this.lastUsed = Math.max(this.lastUsed, day);
    return this.path instanceof Table ? this.path.text(day) : this.at(day).toFixed(MODELLED_RATE.decimals);
  }

  /** What one unit of `from` is worth in `to`, as a float. */
  factor(from: Currency, to: Currency, day: Day): number {
    if (from === to) return 1;
    return from === "USD" ? this.at(day) : 1 / this.at(day);
  }

  /** Converts without rounding. */
  exact(value: Dec, from: Currency, to: Currency, day: Day): Dec {
    if (from === to) return value;
    const rate = constant(this.text(day));
    return from === "USD" ? value.times(rate) : value.div(rate);
  }

  /** Converts money, rounded to the kopeck or cent. */
  convert(money: Dec, from: Currency, to: Currency, day: Day, trace?: Trace): Dec {
    if (from === to) return money;
    const rate = this.text(day);
    const result = from === "USD" ? round(money.times(constant(rate))) : divide(money, constant(rate));
    if (trace) {
      const operands = {amount: moneyText(money), rate, date: toIso(day)};
      trace.steps.push(
        step(
          trace.figure,
          from === "USD" ? "multiply-by-rate" : "divide-by-rate",
          operands,
          moneyText(result),
          trace.source,
        ),
      );
    }
    return result;
  }
}
