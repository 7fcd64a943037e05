import * as z from "zod";
import {FEE_LEVELS} from "../funds/running.js";
import type {fundSchema} from "../funds/schema.js";
import * as raw from "../index.js";
import {orderSchema} from "../scenario/order-schema.js";
import {checked, converted, onFund, onScenario, parsed} from "./checked.js";
import * as s from "./shapes.js";
import type {On} from "./typed.js";

export type {
  Book,
  BookResult,
  Channel,
  Costs,
  Currency,
  Deal,
  DepositResult,
  Difference,
  DoneDeal,
  FeeLevel,
  Figure,
  Fund,
  Holding,
  HoldingResult,
  Investor,
  Ladder,
  LedgerRow,
  LimitCheck,
  LocalText,
  MarketPath,
  OpenLot,
  Operation,
  Order,
  OrderTotals,
  Plan,
  Portfolio,
  PricePath,
  Problem,
  ProblemCode,
  RatePath,
  RefusalReason,
  RefusedDeal,
  Remedy,
  Result,
  RunningFee,
  Scenario,
  ScenarioInput,
  Standing,
  Step,
  TermEnd,
  Unranked,
  Warning,
} from "../index.js";
export {
  defaultRates,
  funds,
  InputError,
  isWorkingDay,
  jsonSchema,
  RUNNING_FEES,
  /** @deprecated The site's plumbing. */
  samplePath,
  shiftDate,
} from "../index.js";

type OnScenario<Run> = On<raw.ScenarioInput, Run>;
type Leaflet = Record<"id" | "name", string> & Record<"yearly" | "entry" | "exit" | "exitDays", string | number>;

const {every} = orderSchema.in.options[0].shape;
const orders = z.array(
  z.union([
    z.object({date: s.date, every: every.unwrap(), until: s.date}),
    z.object({date: s.date, every: z.null().optional()}),
  ]),
);
const sum = s.number.or(z.literal(""));
const plan = s.spelt({amount: sum.nullable(), topUp: sum.nullish(), draw: sum.optional(), rise: sum.nullish()});
const dealt = z.object({deals: z.array(z.object({order: s.place, status: s.text}))});
const held = dealt.extend({lots: z.array(s.object), end: s.date.nullish()});
const result = z.object({
  holdings: z.array(dealt.extend({costs: s.object, twin: s.object, received: s.number, value: s.number})),
});
const fee = z.enum(raw.RUNNING_FEES);
const rate = z.union([z.object({percent: s.number}), s.number]);
const ladders = z.object({unit: z.enum(["days", "years"]), tiers: z.array(s.object)});

/** Runs a scenario: each holding's deals, lots, costs and returns. Bad input throws an `InputError`. */
export const simulate: OnScenario<typeof raw.simulate> = raw.simulate;
/** Validates a scenario and fills in its defaults. */
export const parseScenario: OnScenario<typeof raw.parseScenario> = raw.parseScenario;
export const simulateDeposit = onScenario(raw.simulateDeposit, {scenario: s.scenario});
export const inCurrency = onScenario(raw.inCurrency, {scenario: s.scenario});
/** One holding's money by month or year. */
export const ledgerTable = onScenario(
  (input: unknown, span: "month" | "year", holding = 0) => {
    const scenario = s.scenario(input);
    return raw.ledgerTable(scenario, span, parsed(s.whole(0, scenario.holdings.length - 1), holding, "holding"));
  },
  {scenario: s.own, span: z.enum(["month", "year"])},
);
/** A built-in fund's definition, which is frozen. */
export const getFund = checked(raw.getFund, {fund: z.union([s.text, z.object({id: s.text})]).optional()});
/** Validates a fund's definition and fills in its defaults. */
export const parseFund: On<z.input<typeof fundSchema>, typeof raw.parseFund> = checked(raw.parseFund, {
  fund: s.definition,
});
/** A definition from the few figures that a leaflet gives. */
export const simpleFund: On<Leaflet, typeof raw.simpleFund> = raw.simpleFund;
/** The orders for a first payment, monthly top-ups and a sale of everything. */
export const planOrders = checked(raw.planOrders, {plan});
/** Ranks a result's holdings by cost, and returns them in the scenario's order. */
export const rankHoldings = checked(raw.rankHoldings, {result, options: s.options({closed: z.array(s.place)})});
/** One of a fund's running rates, in percent a year. */
export const rateAt = onFund(raw.rateAt, {
  fund: s.fundWith("running", "netAssets"),
  fee,
  level: z.enum(FEE_LEVELS).optional(),
  date: z.preprocess((value) => (typeof value === "string" ? value.replace(/T\d\d:.*/, "") : value), s.date).optional(),
});
/** The yearly rate of return of dated sums, as a fraction, or null if there is none. */
export const xirr = checked(raw.xirr, {flows: z.array(z.tuple([s.text, s.number], z.unknown()))});

/** @deprecated The site's plumbing. */
export const countOrders: typeof raw.countOrders = checked(raw.countOrders, {orders});
/** @deprecated The site's plumbing. */
export const laddersOf = checked(raw.laddersOf, {ladders});
/** @deprecated The site's plumbing. */
export const planOf = checked(raw.planOf, {orders});
/** @deprecated The site's plumbing. */
export const termCrossed = onFund(raw.termCrossed, {fund: s.fundWith("term"), holding: held});
/** @deprecated The site's plumbing. */
export const totalRunning = checked(raw.totalRunning, {
  running: z.object(Object.fromEntries(fee.options.map((name) => [name, rate]))),
});
/** @deprecated The site's plumbing. */
export const totalsByOrder = checked(raw.totalsByOrder, {holding: dealt});
/** @deprecated The site's plumbing. */
export const withHoldings: (scenario: raw.Scenario, places: readonly number[]) => raw.Scenario = checked(
  raw.withHoldings,
  {
    // The account is run, to learn what the others take.
    scenario: (value, name) =>
      parsed(s.outline, value, name).account === undefined ? value : raw.parseScenario(value),
    places: converted(z.array(s.place)),
  },
);
