import * as z from "zod";
import {Dec, sum} from "../../basics/decimal.js";
import {amount, date, decimal, label, MOST_MONEY, payment, quantity, sharePercent, whole} from "../../basics/fields.js";
import {quoted} from "../../basics/problems.js";
import {record, rule} from "../../basics/validate.js";
import {assetClass, assetFact, assetTag, exchange} from "../../funds/assets-schema.js";

const code = (letters: number, example: string) =>
  z.string().check(
    rule((text, report) => {
      if (text.length !== letters || /[^A-Z]/.test(text))
        report([], "bad-text", {value: quoted(text), expected: example});
    }),
  );

const position = record({
  name: label.default(""),
  class: assetClass,
  /** For a receipt, the issuer of what it stands for. */
  issuer: label.optional(),
  value: amount,
  tags: z.array(assetTag).max(5).default([]),
  /** For another fund's units: the percent of them that is held. */
  shareOfFund: sharePercent.optional(),
  /** A fact that is left out is unknown. */
  facts: z.partialRecord(assetFact, z.boolean()).optional(),
  cfi: code(6, "CEOGES").optional(),
  exchange: exchange.optional(),
  country: code(2, "DE").optional(),
  /** For a receipt: the class of what it stands for. */
  underlying: assetClass.optional(),
  /** For a derivative: the value of its underlying assets. */
  exposure: amount.optional(),
  /** What lies behind a fund's units or a derivative. */
  holds: z
    .array(record({class: assetClass, issuer: label, percent: sharePercent}))
    .max(500)
    .optional(),
  /** On an account: money included on issue or exchange, and when. */
  newMoney: amount.optional(),
  included: date.optional(),
  matures: date.optional(),
  /** How far a bond's rating is from that of its currency's state. */
  notches: whole(0, 30).optional(),
  /** Last month's, on its exchange, in dollars. */
  turnover: amount.optional(),
  dealers: whole(0, 1000).optional(),
  bid: quantity.optional(),
  ask: quantity.optional(),
  /** In days; zero if the holder cannot demand redemption. */
  redeemedEvery: whole(0, 36_600).optional(),
  paidWithin: whole(0, 36_600).optional(),
}).check(
  rule(({class: kind, value, newMoney, holds = []}, report) => {
    if (kind !== "derivative" && new Dec(value).isZero()) report(["value"], "not-positive", {value: quoted(value)});
    if (newMoney && new Dec(newMoney).gt(value)) report(["newMoney"], "too-large", {limit: value});
    if (sum(holds.map(({percent}) => new Dec(percent))).gt(100)) report(["holds"], "too-large", {limit: "100"});
  }),
);

const positions = z
  .array(position)
  .min(1)
  .max(5000)
  .check(
    rule((all, report) => {
      if (all.every(({value}) => new Dec(value).isZero())) report([0, "value"], "not-positive", {value: quoted("0")});
    }),
  );

const obligation = record({
  /** A "locked-repo" is a purchase under a repo whose securities cannot be reused. */
  kind: z.enum(["loan", "repo", "locked-repo", "delivery"]),
  amount: payment,
  date: date.optional(),
  /** With any extensions. */
  due: date.optional(),
  purpose: z.enum(["redemption", "exchange", "other"]).optional(),
}).check(
  rule(({date: made, due}, report) => {
    if (made && due && due < made) report(["due"], "too-small", {limit: made});
  }),
);

const units = decimal({min: 0, max: MOST_MONEY});

export const portfolioSchema = record({
  date,
  positions,
  /** The tags that every position has been assessed for. A limit that turns on another one is not judged. */
  assessed: z.array(assetTag).max(5).default([]),
  /** All of them. They are taken to be no less than the loans and `owed`. */
  liabilities: amount.default("0"),
  /** For redemptions and exchanges. */
  owed: amount.optional(),
  /** Derivatives, repos and borrowings together, where `obligations` does not list them. */
  leverage: amount.optional(),
  obligations: z.array(obligation).max(500).optional(),
  /** Whether a deal that adds leverage was made on this date. */
  dealtToday: z.boolean().optional(),
  /** Each month's net outflow in percent of the units, oldest first. */
  outflows: z
    .array(decimal({min: -100_000, max: 100}))
    .max(600)
    .optional(),
  /** The months after those, from the register. `units` are at the previous month's end. */
  register: z
    .array(record({debited: units, credited: units, units: quantity}))
    .max(600)
    .optional(),
  /** The day that formation ended, and the day that a ground for winding up arose. */
  formed: date.optional(),
  windingUp: date.optional(),
  /** Portfolios before this one, for limits over a period. Each holds until the next. */
  earlier: z.array(record({date, positions})).max(400).optional(),
}).check(
  rule(({date: last, earlier = []}, report) => {
    const seen = new Set([last]);
    for (const [i, {date: day}] of earlier.entries()) {
      if (seen.has(day)) report(["earlier", i, "date"], "duplicate", {value: day});
      else if (day > last) report(["earlier", i, "date"], "too-large", {limit: last});
      seen.add(day);
    }
  }),
);

export type Portfolio = z.output<typeof portfolioSchema>;
export type Asset = Portfolio["positions"][number];
