import * as z from "zod";
import {at} from "../../basics/arrays.js";
import {type Day, toIso} from "../../basics/day.js";
import {Dec, moneyText, sum, toMoney, ZERO} from "../../basics/decimal.js";
import {date, quantity, whole} from "../../basics/fields.js";
import {fail} from "../../basics/problems.js";
import {record, validate} from "../../basics/validate.js";
import {grossOf, lotPercent, saleBands, waiverFor} from "../../dealing/discount.js";
import type {Lot} from "../../dealing/lots.js";
import type {Position} from "../../dealing/position.js";
import {redeem} from "../../dealing/redemption.js";
import type {Refusal} from "../../dealing/refusal.js";
import type {SizedSale} from "../../dealing/sale.js";
import {percentDays} from "../../funds/fee-schedule.js";
import type {TimedOrder} from "../../ledger/agenda.js";
import {size} from "../../ledger/deals.js";
import type {Ledger} from "../../ledger/ledger.js";
import {openLedgers} from "../../ledger/open.js";
import {settle} from "../../ledger/settlement.js";
import type {SaleOrder} from "../../scenario/order-schema.js";
import {parseScenario, type Scenario} from "../../scenario/schema.js";
import {reliefFrom} from "../../tax/regime.js";
import {type Basis, evenlySpaced, MOST_EXACT_DEALS, type Progress} from "../basis.js";
import {exitSales, until} from "../exits/exit-scenario.js";
import {floatsCover} from "../float/coverage.js";
import {cashEstimator} from "../float/waiting.js";
import {birthdays, type Filing, firstFilings, thresholds} from "./waiting-days.js";

/** The planned sale filed on one day. Money is in the scenario's currency, at the planned day's price and rate. */
export interface FilingDay {
  readonly date: string;
  readonly entryDate: string;
  readonly exitCharge: string;
  readonly tax: string;
  readonly cash: string;
  /** How much more arrives than on the planned day. */
  readonly saving: string;
  /** The running fees of the wait, on the planned day's cash. */
  readonly fees: string;
  /** Set when fastest and slowest processing put a lot in different tiers: the first day on which they agree. */
  readonly safeDate?: string;
}

export interface WaitingAdvice {
  readonly status: "done";
  /** Set when the units are in the sister fund. */
  readonly in?: "sister";
  readonly units: string;
  /** The most units that can be sold on the planned day with no exit charge. */
  readonly freeUnits: string;
  readonly planned: FilingDay;
  /** The next days that save something, those of the largest lot, the best, and the day of the last lot's last step. */
  readonly later: readonly FilingDay[];
  /** Of all later days, the first whose saving most exceeds the running fees of the wait, if any does. */
  readonly best?: FilingDay | undefined;
  /** Counts the days on which the sale's charge or tax may change, for as long as waiting could pay. */
  readonly basis: Basis;
}

const NEXT_DAYS = 4;
const LONGEST_DISAGREEMENT = 45;
const FEWEST_EXACT_DAYS = 20;

/** A ledger that has taken everything before a sale, and that sale. */
interface Eve {
  readonly ledger: Ledger;
  readonly sale: TimedOrder;
}

function eveOf(plan: Scenario, holding: number, order: SaleOrder): Eve {
  const ledger = at(openLedgers({...plan, orders: [...plan.orders, order]}), holding);
  const orders = ledger.orders;
  const sale = at(orders, orders.length - 1);
  const place = ledger.items.indexOf(sale);
  while (ledger.deals.length < place) ledger.takeNext();
  ledger.payUntil(sale.timing.price);
  sale.position.lots.arrange(sale.timing.accepted);
  return {ledger, sale};
}

/** The rate and relief of each of the oldest lots, for an order filed on a day. */
function tiersOn({ledger, sale}: Eve, {units, quote}: SizedSale, count: number, filed: Day): string {
  const {regime} = ledger;
  const {position} = sale;
  const {entry} = position.timetable.planned("sell", filed);
  const isWaived = waiverFor(position, units);
  const gross = grossOf(position, units, quote.price);
  const percent = (lot: Lot) => (isWaived ? "0" : lotPercent(position, lot, entry, gross));
  return position.lots
    .all()
    .slice(0, count)
    .map((lot) => `${percent(lot)}${regime && entry >= reliefFrom(regime, lot.taxDay)}`)
    .join();
}

