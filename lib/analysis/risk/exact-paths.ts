import {at, float} from "../../basics/arrays.js";
import {type Day, toDay} from "../../basics/day.js";
import type {Position} from "../../dealing/position.js";
import type {Movement} from "../../ledger/journal.js";
import type {Ledger} from "../../ledger/ledger.js";
import {cashedOut, ifSold, moneyBackOf} from "../../report/if-sold.js";
import {report} from "../../report/report.js";
import {iisFlows} from "../../tax/iis-refunds.js";
import {isRefusedOrder} from "../ledgers.js";
import type {PathOutcome, PathSetting} from "./path-outcome.js";

/** What one order or event did. Until it is priced, a payment counts as money and units stay where they were. */
interface Effect {
  readonly filed: Day;
  readonly priced: Day;
  readonly moves: readonly Movement[];
}

function takeAll(ledger: Ledger): Effect[] {
  const {movements} = ledger.journal;
  return ledger.items.flatMap(({day}, i) => {
    const before = movements.length;
    ledger.takeNext();
    if (i === ledger.items.length - 1) ledger.payToEnd();
    const made = movements.slice(before);
    const moves = made.filter(({isIncome}) => !isIncome);
    const income = made
      .filter(({isIncome}) => isIncome)
      .map((move) => ({filed: move.day, priced: move.day, moves: [move]}));
    return [{filed: day, priced: Math.max(day, ...moves.map((move) => move.day)), moves}, ...income];
  });
}

function worthOn(day: Day, effects: readonly Effect[], deflator: (day: Day) => number): number {
  let worth = 0;
  const held = new Map<Position, number>();
  for (const {filed, priced, moves} of effects) {
    if (filed > day) continue;
    for (const {position, units, invested, waiting} of moves) {
      worth += Math.max(0, priced > day ? invested : -invested) * deflator(Math.min(day, priced));
      if (priced > day) continue;
      worth += waiting * deflator(day);
      held.set(position, units + (held.get(position) ?? 0));
    }
  }
  for (const [position, units] of held) {
    const {values} = position.prices;
    const place = Math.min(values.index(day), values.days.length - 1);
    worth += Math.max(0, units) * float(values.value, place) * float(values.toScenario, place) * deflator(day);
  }
  return worth;
}

/** Runs a fresh exact ledger, and gives what the float one would have. */
export function exactOutcome(ledger: Ledger, setting: PathSetting, worth: Float64Array): PathOutcome {
  const {days, depositGrowth, deflator = () => 1} = setting;
  for (const position of [ledger.position, ledger.sister]) position?.extendPrices(at(days, days.length - 1));
  const effects = takeAll(ledger);
  const result = report(ledger);
  const {paid, value, valueIfSold, costs, end, runsOut, real, iis} = result;
  const refunds = iis ? iisFlows(iis) : [];
  const refundedBy = (last: Day) =>
    refunds.reduce((total, [day, cash]) => (day <= last ? total + cash * deflator(day) : total), 0);
  for (const [i, day] of days.entries()) worth[i] = worthOn(day, effects, deflator) + refundedBy(day);
  const shown = (setting.deflator && real) || {paid, moneyBack: moneyBackOf(result).toNumber(), cost: costs.total};
  const closing = end ? Number(value) * depositGrowth(ledger.position.calendar.onOrBefore(toDay(end))) : 0;
  const lostOnSale = end ? (Number(value) - Number(valueIfSold)) * deflator(toDay(end)) : 0;
  const cashed = setting.deflator && real ? ifSold(result).back : cashedOut(result);
  const flows = [...ledger.journal.flows.filter(([, cash]) => cash < 0 || !ledger.journal.isLocked), ...refunds];
  return {
    paidIn: Number(shown.paid),
    moneyBack: Number(shown.moneyBack),
    costOfCashing: iis ? Number(shown.moneyBack) - Number(cashed) : lostOnSale,
    cost: Number(shown.cost),
    overDeposit: flows.reduce((total, [day, cash]) => total + cash * depositGrowth(day), closing),
    ranOut: !!runsOut,
    refused: ledger.deals.some(isRefusedOrder),
  };
}
