import * as z from "zod";
import {amount, currency, date, decimal, label, payment, sharePercent, whole} from "../basics/fields.js";
import {record, validate} from "../basics/validate.js";
import {account, person} from "../funds/terms-schema.js";
import {yearlyPercent} from "../market/path-schema.js";

const MOST_SEGMENTS = 500;

const segment = record({
  name: label.default(""),
  count: whole(0, 100_000_000),
  /** The first payment, the monthly top-up, and the months until everything is sold. */
  amount: payment,
  topUp: amount.default("0"),
  months: whole(1, 600),
  /** A fund that lacks this channel serves the segment through its first one. */
  channel: label,
  account: account.default("owner"),
  person: person.default("individual"),
});

export const clientsSchema = record({
  /** Every segment joins on this day. */
  start: date,
  years: whole(1, 30).default(10),
  currency: currency.default("RUB"),
  marketPercent: yearlyPercent.default("10"),
  usdRub: decimal({min: 0.0001, max: 1e6}).default("90"),
  /** The share of entry and exit charges that the manager keeps, in percent; agents get the rest. */
  managerShare: sharePercent.default("100"),
  /** By how many percent a segment shrinks for each point that its yearly cost rises. 0 keeps the clients as they are. */
  response: sharePercent.default("0"),
  segments: z.array(segment).min(1).max(MOST_SEGMENTS),
});

/** Who a fund's clients are and what market they meet. All of it is assumption. */
export type Clients = z.output<typeof clientsSchema>;
export type Segment = Clients["segments"][number];

export const parseClients = (input: unknown): Clients => validate(clientsSchema, input, "clients");
