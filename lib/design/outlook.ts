import type {Change} from "./changes.js";
import type {LegalWarning} from "./legal.js";
import type {SegmentResult} from "./revenue.js";
import type {Revenue} from "./revenue-years.js";

export interface VariantStudy {
  readonly baseline: unknown;
  /** Where the baseline is itself a proposal: the fund that it amends, so that `phaseIn` holds for it too. */
  readonly baselineOriginal?: unknown;
  /** One to five. `original` is the fund that a variant amends; it is the baseline if left out. */
  readonly variants: readonly {readonly name: string; readonly fund: unknown; readonly original?: unknown}[];
  readonly clients: unknown;
  /** The day on which the changes are announced. It is the clients' `start` if left out. */
  readonly announced?: string | undefined;
  readonly market?: "bad" | "middle" | "good" | undefined;
}

export interface YearFigures extends Revenue {
  readonly fixedCost: string;
  /** Revenue less the fixed cost. */
  readonly net: string;
}

export interface Outlook {
  /** Years 1, 2, … run from anniversary to anniversary. `assets` and `clients` are those at the year's end. */
  readonly years: readonly (YearFigures & {year: number; from: string; to: string; assets: string; clients: string})[];
  readonly total: YearFigures;
  /** Of each year's net, taken at the year's end. */
  readonly presentValue: string;
  /** The assets at which a year's revenue covers the fixed cost; null with no fixed cost or no revenue. */
  readonly breakEvenAssets: string | null;
  /** `clients` are all who ever join or are there. */
  readonly segments: readonly (SegmentResult & {clients: string; revenue: string})[];
}

/** "refused" is by both funds. */
export type Fate = "gains" | "loses" | "same" | "shut-out" | "let-in" | "refused";

export interface VariantOutlook extends Outlook {
  readonly name: string;
  readonly revenueChange: string;
  readonly netChange: string;
  /**
   * By segment: the worst fate among its cohorts, the clients who meet it, and the change in cost for one in the
   * earliest such cohort. `clientsBy` counts the whole segment.
   */
  readonly fates: readonly {
    fate: Fate;
    clients: string;
    costChange: string | null;
    clientsBy: Readonly<Record<Fate, string>>;
  }[];
  readonly clientsBy: Readonly<Record<Fate, string>>;
  readonly changes: readonly Change[];
  readonly warnings: readonly LegalWarning[];
}

export interface Comparison {
  readonly baseline: Outlook;
  readonly variants: readonly VariantOutlook[];
}
