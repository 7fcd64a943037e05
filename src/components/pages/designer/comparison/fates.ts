import {money, number} from "../../../../i18n/format.js";
import {channelName, refusalText} from "../../../../i18n/outcomes.js";
import {effect} from "../messages/effect.js";
import {fateNames, studyText} from "../messages/study.js";
import type {Studied} from "../studied.js";

/** What a variant does to one client of a segment, in a few words. Where they fare differently, it is the worst case. */
export function fateText({comparison, clients}: Studied, variant: number, segment: number): string {
  const outlook = comparison.variants[variant];
  const {fate = "same", costChange, clients: some = 0} = outlook?.fates[segment] ?? {};
  const all = Object.values(outlook?.fates[segment]?.clientsBy ?? {}).reduce((sum, count) => sum + Number(count), 0);
  const amount = money((costChange ?? "0").replace("-", ""), clients.currency);
  const text = fate === "gains" || fate === "loses" ? effect[fate]({amount}) : fateNames[fate]();
  const counts = {some: number(Number(some)), all: number(all)};
  return counts.some === counts.all ? text : `${text} ${studyText.someOf(counts)}`;
}

/** Why a segment is refused, and the channel that serves it if the fund lacks its own. */
export function fateCause(
  {baseline, variants, comparison, clients}: Studied,
  variant: number,
  segment: number,
): string {
  const [before, after] = [comparison.baseline.segments[segment], comparison.variants[variant]?.segments[segment]];
  const fund = variants[variant]?.fund;
  if (!fund || !after) return "";
  const [refusal, by] = after.refusal ? [after.refusal, fund] : [before?.refusal, baseline];
  const isMoved = after.channel !== clients.segments[segment]?.channel;
  return [
    refusal && refusalText(refusal, by, clients.currency),
    isMoved && effect.viaChannel({channel: channelName(fund, after.channel)}),
  ]
    .filter(Boolean)
    .join(" ");
}
