import type {Day} from "../basics/day.js";
import {Dec, moneyText, sum} from "../basics/decimal.js";
import type {Flow} from "../ledger/journal.js";

/** Figures in the money of the earliest order's day. */
export interface Real {
  readonly paid: string;
  readonly moneyBack: string;
  /** The part of it that is still held. */
  readonly value: string;
  readonly xirr: number | null;
}

/** `flows` end with what is still held. */
export function inTodaysMoney(flows: readonly Flow[], xirr: number | null, inflation: string, origin: Day): Real {
  const yearly = 1 + Number(inflation) / 100;
  const total = (sign: number, of = flows) =>
    sum(
      of
        .filter(([, cash]) => cash * sign > 0)
        .map(([day, cash]) => new Dec(cash * sign).div(yearly ** ((day - origin) / 365))),
    );
  return {
    paid: moneyText(total(-1)),
    moneyBack: moneyText(total(1)),
    value: moneyText(total(1, flows.slice(-1))),
    xirr: xirr === null ? null : (1 + xirr) / yearly - 1,
  };
}
