import {effect} from "../../../../i18n/effect.js";
import {money} from "../../../../i18n/format.js";
import {channelName, refusalText} from "../../../../i18n/outcomes.js";
import {fateNames} from "../../../../i18n/study.js";
import type {Studied} from "../studied.js";

/** What a variant does to one client of a segment, in a few words. */
export function fateText({comparison, clients}: Studied, variant: number, segment: number): string {
  const {fate = "same", costChange} = comparison.variants[variant]?.fates[segment] ?? {};
  const amount = money((costChange ?? "0").replace("-", ""), clients.currency);
  return fate === "gains" || fate === "loses" ? effect[fate]({amount}) : fateNames[fate]();
}

/** Why a segment is refused, and the channel that serves it if the fund lacks its own. */
export function fateCause({baseline, variants, comparison, clients}: Studied, variant: number, segment: number): string {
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
