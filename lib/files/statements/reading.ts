import * as z from "zod";
import {date, payment} from "../../basics/fields.js";
import type {Problem} from "../../basics/problems.js";
import {record} from "../../basics/validate.js";
import type {Order} from "../../scenario/order-schema.js";
import type {ExportOrigin} from "./own-export.js";
import type {StatementSkip} from "./rows.js";
import {COLUMN_MEANINGS, type ColumnMeaning} from "./words.js";

export const optionsSchema = record({
  /** Which table of several, from 1. */
  table: z.number().int().min(1).optional(),
  /** Meanings by a column's number, from 1, or its heading. */
  columns: z.record(z.string(), z.enum(COLUMN_MEANINGS)).optional(),
  /** Which instrument of several, or "*" for all the rows. */
  instrument: z.string().optional(),
  currency: z.string().optional(),
  /** The sign of a purchase, where no word names the side. A debit is negative. */
  purchases: z.enum(["negative", "positive"]).optional(),
  dateOrder: z.enum(["dmy", "mdy", "ymd"]).optional(),
  decimalMark: z.enum([".", ","]).optional(),
  /** What the units of the opening balance cost, and when they were bought. */
  openingCost: payment.optional(),
  openingDate: date.optional(),
  /** Takes the proposed reading in spite of its doubts. */
  confirm: z.boolean().optional(),
  /** What the rows with these numbers are, whatever the reader makes of them. It settles the doubts about them. */
  rows: z.record(z.string().regex(/^[1-9]\d*$/), z.enum(["buy", "sell", "payout", "skip"])).optional(),
});

/** Answers to what a statement may leave open. */
export type StatementOptions = z.output<typeof optionsSchema>;

/** A row of the table with its order, or the reason why it has none; with neither while a question is open. */
export interface StatementRow {
  readonly row: number;
  readonly text: string;
  order?: Order | undefined;
  /** The payout that paid for the order, where one row gives both. */
  payout?: Order | undefined;
  skipped?: StatementSkip | undefined;
}

/** What the file calls a fund or security. It may give any of the three, or none. */
export interface StatementInstrument {
  name?: string | undefined;
  isin?: string | undefined;
  ticker?: string | undefined;
}

/** One instrument's deals in one currency. */
export interface StatementHolding {
  /** As `instruments` lists it and the option `instrument` takes it. Empty where the file names none. */
  label: string;
  instrument: StatementInstrument;
  currency?: string | undefined;
  /** Oldest first. */
  orders: Order[];
  /** The units held at the start and the end of the period, where the file gives them. */
  opening?: string | undefined;
  closing?: string | undefined;
  /** Where the opening balance stands, if it is a row of the table. */
  openingRow?: {row: number; date: string | undefined} | undefined;
  /** Why this instrument's orders cannot be read as they stand. */
  problem?: Problem | undefined;
}

/** Something that the reader would have to guess at. */
export interface StatementDoubt {
  code: DoubtCode;
  rows: number[];
}

export type DoubtCode =
  /** A row with units and a price gives no order. */
  | "skipped-deal"
  /** Only a sign suggests the side. */
  | "side-from-sign"
  | "repeated-number"
  | "cancelled-twin"
  | "mixed-signs"
  | "same-deal"
  | "unknown-status"
  | "price-jump"
  | "other-table"
  | "not-adding-up"
  /** A known layout has a word, a status or a table of deals that its reader does not know. */
  | "unknown-in-layout";

/** A figure of the file that does not follow from its others. */
export interface StatementMismatch {
  /** Units times price against the amount, the opening balance and the deals against the closing one, or a total. */
  check: "amount" | "balance" | "total";
  rows: number[];
  /** The holding's label, if the figure is one instrument's. */
  instrument?: string | undefined;
  stated: string;
  computed: string;
}

/** The reading held against the file itself. It adds up if something was checked and there is no mismatch. */
export interface StatementProof {
  /** How many figures of each kind were checked. */
  checked: Record<StatementMismatch["check"], number>;
  mismatches: StatementMismatch[];
}

export interface StatementReading {
  /** The known layout that the file has, if any. */
  layout?: {id: string; broker: {en: string; ru: string}} | undefined;
  /** The words above the first table, which may name the fund. A known broker's report has none. */
  title?: string | undefined;
  /** Every instrument with deals, whichever was chosen, and also while `problem` asks which. */
  holdings: StatementHolding[];
  /** In a known layout, the instruments that were held at the end of the period and have no deal. */
  undealt?: StatementHolding[] | undefined;
  doubts: StatementDoubt[];
  proof: StatementProof;
  /** Every table's name, or its headings. */
  tables: string[];
  /** The table that was read, from 1. */
  table?: number | undefined;
  columns: {heading: string; example: string; meaning: ColumnMeaning}[];
  instruments: string[];
  currencies: string[];
  /** The orders' currency, where the file names it. */
  currency?: string | undefined;
  rows: StatementRow[];
  /** Only for an export of the site's own. */
  origin?: ExportOrigin | undefined;
  /** Oldest first, or as the sheet had them if it is an export. Empty when there is a problem. */
  orders: Order[];
  /** The units held before the orders. The option `openingCost` makes them an opening lot. */
  opening?: string | undefined;
  /** The orders that the option `confirm` would give, while `problem` is `which-reading`. */
  proposal?: Order[] | undefined;
  /** Whether the file says buy or sell anywhere, which a list of prices does not. */
  namesSides: boolean;
  /** Why the file cannot be read as it stands. A `which-…` problem is a question that an option answers. */
  problem?: Problem | undefined;
}

export const blank = (): StatementReading => ({
  holdings: [],
  doubts: [],
  proof: {checked: {amount: 0, balance: 0, total: 0}, mismatches: []},
  tables: [],
  columns: [],
  instruments: [],
  currencies: [],
  rows: [],
  orders: [],
  namesSides: false,
});
