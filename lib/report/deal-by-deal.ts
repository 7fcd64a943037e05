import {float} from "../basics/arrays.js";
import {type Day, toDay, toIso} from "../basics/day.js";
import {Dec, moneyText, sum, toMoney} from "../basics/decimal.js";
import {type Step, step} from "../basics/step.js";
import {grossOf} from "../dealing/discount.js";
import type {Position} from "../dealing/position.js";
import type {Deal} from "../ledger/deal.js";
import type {Ledger} from "../ledger/ledger.js";
import {openLedgers} from "../ledger/open.js";
import type {Scenario} from "../scenario/schema.js";
import {report} from "./report.js";
import type {HoldingResult, Result} from "./result.js";

/** A holding just after one of its deals. Sums are in the scenario's currency, and in the money of their own days. */
export interface AfterDeal {
  /** The deal's own charge, with the step that converts it if the fund has another currency. */
  readonly charge: string;
  readonly chargeSteps: readonly Step[];
  /** The latest price date so far, as of which the rest is given. */
  readonly date: string;
  /** The sum of `parts`: the units in each fund, which `valueSteps` work out, and any money that waits. */
  readonly value: string;
  readonly parts: readonly string[];
  readonly valueSteps: readonly Step[];
  readonly received: string;
  /** What would have been received and would still be held with no fees. */
  readonly withNoFees: string;
  /** `withNoFees` less `received` and `value`. */
  readonly cost: string;
}

export interface DealByDeal extends HoldingResult {
  /** For each order's place, one entry for each of its deals. Only a deal that was done has figures. */
  readonly after: ReadonlyMap<number, readonly (AfterDeal | undefined)[]>;
}

function chargeOf({position, sister}: Ledger, deal: Deal): Pick<AfterDeal, "charge" | "chargeSteps"> {
  if (deal.status !== "done" || !Number(deal.charge)) return {charge: "0.00", chargeSteps: []};
  const {fund, setting} = (deal.in && sister) || position;
  const steps: Step[] = [];
  const trace = {steps, figure: "charge"} as const;
  const charge = setting.rates.convert(
    new Dec(deal.charge),
    fund.currency,
    setting.currency,
    toDay(deal.priceDate),
    trace,
  );
  return {charge: moneyText(charge), chargeSteps: steps};
}

function valueOfUnits(position: Position, day: Day, steps: Step[]): Dec {
  const {fund, lots, setting} = position;
  const {price} = position.quote(day);
  const gross = grossOf(position, lots.units, price);
  const operands = {units: position.unitsText(lots.units), price: price.toFixed(Math.max(2, price.decimalPlaces()))};
  steps.push(step("cash", "gross", operands, moneyText(gross)));
  return setting.rates.convert(gross, fund.currency, setting.currency, day, {steps, figure: "cash"});
}

/** Takes the ledger's orders one at a time. The twin is kept as a running total, so that no deal goes through all the lots. */
function follow(ledger: Ledger): DealByDeal {
  const {journal} = ledger;
  const positions = [ledger.position, ledger.sister ?? []].flat();
  const twinUnits = new Map<Position, number>();
  let [seen, latest] = [0, -Infinity];

  const standing = (deal: Deal): AfterDeal => {
    const valueSteps: Step[] = [];
    const parts: Dec[] = [];
    let twin = 0;
    for (const position of positions) {
      const day = position.calendar.onOrBefore(latest);
      const waiting = journal.waiting.cash(position);
      const {values} = position.prices;
      if (!position.lots.isEmpty) parts.push(valueOfUnits(position, day, valueSteps));
      if (!waiting.isZero()) parts.push(waiting);
      if (position.lots.isEmpty && waiting.isZero()) twinUnits.delete(position);
      else twin += (twinUnits.get(position) ?? 0) * float(values.market, values.index(day));
    }
    const [value, withNoFees] = [sum(parts), toMoney(journal.sold.twin).plus(toMoney(twin))];
    return {
      ...chargeOf(ledger, deal),
      date: toIso(latest),
      value: moneyText(value),
      parts: parts.map((part) => moneyText(part)),
      valueSteps,
      received: moneyText(journal.received),
      withNoFees: moneyText(withNoFees),
      cost: moneyText(withNoFees.minus(journal.received).minus(value)),
    };
  };

  const after = new Map<number, (AfterDeal | undefined)[]>();
  while (ledger.nextDay !== undefined) {
    ledger.takeNext();
    for (const {position, day, twin} of journal.movements.slice(seen)) {
      twinUnits.set(position, (twinUnits.get(position) ?? 0) + twin);
      latest = Math.max(latest, day);
    }
    seen = journal.movements.length;
    const deal = ledger.deals.at(-1) as Deal;
    const ofOrder = after.get(deal.order) ?? [];
    ofOrder.push(deal.status === "done" && seen ? standing(deal) : undefined);
    after.set(deal.order, ofOrder);
  }
  ledger.payToEnd();
  ledger.checkClosed();
  return Object.assign(report(ledger), {after});
}

/** A validated scenario's holdings as `simulate` gives them, each with its value and its cost so far after every deal. */
export function simulateDealByDeal(scenario: Scenario): Result<DealByDeal> {
  return {version: 1, currency: scenario.currency, holdings: openLedgers(scenario, {explains: true}).map(follow)};
}

/** An order's charges, and the holding after its last deal that was done. */
export function afterOrder(deals: readonly (AfterDeal | undefined)[]): {charge: string; last: AfterDeal} | undefined {
  const done = deals.filter((one) => one !== undefined);
  const last = done.at(-1);
  return last && {charge: moneyText(sum(done.map(({charge}) => new Dec(charge)))), last};
}
