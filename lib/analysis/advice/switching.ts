import {at} from "../../basics/arrays.js";
import {addMonths, type Day, LAST_DATE, toDay, toIso} from "../../basics/day.js";
import {Dec, moneyText} from "../../basics/decimal.js";
import {date, whole} from "../../basics/fields.js";
import {record, validate} from "../../basics/validate.js";
import type {Refusal} from "../../dealing/refusal.js";
import {parseScenario, type Scenario} from "../../scenario/schema.js";
import {affordableRuns, type Basis, evenlySpaced, type Progress} from "../basis.js";
import {exactExits} from "../exits/exact-exits.js";
import {HALF_A_KOPECK} from "../exits/exit-point.js";
import {exitCurves} from "../exits/exits.js";
import {readLedgers} from "../ledgers.js";
import {marketEnd, purchaseOf} from "./outlook.js";
import {type AccountSale, MOST_LOT_SALES, Stake, type StartingPrice} from "./stake.js";

/** What comes back if everything is sold by an order filed on `date`. Floats, in the scenario's currency. */
export interface SwitchPoint {
  readonly date: string;
  readonly stay: number;
  readonly switched: number;
}

/** A sale today, and a purchase of another holding's fund on the day that the money arrives. */
export interface Switch {
  readonly holding: number;
  /** Set, with no points, if the fund would not take the money. */
  readonly refusal?: Refusal;
  readonly points: readonly SwitchPoint[];
  /** The first day from which switching is ahead on every day to the last point; null if it is not ahead then. */
  readonly paysFrom: string | null;
  /** How much more than staying it brings at the last point. */
  readonly gain: number;
  /** Of the days on which a lot gets cheaper, the best to switch on, if it beats both staying and switching today. */
  readonly wait?: {readonly date: string; readonly gain: number};
}

export interface SwitchAdvice {
  readonly now: AccountSale;
  readonly start: StartingPrice;
  /** The later days on which the discount and tax come to less than on any day before, at the latest price. */
  readonly cheaper: readonly (AccountSale & {readonly saving: string})[];
  /** For the other holdings, in their order. */
  readonly switches: readonly Switch[];
  /** Set if the market ends before the last point: the day from which it stands still. */
  readonly marketEnds?: string;
  /** Counts the days to sell on and the days to switch on. */
  readonly basis: Basis;
}

const FEWEST_DAYS = 12;
const optionsSchema = record({today: date, years: whole(1, 30).default(10)});

const chargesOf = ({discount, tax}: AccountSale) => new Dec(discount).plus(tax);
const leadOf = ({switched, stay}: SwitchPoint) => switched - stay;

function cheaperSales(stake: Stake, days: readonly Day[]): SwitchAdvice["cheaper"] {
  const cheaper: SwitchAdvice["cheaper"][number][] = [];
  for (const sale of days.map((day) => stake.sale(day))) {
    const saving = chargesOf(stake.now).minus(chargesOf(sale));
    if (saving.gt(cheaper.at(-1)?.saving ?? 0)) cheaper.push({...sale, saving: moneyText(saving)});
  }
  return cheaper;
}

function refusalOf(purchase: Scenario): Refusal | undefined {
  const [deal] = readLedgers(purchase, ({deals}) => deals[0]);
  return deal?.status === "refused" ? deal : undefined;
}

/**
 * Stay or switch, for the scenario's `account`: sell everything today, and put what arrives into each other holding.
 * Orders after today are left out. Null if the account has nothing to sell.
 */
export function adviseSwitching(
  input: unknown,
  options: {today: string; years?: number},
  onProgress?: Progress,
): SwitchAdvice | null {
  const scenario = parseScenario(input);
  const {today, years} = validate(optionsSchema, options, "options");
  const stake = Stake.open(scenario, today);
  if (!stake) return null;
  const last = Math.min(addMonths(stake.today, 12 * years), toDay(LAST_DATE));
  const saleOn = stake.salesAhead(scenario, last);
  const arriving = stake.arriving();
  const purchaseAfter = (place: number, {paidDate, cash}: typeof arriving) =>
    purchaseOf(scenario, place, toDay(paidDate), cash, last);

  const affordable = Math.max(FEWEST_DAYS, Math.floor(MOST_LOT_SALES / (stake.lotCount + stake.payoutsIn(years))));
  const allTurns = stake.turningDays(last);
  const turns = evenlySpaced(allTurns, affordable);
  const others = [...scenario.holdings.keys()].filter((place) => place !== scenario.account);
  const counts = {tried: turns.length, of: allTurns.length};

  const switchTo = (holding: number): Switch => {
    const purchase = purchaseAfter(holding, arriving);
    const refusal = refusalOf(purchase);
    const none = {holding, points: [], paysFrom: null, gain: 0};
    if (refusal) return {...none, refusal};
    const curve = exitCurves(purchase, {years});
    const exits = curve.points.filter((point) => toDay(point.date) <= last);
    const points = evenlySpaced(exits, affordable).map(({date: day, moneyBack}) => ({
      date: day,
      stay: Number(saleOn(toDay(day)).cash),
      switched: moneyBack,
    }));
    const end = points.at(-1);
    if (!end) return none;

    const runs = Math.max(FEWEST_DAYS, Math.floor(affordableRuns(purchase, last) / others.length));
    const days = evenlySpaced(turns, runs);
    counts.tried += curve.basis.tried - (exits.length - points.length) + days.length;
    counts.of += curve.basis.of + turns.length;
    let wait: Switch["wait"];
    for (const sale of days.map(saleOn).filter(({paidDate}) => paidDate < end.date)) {
      const [exit] = exactExits(purchaseAfter(holding, sale), toDay(end.date));
      const gain = exit?.complete ? exit.moneyBack - end.stay : 0;
      if (gain > (wait?.gain ?? Math.max(0, leadOf(end))) + HALF_A_KOPECK) wait = {date: sale.fileDate, gain};
    }
    const lastBehind = points.findLastIndex((point) => leadOf(point) < HALF_A_KOPECK);
    return {holding, points, paysFrom: points[lastBehind + 1]?.date ?? null, gain: leadOf(end), ...(wait && {wait})};
  };

  const switches = others.map((holding, i) => {
    onProgress?.(i / others.length);
    return switchTo(holding);
  });
  const marketEnds = Math.max(stake.today, marketEnd(scenario, at(scenario.holdings, scenario.account ?? 0)));
  return {
    now: stake.now,
    start: stake.start,
    cheaper: cheaperSales(stake, turns),
    switches,
    ...(marketEnds < last && {marketEnds: toIso(marketEnds)}),
    basis: {ledger: "exact", ...counts},
  };
}
