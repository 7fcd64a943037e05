import {FIRST_DATE, toDay} from "../basics/day.js";
import {InputError} from "../basics/problems.js";
import type {HoldingScenario} from "../ledger/positions.js";
import {isReal, type Portfolio} from "./schema.js";

/** A holding of a portfolio, as the scenario that its ledger runs. */
export interface Member {
  /** Its place in the portfolio, such as `accounts[1].holdings[0]`. */
  readonly field: string;
  readonly scenario: HoldingScenario;
}

/** Each account's holdings. They share one market and one exchange rate, which start with the earliest order of all. */
export function membersOf({$schema, format, accounts, ...shared}: Portfolio): Member[][] {
  const dates = accounts.flatMap(({holdings}) => holdings.flatMap(({orders}) => orders.map(({date}) => date)));
  const pathsFrom = toDay(dates.sort()[0] ?? FIRST_DATE);
  return accounts.map(({holdings}, a) =>
    holdings.map((given, h) => {
      const {orders, real, ...holding} = given;
      return {
        field: `accounts[${a}].holdings[${h}]`,
        scenario: {...shared, tax: "auto", orders, holdings: [holding], ...(isReal(given) && {account: 0}), pathsFrom},
      };
    }),
  );
}

/** Does some work on a holding's scenario, and has any problem name its field in the portfolio. */
export function naming<Value>({field}: Member, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const placed = (name: string) => name.replace(/^holdings\[0\]/, field).replace(/^orders\b/, `${field}.orders`);
    throw new InputError(error.problems.map((one) => ({...one, field: placed(one.field)})));
  }
}
