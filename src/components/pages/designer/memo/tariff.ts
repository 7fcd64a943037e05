import {type Channel, type Fund, laddersOf, RUNNING_FEES} from "fundcost";
import {common, currencies, runningFees} from "../../../../i18n/common.js";
import {list, percent} from "../../../../i18n/format.js";
import {local} from "../../../../i18n/language.js";
import {kinds, payoutPeriods, termNames, terms} from "../../../../i18n/terms.js";
import {
  entryLines,
  feeStepLines,
  feeText,
  isFree,
  ladderLines,
  minimumLines,
  perCurrency,
  waiverLines,
  weekdayName,
} from "../../../panels/terms/wording.js";
import {memo} from "../messages/memo.js";

export interface TariffTerm {
  readonly name: string;
  readonly lines: readonly string[];
}

/** A sentence as a part of a list. An abbreviation keeps its capitals. */
const inRunningText = (text: string) =>
  text.replace(/\.$/, "").replace(/^\p{Lu}(?=[\p{Ll} ])/u, (letter) => letter.toLowerCase());

/** A line for each set of channels that share a term. */
function byChannel({channels}: Fund, describe: (channel: Channel) => string[]): string[] {
  const texts = channels.map(
    (channel) =>
      describe(channel)
        .map((part) => inRunningText(part))
        .join("; ") || inRunningText(common.none()),
  );
  const distinct = [...new Set(texts)];
  const who = (text: string) => list(channels.filter((_, i) => texts[i] === text).map(({name}) => local(name)));
  return distinct.length > 1 ? distinct.map((text) => `${who(text)}: ${text}`) : distinct;
}

function entryOf(channel: Channel): string[] {
  const {entry} = channel;
  if (perCurrency(entry.tiers).every(([, tiers]) => isFree(tiers))) return [];
  return [
    ...entryLines(channel),
    ...(entry.method === "commission" ? [memo.commission()] : []),
    ...(entry.basis === "cumulative" ? [memo.cumulative()] : []),
    ...waiverLines(entry),
  ];
}

function exitOf(channel: Channel, {currency}: Fund): string[] {
  const {exit} = channel;
  if (laddersOf(exit).every(({tiers}) => isFree(tiers))) return [];
  return [
    ...ladderLines(channel, currency),
    ...(exit.clock === "lot" ? [] : [memo.firstEntry()]),
    ...waiverLines(exit),
  ];
}

/** A fund's fees in plain text, the same terms in the same order for every fund. */
export function tariffOf(fund: Fund): TariffTerm[] {
  const {running, dealing, access} = fund;
  const windows = dealing.schedule.windows.map(({from, to}) => `${weekdayName(from)}–${weekdayName(to)}`);
  const about = [
    kinds[fund.kind](),
    currencies[fund.payment.currency](),
    list(windows) || terms.daily(),
    ...(fund.payouts ? [payoutPeriods[fund.payouts.every]()] : []),
    ...(access.qualifiedOnly ? [common.qualifiedOnly()] : []),
  ];
  return [
    ...RUNNING_FEES.map((fee) => {
      const rates = [feeText(fund, fee), ...feeStepLines(fund, fee)];
      const cap =
        fee === "depositary" && running.cap ? [inRunningText(terms.cap({percent: percent(running.cap.percent)}))] : [];
      return {name: memo.yearly({fee: runningFees[fee]()}), lines: [[...rates, ...cap].join("; ")]};
    }),
    {name: termNames.entry(), lines: byChannel(fund, entryOf)},
    {name: termNames.exit(), lines: byChannel(fund, (channel) => exitOf(channel, fund))},
    {name: termNames.minimum(), lines: byChannel(fund, minimumLines)},
    {name: memo.dealing(), lines: [about.join(" · ")]},
  ];
}

/** Each term once for every wording that it has, with the places of the funds that have it. The first fund's comes first. */
export function tariffRows(funds: readonly Fund[]): {name: string; wordings: {lines: string[]; funds: number[]}[]}[] {
  const tariffs = funds.map(tariffOf);
  return (tariffs[0] ?? []).map(({name}, term) => {
    const texts = tariffs.map((tariff) => tariff[term]?.lines.join("\n") ?? "");
    const wordings = [...new Set(texts)].map((text) => ({
      lines: text.split("\n"),
      funds: texts.flatMap((other, i) => (other === text ? [i] : [])),
    }));
    return {name, wordings};
  });
}
