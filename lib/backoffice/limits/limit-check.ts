import {Dec, fraction, moneyText, sum} from "../../basics/decimal.js";
import type {LocalText} from "../../basics/fields.js";

/** Why a limit is not judged: mostly, what the portfolio would have to say. */
export type Missing =
  | "issuer"
  | "tag"
  | "look-through"
  | "share-of-fund"
  | "leverage"
  | "outflows"
  | "other-days"
  | "net-assets"
  | "details"
  | "loans"
  | "exposure"
  | "not-in-force";

type Status = "met" | "breach" | "unknown";

/** The working days of one period. Those that neither passed nor failed are unknown or still to come. */
export interface PeriodCount {
  readonly from: string;
  readonly to: string;
  readonly workingDays: number;
  readonly needed: number;
  readonly passed: number;
  readonly failed: number;
  readonly status: Status;
}

/** An issuer or issue in breach: its figure in percent, and how far that is from the limit, in money. */
export interface Breach {
  readonly subject: string;
  readonly actual: string;
  readonly headroom: string;
}

export interface LimitCheck {
  readonly name: LocalText;
  readonly clause?: string | undefined;
  readonly bound: "max" | "min";
  /** A limit that cannot be judged is "unknown", never "met". */
  readonly status: Status;
  readonly missing?: Missing | undefined;
  /** In percent: the limit in force on the portfolio's date, and the figure against it where one can be had. */
  readonly limit: string;
  readonly actual?: string;
  /** The largest issuer or issue, for a limit on each; the positions at fault, for a ban. */
  readonly subject?: string | undefined;
  /** For a limit on each issuer or issue: all that are in breach, largest first. */
  readonly subjects?: readonly Breach[];
  /** The sum that counts, what it is a share of, and how far it is from the limit: below zero in a breach. */
  readonly amount?: string;
  readonly base?: string;
  readonly headroom?: string;
  /** Set when the breach is in an earlier portfolio. */
  readonly date?: string;
  /** For a ban: its kind, and the tests of which a position must pass one. */
  readonly ban?: "class" | "condition" | "loan-term" | "loan-purpose" | "repo";
  readonly anyOf?: readonly string[];
  /** For a limit over a period: each period that the run of portfolios touches. */
  readonly periods?: readonly PeriodCount[];
}

export type Finding = Omit<LimitCheck, "name" | "clause" | "bound">;

export const total = (amounts: readonly string[]): Dec => sum(amounts.map((amount) => new Dec(amount)));
export const worth = (positions: readonly {value: string}[]): Dec => total(positions.map(({value}) => value));
export const percentText = (percent: Dec): string => percent.toDecimalPlaces(4, Dec.ROUND_HALF_UP).toFixed();

type Measured = Finding & Pick<Breach, "actual" | "headroom">;

export function compare(amount: Dec, base: Dec, limit: string, bound: "max" | "min", strictly = false): Measured {
  const room = base
    .times(fraction(limit))
    .minus(amount)
    .times(bound === "max" ? 1 : -1);
  return {
    status: room.lt(0) || (strictly && room.isZero()) ? "breach" : "met",
    limit,
    actual: percentText(amount.times(100).div(base)),
    amount: moneyText(amount),
    base: moneyText(base),
    headroom: moneyText(room),
  };
}

export const unjudged = (missing: Missing, limit: string): Finding => ({status: "unknown", missing, limit});

/** A breach stands whatever is missing; anything else becomes unknown. */
export const unless = (finding: Finding, missing: Missing | false | undefined): Finding =>
  missing && finding.status !== "breach" ? {...finding, status: "unknown", missing} : finding;
