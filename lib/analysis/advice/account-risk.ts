import {at, float} from "../../basics/arrays.js";
import {addMonths, type Day, LAST_DATE, toDay, toIso} from "../../basics/day.js";
import {date, whole} from "../../basics/fields.js";
import {record, validate} from "../../basics/validate.js";
import type {BranchingLedger} from "../../ledger/branching.js";
import {deductFees} from "../../market/unit-values.js";
import {parseScenario} from "../../scenario/schema.js";
import type {Basis, Progress} from "../basis.js";
import {evenlySpaced} from "../basis.js";
import {PathGrid} from "../risk/path-grid.js";
import {emptyPart, finished, gather, type Percentiles, summedUp} from "../risk/path-statistics.js";
import {pathDrawer, type RiskOptions, riskOptionsSchema} from "../risk/random-paths.js";
import {type AccountSale, MOST_LOT_SALES, Stake, type StartingPrice, saleAfterPayouts} from "./stake.js";

/** What may become of an account's units. Floats, in the scenario's currency. */
export interface AccountRisk {
  readonly now: AccountSale;
  readonly start: StartingPrice;
  /** The day on which everything is sold. */
  readonly fileDate: string;
  /** What that sale pays, after the discount and tax. */
  readonly cash: Percentiles;
  /** The share of paths on which it pays less than a sale today. */
  readonly chanceOfLess: number;
  /** The units' value by date, before any discount or tax. */
  readonly fan: readonly (Percentiles & {readonly date: string})[];
  /** Counts paths. */
  readonly basis: Basis;
}

const CHECKPOINTS = 41;
const FEWEST_PATHS = 10;
const LOT_SALES_PER_PAYOUT = 8;
const LOTS_PAID_PER_SALE = 10;
const PATHS_BETWEEN_REPORTS = 50;
const spanSchema = record({today: date, years: whole(1, 30)});

/** What an account that is carried on holds on a day, no earlier than the one asked about before. */
function worthOn(ledger: BranchingLedger, day: Day): number {
  ledger.payUntil(day);
  const {position, journal} = ledger;
  const {values} = position.prices;
  const rate = float(values.toScenario, values.index(day));
  return (
    position.lots.units.toNumber() * position.prices.valueOn(day) * rate + journal.waiting.cash(position).toNumber()
  );
}

/**
 * The units that the scenario's `account` holds today, kept for some years on random markets that start today.
 * USD/RUB follows the scenario's own path. Null if the account has nothing to sell.
 */
export function simulateAccountRisk(
  input: unknown,
  {today, years, ...given}: Omit<RiskOptions, "usdRubVolatility" | "depositPercent"> & {today: string; years: number},
  onProgress?: Progress,
): AccountRisk | null {
  const scenario = parseScenario(input);
  validate(spanSchema, {today, years}, "options");
  const options = validate(riskOptionsSchema, given, "options");
  const stake = Stake.open(scenario, today);
  if (!stake) return null;
  const {fund, lots} = stake.ledger.position;
  const last = Math.min(addMonths(stake.today, 12 * years), toDay(LAST_DATE));
  const grid = new PathGrid(stake.priceDay, last);
  const draw = pathDrawer({...scenario, usdRub: undefined}, grid, options);
  const still = stake.values({kind: "growth", percent: "0", currency: scenario.market?.currency}, last);
  const inFundsCurrency = still.market.map((level, i) => level / float(still.toScenario, i));
  const marks = evenlySpaced([...still.days.keys()], CHECKPOINTS);
  const days = marks.map((i) => still.days[i] ?? last);

  const payouts = stake.payoutsIn(years);
  const work = stake.lotCount + payouts * (LOT_SALES_PER_PAYOUT + stake.lotCount / LOTS_PAID_PER_SALE);
  const count = Math.min(options.paths, Math.max(FEWEST_PATHS, Math.floor(MOST_LOT_SALES / work)));
  const basis = {ledger: "exact", tried: count, of: options.paths} as const;
  const part = emptyPart(1, {basis, days});
  const units = lots.units.toNumber();
  /** Each takes a market in the fund's currency, with a level for each of the days of `still`. */
  const withoutPayouts = (series: Float64Array) => {
    deductFees(series, stake.value, still.drag, fund.running.accrual.days);
    const worth = Float64Array.from(marks, (i) => units * float(series, i) * float(still.toScenario, i));
    return {worth, sale: stake.saleAlong(last, still, series)};
  };
  const withPayouts = (series: Float64Array) => {
    const points = Array.from(still.days, (day, i): [string, string] => [toIso(day), String(float(series, i))]);
    const market = {kind: "table", points, currency: fund.currency} as const;
    const ledger = stake.carriedOn(last, market);
    const worth = Float64Array.from(days, (day) => worthOn(ledger, day));
    return {worth, sale: saleAfterPayouts(stake.carriedOn(last, market), last)};
  };
  for (let path = 0; path < count; path++) {
    if (path % PATHS_BETWEEN_REPORTS === 0) onProgress?.(path / count);
    draw(path);
    const series = inFundsCurrency.map((level, i) => level * float(grid.market, grid.index(still.days[i] ?? last)));
    const {worth, sale} = payouts ? withPayouts(series) : withoutPayouts(series);
    const moneyBack = Number(sale.cash);
    const outcome = {
      paidIn: Number(stake.now.cash),
      moneyBack,
      cost: 0,
      costOfCashing: 0,
      overDeposit: 0,
      ranOut: false,
      refused: false,
    };
    gather(part, 0, path, outcome, worth);
  }
  const {summary, fan} = summedUp(finished(part));
  const {moneyBack: cash, chanceOfLoss: chanceOfLess} = at(summary, 0);
  return {
    now: stake.now,
    start: stake.start,
    fileDate: toIso(last),
    cash,
    chanceOfLess,
    fan: fan.map(({holding, ...row}) => row),
    basis,
  };
}
