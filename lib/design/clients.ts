import * as z from "zod";
import {anniversary, type Day, toDay} from "../basics/day.js";
import {amount, currency, date, decimal, label, payment, sharePercent, whole} from "../basics/fields.js";
import {record, rule, validate} from "../basics/validate.js";
import {accountType, person} from "../funds/terms-schema.js";
import {yearlyPercent} from "../market/path-schema.js";

const MOST_SEGMENTS = 500;

const MOST_MONTHS = 600;

const segment = record({
  name: label.default(""),
  count: whole(0, 100_000_000),
  /** The first payment, the monthly top-up, and the months until everything is sold. */
  amount: payment,
  topUp: amount.default("0"),
  months: whole(1, MOST_MONTHS).optional(),
  /** In place of `months`: the percent of those still there who sell everything on each anniversary of their joining. */
  leavingPercent: sharePercent.optional(),
  /** More such clients, who join on each anniversary of `start`. */
  newEachYear: whole(0, 100_000_000).optional(),
  /** The `count` clients are there already: on `start` their units are this old, and worth `amount`. */
  heldMonths: whole(0, 600).optional(),
  /** A fund that lacks this channel serves the segment through its first one. */
  channel: label,
  account: accountType.default("owner"),
  person: person.default("individual"),
})
  .check(
    rule(({months, leavingPercent}, report) => {
      if (months === undefined && leavingPercent === undefined) report(["months"], "required");
    }),
  )
  .transform(({months = MOST_MONTHS, ...rest}) => ({...rest, months}));

/** A channel's agent: its percent of premiums and discounts, and of the management fee. */
const agent = record({share: sharePercent.optional(), trail: sharePercent.optional()});

export const clientsSchema = record({
  /** The study's first day. */
  start: date,
  years: whole(1, 30).default(10),
  currency: currency.default("RUB"),
  marketPercent: yearlyPercent.default("10"),
  usdRub: decimal({min: 0.0001, max: 1e6}).default("90"),
  /** The share of entry and exit charges that the manager keeps, in percent; agents get the rest. */
  managerShare: sharePercent.default("100"),
  /** By how many percent a segment shrinks for each point that its yearly cost rises. 0 keeps the clients as they are. */
  response: sharePercent.default("0"),
  /** By channel id. Without a `share`, the agent gets what `managerShare` leaves. */
  agents: z.record(label, agent).optional(),
  /** The manager's own cost of running the fund for a year. */
  fixedCost: amount.optional(),
  /** Percent a year, for the present value. */
  discountPercent: sharePercent.optional(),
  /** Percent a year. The middle market is `marketPercent`. */
  markets: record({bad: yearlyPercent, good: yearlyPercent}).optional(),
  /** A fee's `bySize` steps follow the book's own assets, year by year, in place of the fund's `netAssets`. */
  followSize: z.boolean().optional(),
  /** Each change applies from its earliest day, and the original's term holds until then. */
  phaseIn: z.boolean().optional(),
  segments: z.array(segment).min(1).max(MOST_SEGMENTS),
});

/** Who a fund's clients are and what market they meet. All of it is assumption. */
export type Clients = z.output<typeof clientsSchema>;
export type Segment = Clients["segments"][number];

/** The day on which some years of the study have passed. */
export const afterYears = ({start}: Pick<Clients, "start">, years: number): Day => anniversary(toDay(start), years);

/** Whether the clients are more than one day's arrivals, on constant terms and with one share for all agents. */
export const isLiving = ({segments, agents = {}, followSize, phaseIn}: Clients): boolean =>
  !!(followSize || phaseIn || Object.keys(agents).length) ||
  segments.some((one) => one.newEachYear || one.leavingPercent !== undefined || one.heldMonths !== undefined);

export const parseClients = (input: unknown): Clients => validate(clientsSchema, input, "clients");
