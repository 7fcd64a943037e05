import type {Day} from "../basics/day.js";
import {type Dec, ZERO} from "../basics/decimal.js";
import type {SoldLot} from "../dealing/redemption.js";
import type {Dates, TaxAccount, TaxYear, Withholding} from "../tax/account.js";
import type {YearTotals} from "../tax/assessment.js";
import {IisAccount} from "../tax/iis-account.js";
import type {Regime} from "../tax/regime.js";
import type {Books} from "./ledgers.js";

/** The sale that empties an ИИС, by its holding's place and its payment day, and the day on which all the money is in. */
export interface LastSale {
  readonly place: number;
  readonly paid: Day;
  readonly closes: Day;
}

type Quoted = ReturnType<IisAccount["quote"]>;

/** One holding's way to the account. Only the holding with the `last` sale pays the tax and reports it. */
class Seat implements TaxAccount {
  readonly barsRelief = true;
  /** Whether the last sale brought less than the tax. */
  isShort = false;
  private readonly shared: IisAccount;
  private readonly last: LastSale | undefined;

  constructor(shared: IisAccount, last: LastSale | undefined) {
    this.shared = shared;
    this.last = last;
  }

  get years(): ReadonlyMap<number, YearTotals> {
    return this.last ? this.shared.years : new Map();
  }

  quote(regime: Regime, sold: readonly SoldLot[], proceeds: Dec, dates: Dates): Withholding {
    const {shared, last} = this;
    const quoted = (last?.paid === dates.paid ? shared.closingOn(last.closes) : shared).quote(
      regime,
      sold,
      proceeds,
      dates,
    );
    this.isShort = quoted.tax.gt(proceeds);
    return this.isShort ? {...quoted, tax: proceeds} : quoted;
  }

  record(withholding: Withholding): void {
    this.shared.record(withholding as Quoted);
  }

  copy(): Seat {
    return new Seat(this.shared.copy(), this.last);
  }

  statement(regime: Regime): TaxYear[] {
    return this.last ? this.shared.statement(regime) : [];
  }
}

/** A seat for taking a holding's orders again, which the account knows already. */
class Onlooker extends Seat {
  override record(): void {}
}

/** An ИИС as the tax agent of several holdings. */
export class IisBooks implements Books {
  readonly account: IisAccount;
  private readonly last: LastSale | undefined;
  private readonly seats: Seat[] = [];

  /** `exempted` is what the person's other accounts, closed in the same year, have taken of the exemption. */
  constructor(opened: Day, last?: LastSale, exempted: Dec = ZERO) {
    this.account = new IisAccount(opened, {dayFor: () => undefined, exempted: () => exempted});
    this.last = last;
  }

  private lastOf(place: number): LastSale | undefined {
    return this.last?.place === place ? this.last : undefined;
  }

  accountOf(place: number): TaxAccount {
    return (this.seats[place] ??= new Seat(this.account, this.lastOf(place)));
  }

  reopen(place: number): TaxAccount {
    return new Onlooker(this.account, this.lastOf(place));
  }

  /** The tax that the last sale took, unless some must come from the account's other money. */
  get takenInFull(): Dec | undefined {
    return this.seats.some((seat) => seat?.isShort) ? undefined : this.account.closing?.tax;
  }
}
