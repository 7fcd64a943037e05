import type {Operands, Operation} from "./operands.js";

export type {Operands, Operation};

/** The figure of a deal that a step explains. */
export type Figure = "priceDate" | "entryDate" | "paidDate" | "price" | "units" | "charge" | "tax" | "cash";

/** The figures of an ИИС that have steps, besides its tax. */
export type IisFigure = "matures" | "refund" | "repaid" | "penalty";

/** One move of the arithmetic, as data, so that any language can word it. */
export interface Step {
  readonly figure: Figure | IisFigure;
  readonly operation: Operation;
  readonly operands: Readonly<Record<string, string>>;
  readonly result: string;
  /** The clause of the fund's rules. A step without one follows Fundcost's method, or the law that it names. */
  readonly clause?: string | undefined;
  /** Set when the step rests on our reading of a silent or ambiguous text. */
  readonly reading?: {readonly en: string; readonly ru: string} | undefined;
}

export type Source = Pick<Step, "clause" | "reading">;

export function step<Code extends Operation>(
  figure: Step["figure"],
  operation: Code,
  operands: Operands<Code>,
  result: string,
  source?: Source,
): Step {
  if (!source) return {figure, operation, operands, result};
  return {figure, operation, operands, result, clause: source.clause, reading: source.reading};
}

const STEPS = Symbol("steps");
type Holder = {[STEPS]: readonly Step[] | (() => readonly Step[])};

/** One accessor for all, which keeps the objects of one shape. */
const ON_DEMAND = {
  enumerable: true,
  configurable: true,
  get(this: Holder) {
    const kept = this[STEPS];
    const steps = typeof kept === "function" ? kept() : kept;
    // A caller may have frozen the object.
    Reflect.set(this, STEPS, steps);
    return steps;
  },
  set(this: Holder, steps: readonly Step[]) {
    this[STEPS] = steps;
  },
};

/** Gives an object `steps` that are made when first read, which copying it or writing it as JSON does too. */
export function withStepsOnDemand<T extends object>(
  object: T,
  make: () => readonly Step[],
): T & {steps: readonly Step[]} {
  Object.defineProperty(object, STEPS, {value: make, writable: true});
  return Object.defineProperty(object, "steps", ON_DEMAND) as T & {steps: readonly Step[]};
}