/** The first day from `filed` on which the two speeds of processing put every lot in the same tier. */
function safeDay(eve: Eve, other: Eve, sized: SizedSale, filed: Day): Day {
  const {lots, timetable} = eve.sale.position;
  const count = Math.min(lots.peek(sized.units).taken.length, other.sale.position.lots.all().length);
  const agree = (day: Day) => tiersOn(eve, sized, count, day) === tiersOn(other, sized, count, day);
  let safe = filed;
  while (!agree(safe) && safe < filed + LONGEST_DISAGREEMENT) safe = timetable.planned("sell", safe + 1).accepted;
  return safe;
}

function freeUnits(position: Position, price: Dec, accepted: Day, entry: Day): Dec {
  const held = position.lots.held(accepted);
  if (waiverFor(position, held)) return held;
  const lots = position.lots.peek(held).taken;
  const free = saleBands(position, price, held).map(({gross, fewest, most}) => {
    const firstCharged = lots.findIndex((lot) => Number(lotPercent(position, lot, entry, gross)) > 0);
    const units = firstCharged < 0 ? held : sum(lots.slice(0, firstCharged).map((lot) => lot.units));
    return units.lt(fewest) ? 0 : Dec.min(units, most);
  });
  return Dec.max(0, ...free);
}

/** The sale at the planned day's price, rate and tax year, had it been entered on another day. */
function proceedsOn({ledger, sale}: Eve, {units, quote}: SizedSale, entry: Day) {
  const {position, timing} = sale;
  const {fund, setting} = position;
  const redemption = redeem(position, units, quote, entry);
  const {tax, cash} = settle(position, redemption, {entry, paid: timing.paid}, ledger.tax, ledger.regime);
  return {tax, cash, charge: setting.rates.convert(redemption.charge, fund.currency, setting.currency, timing.price)};
}

/** The days to put to the exact ledger: those that floats cannot tell from the best, or as many as it can afford. */
function shortlist(
  {ledger, sale}: Eve,
  sized: SizedSale,
  filings: readonly Filing[],
  feesOf: (filing: Filing) => Dec,
): {days: readonly Filing[]; basis: Basis} {
  const lots = sale.position.lots.peek(sized.units).taken;
  const of = filings.length;
  if (!floatsCover(ledger.scenario)) {
    const days = evenlySpaced(filings, Math.max(FEWEST_EXACT_DAYS, Math.floor((4 * MOST_EXACT_DEALS) / lots.length)));
    return {days, basis: {ledger: "exact", tried: days.length, of}};
  }
  const {cashOn, error} = cashEstimator(ledger, lots, sized.quote.price.toNumber(), sale.timing.paid);
  const cash = filings.map(({entry}) => cashOn(entry));
  const gains = filings.map((filing, i) => at(cash, i) - feesOf(filing).toNumber());
  const highest = Math.max(...gains);
  // A day that brings just what the one before it did can only have cost more in fees.
  const days = filings.filter((_, i) => at(gains, i) >= highest - 2 * error && cash[i] !== cash[i - 1]);
  return {days, basis: {ledger: "float", tried: of, of}};
}

const saleSchema = (holdings: number) =>
  record({
    holding: whole(0, holdings - 1),
    date,
    units: z.union([z.literal("all"), quantity]).default("all"),
    in: z.literal("sister").optional(),
  });

/**
 * "Should I wait?" for a sale planned on `date`. Later days keep that day's price, rate and tax year, so a saving
 * comes from the rules alone and never from the market. The figures are the ledger's own.
 */
