import type {AssetKind} from "../funds/asset-kind.js";
import type {Fund} from "../funds/schema.js";

type LocalText = Fund["name"];

export type FundType = "open-ended" | "interval" | "exchange-traded" | "closed-end";
export type Strategy = "active" | "passive";
export type {AssetKind};
export type Term = "manager" | "depositary" | "expenses" | "success" | "payouts" | "entry" | "exit";

/** A line of the showcase that was not understood. */
export interface UnreadLine {
  readonly term: Term;
  readonly text: string;
  /** Whether it could apply to an ordinary individual, which keeps the fund from being ranked. */
  readonly blocks: boolean;
}

/** A line that was understood, but gives an ordinary individual no rate. */
export interface AsideLine {
  readonly term: Term;
  readonly text: string;
  /** It is for other people or a special case, for a way to apply that is left out, or for other dates; or other lines decide. */
  readonly reason: "others" | "route" | "dates" | "unused";
}

/** One fund of the showcase, as plain JSON. */
export interface CatalogueFund {
  /** The registration number of its rules, without the suffix that some months add. */
  readonly number: string;
  readonly name: string;
  readonly manager: string;
  readonly isin?: string | undefined;
  readonly type: FundType;
  readonly benchmark?: string | undefined;
  /** Absent if the showcase does not say. */
  readonly strategy?: Strategy | undefined;
  /** The unit's return as a fraction, by the number of months up to the showcase's day: `{"12": -0.1182}`. */
  readonly returns?: Readonly<Record<string, number>> | undefined;
  /** Its ticker on the exchange, for the few funds whose ticker we know. */
  readonly ticker?: string | undefined;
  /** Inferred from the benchmark and the name. */
  readonly assets: AssetKind;
  readonly paysOut: boolean;
  /** The code of a currency other than the rouble to which its name or benchmark points; `XXX` if it does not say which. */
  readonly otherCurrency?: string | undefined;
  readonly notModelled?: "closed-end" | "winding-up" | "forming" | undefined;
  /** Its first channel is what an ordinary individual gets. Null if those terms were not read, or it is not modelled. */
  readonly fund: Fund | null;
  /** The text of `lines`. */
  readonly unread: readonly string[];
  readonly lines?: readonly UnreadLine[] | undefined;
  /** With `sources` and `lines`, these account for every line of its fees, premium and discount. */
  readonly aside?: readonly AsideLine[] | undefined;
  /** What was understood of a fund that waits for `settleFund`. */
  readonly draft?: Fund | undefined;
  /** The blocking terms for which nothing understood is left, so that only a rate can settle them. */
  readonly missing?: readonly Term[] | undefined;
  /** With a `draft`: the highest rate written in the cells of the premium and the discount, in percent. */
  readonly highestRates?: Readonly<Partial<Record<"entry" | "exit", string | undefined>>> | undefined;
  /** The terms that the user settled. */
  readonly settled?: readonly Term[] | undefined;
  /** The sentences behind each rate, by its path in the definition, such as `channels.0.exit.tiers.1` or `running.manager`. */
  readonly sources?: Readonly<Record<string, readonly string[]>> | undefined;
  /** How overlaps, gaps and exceptions were read. */
  readonly readings?: readonly {readonly term: Term; readonly text: LocalText}[] | undefined;
}

export interface Catalogue {
  /** The day of the showcase. */
  readonly asOf: string;
  readonly funds: readonly CatalogueFund[];
}
