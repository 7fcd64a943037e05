import * as z from "zod";
import {at} from "../basics/arrays.js";
import {type Day, LAST_DATE, toDay, toIso} from "../basics/day.js";
import {Dec, moneyText, sum} from "../basics/decimal.js";
import {date, quantity, whole} from "../basics/fields.js";
import {record, validate} from "../basics/validate.js";
import {clockStart, lotPercent, waiverFor} from "../dealing/discount.js";
import type {Lot} from "../dealing/lots.js";
import {redeem} from "../dealing/redemption.js";
import type {Refusal} from "../dealing/refusal.js";
import {sizeSale} from "../dealing/sale.js";
import {exitTierEnds} from "../funds/tiers.js";
import {type Ledger, openLedgers} from "../scenario/ledger.js";
import type {Scenario} from "../scenario/schema.js";
import {settle} from "../scenario/settlement.js";
import {reliefFrom} from "../tax/regime.js";
import {parsePlan, until} from "./exit-scenario.js";

/** The planned sale filed on one day. Money is in the scenario's currency, at the planned day's price and rate. */
export interface FilingDay {
  readonly date: string;
  readonly entryDate: string;
  readonly exitCharge: string;
  readonly tax: string;
  readonly cash: string;
  /** How much more arrives than on the planned day. */
  readonly saving: string;
  /** Set when fastest and slowest processing put a lot in different tiers: the first day on which they agree. */
  readonly safeDate?: string;
}

export interface WaitingAdvice {
  readonly status: "done";
  readonly units: string;
  /** The most units that can be sold on the planned day with no exit charge. */
  readonly freeUnits: string;
  readonly planned: FilingDay;
  /** The next days that save something, those of the largest lot, and the day by which all is saved. */
  readonly later: readonly FilingDay[];
  /** The later day whose saving most exceeds the running fees of the wait, if any does. */
  readonly best?: FilingDay | undefined;
}

const NEXT_DAYS = 4;
const LONGEST_DISAGREEMENT = 45;

function ledgerOn(scenario: Scenario, holding: number, day: Day): Ledger {
  const ledger = at(openLedgers(scenario), holding);
  ledger.position.lastUntil(ledger.position.timetable.timing("sell", day).price);
  ledger.advance();
  return ledger;
}

/** The entry days on which a lot changes tier or earns the relief. */
function thresholds({position, regime}: Ledger, lot: Lot): Day[] {
  const ends = exitTierEnds(position.terms.exitChannel.exit, clockStart(position, lot));
  return [...ends.map((end) => end + 1), regime ? reliefFrom(regime, lot.taxDay) : Infinity].filter(
    (day) => day <= toDay(LAST_DATE),
  );
}

/** The rate and relief of each of the oldest lots, for an order filed on a day. */
function tiersOn({position, regime}: Ledger, units: Dec, count: number, filed: Day): string {
  const {entry} = position.timetable.planned("sell", filed);
  const percent = (lot: Lot) => (waiverFor(position, units) ? "0" : lotPercent(position, lot, entry));
  return position.lots
    .all()
    .slice(0, count)
    .map((lot) => `${percent(lot)}${regime && entry >= reliefFrom(regime, lot.taxDay)}`)
    .join();
}

function freeUnits({position}: Ledger, accepted: Day, entry: Day): Dec {
  const held = position.lots.held(accepted);
  if (waiverFor(position, held)) return held;
  const lots = position.lots.peek(held).taken;
  const firstCharged = lots.findIndex((lot) => Number(lotPercent(position, lot, entry)) > 0);
  return firstCharged < 0 ? held : sum(lots.slice(0, firstCharged).map((lot) => lot.units));
}

/**
 * "Should I wait?" for a sale planned on `date`. Later days keep that day's price, rate and tax year, so a saving
 * comes from the rules alone and never from the market. The figures are the ledger's own.
 */
export function adviseWaiting(
  input: unknown,
  sale: {holding: number; date: string; units?: string},
): WaitingAdvice | Refusal {
  const given = parsePlan(input);
  const asked = validate(
    record({
      holding: whole(0, given.holdings.length - 1),
      date,
      units: z.union([z.literal("all"), quantity]).default("all"),
    }),
    sale,
  );
  const scenario = until(given, asked.date);
  const filed = toDay(asked.date);
  const ledger = ledgerOn(scenario, asked.holding, filed);
  const other = ledgerOn(
    {...scenario, processing: scenario.processing === "fastest" ? "slowest" : "fastest"},
    asked.holding,
    filed,
  );
  const {position} = ledger;
  const {timetable, fund, setting} = position;
  const timing = timetable.timing("sell", filed);
  const sized = sizeSale(position, {units: asked.units === "all" ? "all" : new Dec(asked.units)}, timing);
  if (sized.status === "refused") return sized;

  const lots = position.lots.peek(sized.units).taken;
  const count = Math.min(lots.length, other.position.lots.all().length);
  const agree = (day: Day) => tiersOn(ledger, sized.units, count, day) === tiersOn(other, sized.units, count, day);
  const price = (day: Day, entry: Day, plannedCash?: string): FilingDay => {
    const redemption = redeem(position, sized.units, sized.quote, entry);
    const {tax, cash} = settle(position, redemption, {entry, paid: timing.paid}, ledger.tax, ledger.regime);
    let safe = day;
    while (!agree(safe) && safe < day + LONGEST_DISAGREEMENT) safe = timetable.planned("sell", safe + 1).accepted;
    return {
      date: toIso(day),
      entryDate: toIso(entry),
      exitCharge: moneyText(setting.rates.convert(redemption.charge, fund.currency, setting.currency, timing.price)),
      tax: moneyText(tax),
      cash: moneyText(cash),
      saving: moneyText(cash.minus(plannedCash ?? cash)),
      ...(safe > day && {safeDate: toIso(safe)}),
    };
  };

  const planned = price(filed, timing.entry);
  const ahead = (of: readonly Lot[]) =>
    [...new Set(of.flatMap((lot) => thresholds(ledger, lot)))]
      .filter((day) => day > timing.entry)
      .sort((a, b) => a - b);
  const all = ahead(lots);
  const entries = [
    ...all.slice(0, NEXT_DAYS),
    ...ahead(lots.toSorted((a, b) => b.units.cmp(a.units)).slice(0, 1)),
    ...all.slice(-1),
  ];
  const later: FilingDay[] = [];
  for (const day of [...new Set(entries.map((entry) => timetable.firstFilingDay(entry)))].sort((a, b) => a - b)) {
    const option = price(day, timetable.planned("sell", day).entry, planned.cash);
    if (new Dec(option.saving).gt(later.at(-1)?.saving ?? 0)) later.push(option);
  }
  const feesADay = (Number(planned.cash) * Number(position.runningPercent)) / 36_500;
  const gain = (day: FilingDay) => Number(day.saving) - feesADay * (toDay(day.date) - filed);
  return {
    status: "done",
    best: later.filter((day) => gain(day) > 0).sort((a, b) => gain(b) - gain(a))[0],
    units: position.unitsText(sized.units),
    freeUnits: position.unitsText(freeUnits(ledger, timing.accepted, timing.entry)),
    planned,
    later,
  };
}
