import {type ChargeRate, chargeRates, type Fund, RUNNING_FEES, type RunningFee, rateAt} from "fundcost";
import {common, runningFees} from "../../../i18n/common.js";
import {percent} from "../../../i18n/format.js";
import {local, messages} from "../../../i18n/language.js";
import {terms} from "../../../i18n/terms.js";
import type {Column} from "../columns.js";
import {entryRanges, exitRanges, ladderLine} from "./tiers.js";

export const chargeNames = messages({
  entry: ["Entry charge", "Надбавка"],
  exit: ["Exit discount", "Скидка при погашении"],
});

const words = messages({
  changed: [
    "{term}: changed in this document to {value}. The fund's own rate is {rule}.",
    "{term}: в этом документе ставка изменена на {value}. У самого фонда — {rule}.",
  ],
  uncapped: ["not capped", "без ограничения"],
  stepped: ["{value} (with steps)", "{value} (со ступенями)"],
});

/** The payments or the time held that a tier is for. */
export const rangeOf = (rate: ChargeRate, {currency}: Fund): string =>
  rate.term === "entry"
    ? (entryRanges(rate.channel.entry, rate.currency)[rate.tier] ?? "")
    : ladderLine(rate.ladder, exitRanges(rate.ladder)[rate.tier] ?? "", currency);

/** What the fund's rules say of a running fee, on a date or before any change. */
export function feeRule(fund: Fund, fee: RunningFee, date?: string): string {
  const {ceiling, uncapped, changes, bySize} = fund.running[fee];
  if (uncapped) return words.uncapped();
  const rate = percent(rateAt(fund, fee, "ceilings", date));
  const value = ceiling ? terms.upTo({value: rate}) : rate;
  return changes?.length || bySize?.length ? words.stepped({value}) : value;
}

export const changeText = (term: string, value: string, rule: string, clause?: string): string =>
  words.changed({term, value: percent(value), rule: clause ? `${rule} (${common.clause({clause})})` : rule});

interface Change {
  readonly term: "running" | "entry" | "exit";
  readonly text: string;
}

/** A sentence for each rate that the document tries in place of the fund's own. One of another channel names it. */
export function changesOf({fund, holding}: Pick<Column, "fund" | "holding">): Change[] {
  const rates = chargeRates(fund);
  const isInUse = ({term, channel}: ChargeRate) =>
    channel.id === ((term === "exit" && holding.exitChannel) || holding.channel);
  const fees = RUNNING_FEES.flatMap((fee): Change[] => {
    const value = holding.running?.[fee];
    if (value === undefined) return [];
    const text = changeText(runningFees[fee](), value, feeRule(fund, fee), fund.running[fee].clause);
    return [{term: "running", text}];
  });
  const charges = Object.entries(holding.charges ?? {}).flatMap(([id, value]): Change[] => {
    const alike = rates.filter((rate) => rate.id === id);
    const rate = alike.find(isInUse) ?? alike[0];
    if (!rate) return [];
    const {term, channel} = rate;
    const name = [chargeNames[term](), rangeOf(rate, fund), ...(isInUse(rate) ? [] : [local(channel.name)])];
    return [{term, text: changeText(name.join(", "), value, percent(rate.percent), channel[term].clause)}];
  });
  return [...fees, ...charges];
}
