import {Dec, divide, fixed, moneyText, round, ZERO} from "../../basics/decimal.js";
import {type Step, step} from "../../basics/step.js";
import type {Fund} from "../../funds/schema.js";
import type {Book} from "./schema.js";

/** The fund on one day. `reserve` is the fees accrued so far, a liability like any other. */
export interface Balance {
  readonly date: string;
  readonly assets: string;
  readonly liabilities: string;
  readonly reserve: string;
  readonly netAssets: string;
  readonly units: string;
  readonly price: string;
}

/** A deal struck at `price`, which is `correct` but for an error of `errorPercent`. Only a joiner has an `amount`. */
interface Struck {
  readonly investor: string;
  readonly amount: Dec | undefined;
  readonly units: Dec;
  readonly price: Dec;
  readonly correct: Dec;
  readonly errorPercent: string;
}

export interface Booked {
  /** The day on which the deal went into the books. */
  readonly date: string;
  readonly price: string;
  readonly units: string;
  readonly cash: string;
  /** The fund just after the deal. */
  readonly after: Balance;
  /** For a deal at a wrong price that the rules make good. */
  readonly madeGood?: {readonly amount: string; readonly payer: "fund" | "manager"};
  readonly steps: readonly Step[];
}

/** A fund's assets, debts and unit holders. Entry and exit charges never reach the fund, so they have no place here. */
export class Register {
  assets: Dec;
  reserve = ZERO;
  readonly holders = new Map<string, Dec>();
  private units: Dec;
  private readonly liabilities: Dec;
  private readonly fund: Fund;

  constructor(fund: Fund, {assets, liabilities, units}: Book) {
    this.fund = fund;
    this.assets = new Dec(assets);
    this.liabilities = new Dec(liabilities);
    this.units = new Dec(units);
  }

  get netAssets(): Dec {
    return Dec.max(0, this.assets.minus(this.liabilities).minus(this.reserve));
  }

  get price(): Dec {
    return divide(this.netAssets, this.units, this.fund.rounding.price);
  }

  unitsText(units: Dec): string {
    return fixed(units, this.fund.rounding.units.decimals);
  }

  balance(date: string): Balance {
    return {
      date,
      assets: moneyText(this.assets),
      liabilities: moneyText(this.liabilities),
      reserve: moneyText(this.reserve),
      netAssets: moneyText(this.netAssets),
      units: this.unitsText(this.units),
      price: fixed(this.price, this.fund.rounding.price.decimals),
    };
  }

  explain({price, ...balance}: Balance): Step {
    return step("price", "unit-value", balance, price, this.fund.books?.unitValue);
  }

  deal(date: string, {investor, amount: paid, units, price, correct, errorPercent}: Struck): Booked {
    const {rounding, books} = this.fund;
    const held = this.holders.get(investor) ?? ZERO;
    const priceText = fixed(price, rounding.price.decimals);
    const joining = paid !== undefined;
    const cash = paid ?? round(units.times(price), rounding.money);
    const sign = joining ? 1 : -1;
    this.holders.set(investor, held.plus(units.times(sign)));
    this.units = this.units.plus(units.times(sign));
    this.assets = this.assets.plus(cash.times(sign));
    const steps = [
      joining
        ? step(
            "units",
            "units-at-price",
            {amount: moneyText(cash), price: priceText},
            this.unitsText(units),
            rounding.units,
          )
        : step("cash", "gross", {units: this.unitsText(units), price: priceText}, moneyText(cash)),
    ];

    const rule = books?.pricingError;
    const error = price.minus(correct);
    let madeGood: Booked["madeGood"];
    if (rule && !error.isZero() && new Dec(errorPercent).abs().gte(rule.percent)) {
      const amount = round(units.times(error.abs()), rounding.money);
      // Whoever bought too dear or sold too cheap is owed by the fund; otherwise the fund is owed by the manager.
      const payer = error.gt(0) === joining ? "fund" : "manager";
      this.assets = payer === "fund" ? this.assets.minus(amount) : this.assets.plus(amount);
      madeGood = {amount: moneyText(amount), payer};
      const operands = {
        units: this.unitsText(units),
        price: priceText,
        correct: fixed(correct, rounding.price.decimals),
        percent: rule.percent,
      };
      steps.push(
        step("cash", payer === "fund" ? "made-good-by-fund" : "made-good-by-manager", operands, madeGood.amount, rule),
      );
    }
    const after = this.balance(date);
    return {
      date,
      price: priceText,
      units: this.unitsText(units),
      cash: moneyText(cash),
      after,
      ...(madeGood && {madeGood}),
      steps: [...steps, this.explain(after)],
    };
  }
}
