import type {CatalogueFund} from "../catalogue/entry.js";
import type {Broker} from "../dealing/exchange-traded.js";
import type {Fund} from "../funds/schema.js";
import type {RefusedDeal} from "../ledger/deal.js";
import type {Scenario} from "../scenario/schema.js";
import type {Mine, MyAccount, RowPlace} from "./schema.js";

/** All that the figures depend on. It is plain JSON, so a worker can take it. */
export interface Asked {
  readonly mine: Mine;
  /** The document's plan, for its investor, level of fees, speed of processing and steady market. */
  readonly plan: Pick<Scenario, "investor" | "fees" | "processing" | "market" | "usdRub">;
  readonly today: string;
  /** The funds on sale today, with the user's answers applied. Left out, they are the built-in catalogue's. */
  readonly catalogue?: readonly CatalogueFund[] | undefined;
  /** For an account that names no broker's terms. */
  readonly broker?: Broker | undefined;
}

/** A fund on sale today. */
export interface Offer {
  /** Its number in the catalogue. */
  readonly number: string;
  readonly fund: Fund;
  /** Its running fees, in percent a year. */
  readonly percent: string;
}

/** Running fees for a year at today's value. */
export interface YearlyCost {
  readonly percent: string;
  readonly amount: string;
}

/** A sale of everything, filed today. `cash` is what arrives, by `paidDate`. */
export interface SaleToday {
  readonly discount: string;
  readonly tax: string;
  readonly cash: string;
  readonly paidDate: string;
}

export interface Figures {
  readonly value: string;
  readonly paid: string;
  readonly received: string;
  /** `value` and `received`, less `paid`. */
  readonly profit: string;
  readonly cost: YearlyCost;
  /** The same money in the cheapest funds like these. A fund with no cheaper like counts at its own cost. */
  readonly cheapest: YearlyCost;
  /** Null if nothing is held. */
  readonly ifSold: SaleToday | null;
}

/**
 * Why a row counts in no figure. `value`: it has no recent price or value, so ask for today's. `purchase`: it has neither
 * `bought` nor any order. `own-row`: its units went into another fund, which needs a row of its own.
 * `other-account`: an ИИС cannot hold this fund, or was not open when it was bought.
 */
export type Need = "value" | "purchase" | "own-row" | "other-account";

export interface CountedRow extends RowPlace, Figures {
  readonly needs?: undefined;
  /** What `value` rests on, and its date. `none` is for a row that holds nothing: all is sold, or only planned. */
  readonly valued: {readonly by: "value" | "published" | "deal" | "none"; readonly date: string};
  /** Null where the units were bought at modelled prices, so that their number means nothing. */
  readonly units: string | null;
  /** The like fund with the lowest running fees that this account may move to, if they are lower than the row's. */
  readonly cheapestLike: Offer | null;
  /** How many of its orders are plans, which count only in the advice. Top-ups are not among them. */
  readonly planned: number;
  /** Past orders that the fund's rules refuse, and so are not in the figures. */
  readonly refused: readonly RefusedDeal[];
}

export interface UncountedRow extends RowPlace {
  readonly needs: Need;
  /** The date of its latest price or value, if it has one. */
  readonly lastKnown?: string | undefined;
}

/** The person's tax for this calendar year, on the sales made so far. */
export interface YearsTax {
  readonly year: number;
  readonly withheld: string;
  readonly due: string;
  /** What a tax return would bring back, and what is left to pay. At least one is 0. */
  readonly back: string;
  readonly owed: string;
  /** The refund that this year's payments into an ИИС have earned so far. */
  readonly refund: string;
}

export interface Review {
  /** Every row, in the order of `mine`. */
  readonly rows: readonly (CountedRow | UncountedRow)[];
  /** Over the counted rows. Null if there is none. */
  readonly total: Figures | null;
  /** For each of `mine.accounts`, likewise. */
  readonly accounts: readonly (Figures | null)[];
  readonly tax: YearsTax;
  /** The same if everything were sold today. */
  readonly taxIfSold: YearsTax;
  /** The refunds and penalties that selling today would have to repay, as it closes an ИИС early. The total's `ifSold.cash` is after them, and its `tax` is without them. */
  readonly repaidIfSold: string;
}

/** One way to act on a row. New money goes into `to` from today, and the units follow on `sale.date`, if there is one. */
export interface Move extends RowPlace {
  readonly to: Offer;
  /** The place of the account that would hold it, or else the account to open. */
  readonly into: number | Pick<MyAccount, "kind" | "name">;
  /** Null if only the new money goes elsewhere. `cash` buys the other fund on `paidDate`. */
  readonly sale: (SaleToday & {readonly date: string}) | null;
  /** The cost of moving: the sale's discount and tax, and the purchase's premium or commission. */
  readonly cost: {readonly discount: string; readonly tax: string; readonly entry: string; readonly total: string};
  /** What the row brings by the horizon this way: its `stay` and `gain`. */
  readonly moved: string;
  /** How much more the whole portfolio brings, with every other row kept. It counts the tax that the rows share. */
  readonly gain: string;
  /** The first day from which selling leaves more this way than by keeping, up to the horizon. Null if there is none. */
  readonly paysFrom: string | null;
}

/**
 * Why a row is kept. `cheapest`: no like fund would leave more. `not-worth-it`: one has lower fees, but moving does not
 * pay by the horizon. `no-like`: no fund like it is on sale for this account. `unknown-kind`: it is not known what it holds.
 * `planned`: the user has entered a sale of their own. `empty`: it holds nothing yet, or nothing any more.
 */
export type KeepReason = "cheapest" | "not-worth-it" | "no-like" | "unknown-kind" | "planned" | "empty";

export interface RowAdvice extends RowPlace {
  /** `new-money` keeps the units, and sends the top-ups elsewhere. `wait` moves on `best.sale.date`. */
  readonly verdict: "keep" | "move" | "wait" | "new-money";
  /** Only for `keep`. */
  readonly reason?: KeepReason;
  /** What the row brings by the horizon if it is kept, with its top-ups, after discounts and tax. */
  readonly stay: string;
  /** The move that the verdict names. Null for `keep`. */
  readonly best: Move | null;
  /** The other choices, to set beside it: moving today, and sending only new money. Each is null if it is `best` or is not open. */
  readonly today: Move | null;
  readonly newMoney: Move | null;
  /** The fund pays out income. It is taken to stay in the fund, untaxed, which flatters keeping. */
  readonly ignoresPayouts?: true;
}

export interface Advice {
  /** Every fund grows by `percent` a year before its fees, and everything is sold on `horizon`. */
  readonly assumes: {readonly percent: string; readonly years: number; readonly horizon: string};
  /** The counted rows, in the order of `mine`. */
  readonly rows: readonly RowAdvice[];
  /** What the whole portfolio brings from today to the horizon as it stands, after all tax and with any refunds. */
  readonly stay: string;
  /** With every row's `best` made. Null if all are kept. The rows share tax, so `gain` need not be the sum of theirs. */
  readonly proposed: {
    readonly moved: string;
    readonly gain: string;
    /** The cost of all the moves. */
    readonly cost: string;
    /** Today's value at the running fees of the funds that would hold it. */
    readonly yearly: YearlyCost;
    /** In the order in which to make them. */
    readonly moves: readonly Move[];
  } | null;
}
