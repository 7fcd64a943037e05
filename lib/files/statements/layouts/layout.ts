// What a broker's layout consists of. A layout is data: `scan.ts` finds its tables and `deals.ts` reads their rows.

/** `other` is a deal in a currency or a derivative. */
export type DealState = "settled" | "unsettled" | "cancelled" | "repo" | "other";

export type Field =
  // The instrument. A `code` is a ticker or an ISIN, and `described` is "name, registration number, ISIN".
  | "name"
  | "code"
  | "isin"
  | "described"
  | "kind"
  | "nominal"
  // A deal. With no `side`, a sale has negative units or is in the columns `sold…`.
  | "number"
  | "date"
  | "time"
  | "side"
  | "status"
  | "market"
  | "comment"
  | "repoRate"
  | "units"
  | "price"
  | "priceCurrency"
  | "currency"
  | "accrued"
  /** Without a bond's accrued interest, and with it. */
  | "amount"
  | "fullAmount"
  /** What the account paid or received, after the commissions. */
  | "net"
  | "fee"
  | "secondFee"
  | "feeCurrency"
  | "duty"
  | "soldUnits"
  | "soldPrice"
  | "soldAmount"
  | "soldAccrued"
  // A balance, in units.
  | "opening"
  | "closing";

/**
 * A heading in lower case, less all but its letters and "№", since reports break headings in the middle of a word.
 * Of a list, the first pattern that some heading fits counts. `after` tells two columns of one heading apart.
 */
export type Heading = RegExp | readonly RegExp[] | {readonly heading: RegExp; readonly after: Field};

export interface TableLayout {
  /** `securities` only ties names, tickers and ISINs together. */
  readonly role: "deals" | "balances" | "securities";
  /** A row is the table's header if it has all of these. */
  readonly columns: Partial<Record<Field, Heading>>;
  readonly optional?: Partial<Record<Field, Heading>>;
  /** Every word that a column may hold, and what it says of the deal, if anything. Any other word raises a doubt. */
  readonly words?: Partial<Record<Field, readonly (readonly [RegExp, DealState?])[]>>;
  /** The kind of all its instruments, where no column gives it. */
  readonly kind?: string;
  /** The table is too plain to show whose report this is. */
  readonly isCommon?: boolean;
}

export interface BrokerLayout {
  readonly id: string;
  readonly broker: {readonly en: string; readonly ru: string};
  readonly tables: readonly TableLayout[];
  /** Headers, with "|" between the headings, that show whose report this is even if it has none of `tables`. */
  readonly signature?: RegExp;
  /** Headers of tables that look like deals in securities but are not: repos, currencies and derivatives. */
  readonly otherDeals?: RegExp;
  /** A line of its own that ends a table and opens a section. */
  readonly sectionTitle?: RegExp;
  /** What a section's title says of its deals. Where these are given, deals under any other title raise a doubt. */
  readonly sections?: readonly (readonly [RegExp, DealState])[];
  /** A cell of the line that names the instrument of the deals below it. */
  readonly instrumentLine?: RegExp;
  /** The balances count deals that are not settled yet. */
  readonly balancesCountUnsettled?: boolean;
}
