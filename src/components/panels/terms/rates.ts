import {chargeRates, paymentCurrency, RUNNING_FEES, type RunningFee, rateAt, type Scenario, type Step} from "fundcost";
import {runningFees} from "../../../i18n/common.js";
import {percent} from "../../../i18n/format.js";
import type {Column} from "../../kit/columns.js";
import {chargeNames, feeRule, rangeOf} from "../../kit/explain/changed-terms.js";
import {termsSheet} from "./messages.js";
import {feeStepLines, waiverLines} from "./wording.js";

/** A cell of the sheet of terms: one rate of one holding. */
export interface Rate {
  readonly column: Column;
  readonly term: RunningFee | "entry" | "exit";
  readonly name: string;
  /** Where a holding keeps the rate that is tried. */
  readonly field: "running" | "charges";
  readonly key: string;
  /** In percent: what is counted unless another rate is tried, and that other rate. */
  readonly usual: string;
  readonly tried: string | undefined;
  /** Whether the usual rate is our assumption, where the rules set only a cap or none. */
  readonly isAssumed?: boolean;
  /** The fund's own rate in words, and where it comes from. */
  readonly rule: string;
  readonly source: Pick<Step, "clause" | "reading">;
  /** A few words on when the rate applies, and any further sentences. */
  readonly when: string;
  readonly more: readonly string[];
}

export const usualText = ({usual, isAssumed}: Rate): string =>
  isAssumed ? termsSheet.assumed({value: percent(usual)}) : percent(usual);

export const pathOf = ({column, field, key}: Rate): string => `holdings.${column.index}.${field}.${key}`;

function feesOf(column: Column, {fees, orders}: Scenario): Rate[] {
  const {fund, holding} = column;
  const [start] = orders.map(({date}) => date).sort();
  return RUNNING_FEES.map((fee) => {
    const [usual, rule] = [rateAt(fund, fee, fees, start), feeRule(fund, fee, start)];
    const isAssumed = fund.running[fee].uncapped || usual !== rateAt(fund, fee, "ceilings", start);
    const tried = holding.running?.[fee];
    return {
      column,
      term: fee,
      name: runningFees[fee](),
      field: "running",
      key: fee,
      usual,
      tried,
      rule,
      source: fund.running[fee],
      isAssumed,
      when: rule === percent(usual) ? termsSheet.yearly() : tried === undefined ? rule : termsSheet.ruleIs({rule}),
      more: tried === undefined ? feeStepLines(fund, fee) : [],
    };
  });
}

function chargesOf(column: Column, {investor, currency}: Scenario): Rate[] {
  const {fund, holding} = column;
  const paidIn = paymentCurrency(fund, investor, currency);
  const inUse = chargeRates(fund).filter((rate) =>
    rate.term === "entry"
      ? rate.channel.id === holding.channel && rate.currency === paidIn
      : rate.channel.id === (holding.exitChannel ?? holding.channel),
  );
  return inUse.map((rate) => {
    const {id, term, channel} = rate;
    const range = rangeOf(rate, fund);
    return {
      column,
      term,
      name: `${chargeNames[term]()}, ${range}`,
      field: "charges",
      key: id,
      usual: rate.percent,
      tried: holding.charges?.[id],
      rule: percent(rate.percent),
      source: channel[term],
      when: channel[term].waivedFor.includes(investor.account) ? termsSheet.waived() : range,
      more: waiverLines(channel[term]),
    };
  });
}

/** A line of the sheet, with a rate for each fund that has so many tiers. */
export interface RateLine {
  readonly term: Rate["term"];
  readonly tier: number;
  readonly heading: string;
  readonly rates: readonly (Rate | undefined)[];
}

/** The running fees, and the tiers of the charges in each holding's own channel and currency. */
export function rateLines(columns: readonly Column[], scenario: Scenario): RateLine[] {
  const all = columns.map((column) => [...feesOf(column, scenario), ...chargesOf(column, scenario)]);
  return ([...RUNNING_FEES, "entry", "exit"] as const).flatMap((term) => {
    const byFund = all.map((rates) => rates.filter((rate) => rate.term === term));
    const name = {...runningFees, ...chargeNames}[term]();
    return Array.from({length: Math.max(1, ...byFund.map(({length}) => length))}, (_, tier) => ({
      term,
      tier,
      heading: tier ? termsSheet.tier({tier: tier + 1}) : name,
      rates: byFund.map((rates) => rates[tier]),
    }));
  });
}