export function adviseWaiting(
  input: unknown,
  planned: {holding: number; date: string; units?: string; in?: "sister"},
  onProgress?: Progress,
): WaitingAdvice | Refusal {
  const scenario = parseScenario(input);
  const {holding, ...asked} = validate(saleSchema(scenario.holdings.length), planned);
  const plan = until(scenario, asked.date);
  const [exit] = exitSales(plan, asked.date, holding);
  const order: SaleOrder = {type: "sell", ...asked, in: asked.in ?? exit?.in};
  const eve = eveOf(plan, holding, order);
  const {ledger, sale} = eve;
  if (ledger.iis) fail("iis", "not-for-iis");
  const {position, timing} = sale;
  const sized = size(sale, order);
  if (sized.status === "refused") return sized;

  const now = proceedsOn(eve, sized, timing.entry);
  const {fees} = position.terms;
  const feesOf = ({filed}: Filing) => now.cash.times(percentDays(fees, sale.day, filed)).div(36_500);
  const lowestRate = Dec.min(...fees.periods.filter(({to}) => to > sale.day).map(({total}) => total));
  const leastADay = now.cash.times(lowestRate).div(36_500);
  const savingOf = ({entry}: Filing) => proceedsOn(eve, sized, entry).cash.minus(now.cash);

  // The cash changes only on these days, and past the horizon fees outweigh all that there is to save.
  const lots = position.lots.peek(sized.units).taken;
  const gross = grossOf(position, sized.units, sized.quote.price);
  const steps = thresholds(position, ledger.regime, lots, gross).filter((day) => day > timing.entry);
  const horizon = leastADay.gt(0) ? sale.day + now.charge.plus(now.tax).div(leastADay).toNumber() + 1 : Infinity;
  const olderDays = ledger.regime?.hasRelief ? birthdays(lots, timing.entry, Math.ceil(horizon) + 365) : [];
  const filings = firstFilings(ledger, holding, sale, [...steps, ...olderDays]);
  const inTime = [...new Set(filings.values())].filter(({filed}) => filed <= horizon);
  const {days, basis} = shortlist(eve, sized, inTime, feesOf);
  let best: Filing | undefined;
  let bestGain = new Dec(0);
  for (const [i, filing] of days.entries()) {
    onProgress?.(i / days.length);
    const gain = savingOf(filing).minus(feesOf(filing));
    if (gain.gt(bestGain)) [best, bestGain] = [filing, gain];
  }

  const other = eveOf({...plan, processing: plan.processing === "fastest" ? "slowest" : "fastest"}, holding, order);
  // The money that waits comes back with the last units, whenever they are sold.
  const returned = sized.units.eq(position.lots.units) ? ledger.journal.waiting.cash(position) : ZERO;
  const describe = (filing: Filing): FilingDay => {
    const {charge, tax, cash} = proceedsOn(eve, sized, filing.entry);
    const safe = safeDay(eve, other, sized, filing.filed);
    return {
      date: toIso(filing.filed),
      entryDate: toIso(filing.entry),
      exitCharge: moneyText(charge),
      tax: moneyText(tax),
      cash: moneyText(cash.plus(returned)),
      saving: moneyText(cash.minus(now.cash)),
      fees: moneyText(toMoney(feesOf(filing))),
      ...(safe > filing.filed && {safeDate: toIso(safe)}),
    };
  };
  const largest = lots.toSorted((a, b) => b.units.cmp(a.units)).slice(0, 1);
  const notable = [
    ...steps.slice(0, NEXT_DAYS),
    ...thresholds(position, ledger.regime, largest, gross),
    ...steps.slice(-1),
  ];
  const shown = new Set([...notable.map((entry) => filings.get(entry)), best].filter((filing) => !!filing));
  const later: FilingDay[] = [];
  for (const filing of [...shown].sort((a, b) => a.filed - b.filed))
    if (savingOf(filing).gt(later.at(-1)?.saving ?? 0) || filing === best) later.push(describe(filing));
  return {
    status: "done",
    ...(position !== ledger.position && {in: "sister"}),
    best: best && later.find((day) => day.date === toIso(best.filed)),
    units: position.unitsText(sized.units),
    freeUnits: position.unitsText(freeUnits(position, sized.quote.price, timing.accepted, timing.entry)),
    planned: describe({filed: sale.day, entry: timing.entry}),
    later,
    basis,
  };
}
