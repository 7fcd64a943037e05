import {type Day, toDay, toIso} from "../basics/day.js";
import {moneyText} from "../basics/decimal.js";
import {priceMoves} from "../dealing/price-moves.js";
import type {Flow} from "../ledger/journal.js";
import type {Ledger} from "../ledger/ledger.js";
import {keepBook} from "../operations/book.js";
import {checkLimits} from "../operations/limits.js";
import {costsByYear, splitCosts} from "./costs.js";
import type {History, HoldingResult} from "./result.js";
import {historyOf, yearEnds} from "./timeline.js";
import {valueOpenLots} from "./valuation.js";
import {warningsOf} from "./warnings.js";
import {yearlyRate} from "./xirr.js";

const NO_HISTORY: History = {dates: [], value: [], twin: [], invested: [], price: []};

/** Draws a holding's result from a ledger that has taken all its orders. */
export function report(ledger: Ledger): HoldingResult {
  const {position, sister, journal, scenario, regime} = ledger;
  const {fund, terms} = position;
  const movements = journal.movements.toSorted((a, b) => a.day - b.day);
  const lastDeal = movements.at(-1)?.day;
  const end: Day | undefined =
    lastDeal === undefined ? undefined : Math.max(lastDeal, scenario.end ? toDay(scenario.end) : lastDeal);
  const held = valueOpenLots(ledger, end);
  const years = end === undefined ? [] : yearEnds(movements, end);
  // A fund that prices backward values a purchase on a day before it was paid for.
  const rateOf = (flows: readonly Flow[], value: number) =>
    end === undefined ? null : yearlyRate([...flows, [Math.max(end, journal.lastPayment), value]]);
  const xirr = rateOf(journal.flows, held.value.toNumber());
  const twinXirr = rateOf(journal.twinFlows, held.shadow.twin);
  const costs = splitCosts(journal, held, years.at(-1));
  const taxYears = regime ? ledger.tax.statement(regime) : [];
  return {
    fund: fund.id,
    channel: terms.channel.id,
    exitChannel: terms.exitChannel.id,
    currency: fund.currency,
    prices: terms.source.kind,
    running: terms.running,
    deals: ledger.deals,
    units: position.unitsText(position.lots.units),
    lots: held.lots,
    end: end === undefined ? null : toIso(end),
    paid: moneyText(journal.paid),
    received: moneyText(journal.received),
    value: moneyText(held.value),
    valueIfSold: moneyText(held.ifSold),
    twin: {received: moneyText(journal.sold.twin), value: moneyText(held.shadow.twin), xirr: twinXirr},
    costs,
    years: costsByYear(journal, years),
    taxYears,
    xirr,
    reductionInYield: xirr === null || twinXirr === null ? null : twinXirr - xirr,
    history: end === undefined || !position.setting.explains ? NO_HISTORY : historyOf(movements, end),
    warnings: warningsOf(ledger, end, costs, taxYears),
    priceMoves:
      end !== undefined && movements.some((move) => move.position === position) ? priceMoves(position, end) : [],
    ...(sister && {
      sister: {fund: sister.fund.id, currency: sister.fund.currency, units: sister.unitsText(sister.lots.units)},
    }),
    ...(scenario.book && {book: keepBook(position, scenario.book)}),
    ...(scenario.portfolio && {limits: checkLimits(fund, scenario.portfolio)}),
  };
}
