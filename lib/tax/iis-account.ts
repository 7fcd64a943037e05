import {type Day, toIso, yearOf} from "../basics/day.js";
import {constant, Dec, moneyText, sum, ZERO} from "../basics/decimal.js";
import {type Step, step} from "../basics/step.js";
import type {SoldLot} from "../dealing/redemption.js";
import type {Dates, TaxAccount, TaxYear, Withholding} from "./account.js";
import {NO_SALES, rateIn, taxOn, type YearTotals} from "./assessment.js";
import {exemptionIn, maturity} from "./iis-terms.js";
import type {Regime} from "./regime.js";

export interface ClosingTax {
  /** The part of the gain that is free of tax. */
  readonly exempt: Dec;
  readonly base: Dec;
  readonly due: Dec;
  readonly steps: Step[];
}

/**
 * The tax on the gain of an account's whole life. The exemption is the person's: `exempted` is what other accounts
 * closed in the same year have taken of it.
 */
export function closingTax(regime: Regime, gain: Dec, opened: Day, closed: Day, exempted: Dec = ZERO): ClosingTax {
  const year = yearOf(closed);
  const matures = maturity(opened);
  const limit = Dec.max(0, constant(exemptionIn(year)).minus(exempted));
  const exempt = closed < matures ? ZERO : gain.clamp(0, limit);
  const base = Dec.max(0, gain.minus(exempt));
  const {excess, due} = taxOn(regime, year, base);
  const {percent, above} = rateIn(regime, year);
  const closing = {gain: moneyText(gain), date: toIso(closed), matures: toIso(matures)};
  const rated = {regime: regime.name, year: String(year), percent, base: moneyText(base.minus(excess))};
  const higher = above && excess.gt(0) && {excess: moneyText(excess), higherPercent: above.percent};
  const steps = [
    closed < matures
      ? step("tax", "iis-early-base", closing, moneyText(base))
      : step("tax", "iis-base", {...closing, limit: moneyText(limit)}, moneyText(base)),
    higher
      ? step("tax", "tax-due-in-bands", {...rated, ...higher}, moneyText(due))
      : step("tax", "tax-due", rated, moneyText(due)),
  ];
  return {exempt, base, due, steps};
}

/** When an account closes, if not with its next sale, and what other accounts closed in that year have had exempted. */
export interface ClosingRule {
  /** The day of closing for a sale that is paid on `paid`; undefined if the account stays open. */
  readonly dayFor: (paid: Day) => Day | undefined;
  readonly exempted?: (year: number) => Dec;
}

const WITH_ITS_SALE: ClosingRule = {dayFor: (paid) => paid};

interface State {
  readonly proceeds: Dec;
  readonly cost: Dec;
  readonly withheld: Dec;
  readonly closing?: ClosingTax & {readonly day: Day};
}

/** A quote carries the state that the account takes if it is recorded. */
interface Quoted extends Withholding {
  readonly after: State;
}

/** An ИИС as a tax agent sees it: it adds up proceeds, payouts and costs, and withholds nothing until it closes. */
export class IisAccount implements TaxAccount {
  readonly barsRelief = true;
  readonly opened: Day;
  private readonly rule: ClosingRule;
  private state: State = {proceeds: ZERO, cost: ZERO, withheld: ZERO};

  constructor(opened: Day, rule = WITH_ITS_SALE) {
    this.opened = opened;
    this.rule = rule;
  }

  private totalsOf({proceeds, cost, withheld}: State): YearTotals {
    return {...NO_SALES, gain: proceeds.minus(cost), withheld};
  }

  /** Undefined while the account is open. `tax` is what was withheld. */
  get closing(): (ClosingTax & {day: Day; tax: Dec}) | undefined {
    const {closing, withheld} = this.state;
    return closing && {...closing, tax: withheld};
  }

  get years(): ReadonlyMap<number, YearTotals> {
    const {closing} = this.state;
    return new Map(closing && [[yearOf(closing.day), this.totalsOf(this.state)]]);
  }

  quote(
    regime: Regime,
    sold: readonly SoldLot[],
    received: Dec,
    {paid, isPayout}: Pick<Dates, "paid" | "isPayout">,
  ): Quoted {
    const {withheld, closing: earlier} = this.state;
    const proceeds = this.state.proceeds.plus(received);
    const cost = this.state.cost.plus(sum(sold.map(({lot}) => lot.taxCost)));
    const open = {proceeds, cost, withheld};
    const totals = this.totalsOf(open);
    const day = isPayout ? earlier?.day : this.rule.dayFor(paid);
    if (day === undefined)
      return {year: yearOf(paid), totals, tax: ZERO, steps: [step("tax", "iis-untaxed", {}, "0.00")], after: open};

    const closing = closingTax(regime, totals.gain, this.opened, day, this.rule.exempted?.(yearOf(day)));
    const sums = {proceeds: moneyText(proceeds), cost: moneyText(cost)};
    const steps = [step("tax", "iis-gain", sums, moneyText(totals.gain)), ...closing.steps];
    const after = {...open, closing: {...closing, steps, day}};
    // Where two funds are sold to close it, the second sale puts right what the first withheld.
    const tax = closing.due.minus(withheld);
    const rest = step("tax", "iis-rest", {due: moneyText(closing.due), withheld: moneyText(withheld)}, moneyText(tax));
    return {year: yearOf(day), totals, tax, steps: withheld.isZero() ? steps : [...steps, rest], after};
  }

  record({tax, after}: Quoted): void {
    this.state = {...after, withheld: this.state.withheld.plus(tax)};
  }

  copy(rule = this.rule): IisAccount {
    const copy = new IisAccount(this.opened, rule);
    copy.state = this.state;
    return copy;
  }

  /** A copy that any sale closes on `day`, unless it has closed already. */
  closingOn(day: Day): IisAccount {
    return this.copy({...this.rule, dayFor: () => this.state.closing?.day ?? day});
  }

  statement(regime: Regime): TaxYear[] {
    const {closing} = this;
    if (!closing) return [];
    return [
      {
        year: yearOf(closing.day),
        currency: regime.currency,
        gain: moneyText(this.totalsOf(this.state).gain),
        relief: moneyText(closing.exempt),
        base: moneyText(closing.base),
        due: moneyText(closing.due),
        withheld: moneyText(closing.tax),
        reclaimable: moneyText(Dec.max(0, closing.tax.minus(closing.due))),
        carriedLoss: "0.00",
        carriedLossRefund: "0.00",
      },
    ];
  }
}
