import type {Fund} from "fundcost";
import type {Clients, Comparison} from "fundcost/design";

/** A valid study with what it comes to in the middle market. */
export interface Studied {
  readonly baseline: Fund;
  readonly variants: readonly {readonly name: string; readonly fund: Fund; readonly original: Fund}[];
  readonly clients: Clients;
  readonly announced: string;
  /** Whether the segments are still the ones that we ship. */
  readonly illustrative: boolean;
  readonly comparison: Comparison;
  /** These follow later, if the clients name such markets. */
  readonly markets?: {readonly bad: Comparison; readonly good: Comparison} | undefined;
}
