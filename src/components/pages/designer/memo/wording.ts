import {type Fund, RUNNING_FEES} from "fundcost";
import type {Segment} from "fundcost/design";
import {money, number, percent, period, roundMoney} from "../../../../i18n/format.js";
import {local} from "../../../../i18n/language.js";
import {terms} from "../../../../i18n/terms.js";
import {directions} from "../messages/effect.js";
import {memo} from "../messages/memo.js";
import type {Studied} from "../studied.js";
import {beforeAndAfter, changeName, effectiveText, warningText} from "../wording.js";
import {channelTitle, reportedOf, type VariantSide} from "./figures.js";

const LONGEST_CHANGE = 120;
const MOST_MOVED = 4;

/** What a fund's definition assumes, beyond its rules. */
function assumedOf({running, netAssets = "0", currency, payouts}: Fund, followSize = false): string[] {
  const size = Number(netAssets) ? terms.sizeAssumed({amount: roundMoney(netAssets, currency)}) : terms.sizeBelow();
  return [
    ...(!followSize && RUNNING_FEES.some((fee) => running[fee].bySize?.length) ? [size] : []),
    ...(payouts ? [terms.payoutsAssumed({percent: percent(payouts.percent)})] : []),
  ];
}

/** The first `most` items, and how many are left. */
export const firstOf = (items: readonly string[], most: number): string[] =>
  items.length > most ? [...items.slice(0, most), memo.moreChanges({count: items.length - most})] : [...items];

/** What a variant changes, in a line or two. A change too long to spell out is given by its direction. */
export function gist({fund, original, variant}: VariantSide, {baseline}: Studied, most: number): string {
  const changes = variant.changes.map((change) => {
    const name = changeName(
      {...change, channels: change.channels.length < fund.channels.length ? change.channels : []},
      original,
      fund,
    );
    const isNewChannel = change.term === "channel" && !original.channels.some(({id}) => id === change.channels[0]);
    if (isNewChannel) {
      const [, premium] = beforeAndAfter({...change, term: "entry", fields: []}, original, fund);
      return memo.newChannel({channel: name, premium});
    }
    const [before, after] = beforeAndAfter(change, original, fund);
    const values = before === "—" ? after : `${before} → ${after}`;
    if (values.length <= LONGEST_CHANGE) return `${name}: ${values}`;
    return change.direction === "other" ? name : `${name}: ${directions[change.direction]().toLowerCase()}`;
  });
  const basis = original.id === baseline.id ? [] : [memo.basedOn({fund: local(original.shortName)})];
  return [...basis, ...(changes.length ? firstOf(changes, most) : [memo.unchanged()])].join(" · ");
}

/** Each cap that is broken, with the highest rate that breaks it. */
export function capLines({fund, variant: {warnings}}: VariantSide): string[] {
  const rising = [...warnings].sort((a, b) => Number(a.percent) - Number(b.percent));
  if (rising.length) return [...new Map(rising.map((warning) => [warning.limit, warningText(warning)])).values()];
  return [fund.jurisdiction === "RU" ? memo.within() : memo.unchecked()];
}

/** The changes that take effect together, the latest first. */
export function dateLines({fund, original, variant}: VariantSide): {when: string; terms: string[]}[] {
  const groups = new Map<string, Set<string>>();
  const changes = [...variant.changes].sort((a, b) => (b.effective?.date ?? "").localeCompare(a.effective?.date ?? ""));
  for (const change of changes) {
    const when = effectiveText(change);
    groups.set(
      when,
      (groups.get(when) ?? new Set<string>()).add(changeName({...change, channels: []}, original, fund)),
    );
  }
  return [...groups].map(([when, terms]) => ({when, terms: [...terms]}));
}

export function habitsOf(segment: Segment, {clients: {currency}}: Studied): string {
  const {months, leavingPercent, heldMonths, newEachYear} = segment;
  const [amount, topUp] = [roundMoney(segment.amount, currency), roundMoney(segment.topUp, currency)];
  return [
    Number(segment.topUp) ? memo.topUp({amount, topUp}) : amount,
    heldMonths !== undefined && (heldMonths ? memo.held({period: period(heldMonths)}) : memo.heldNow()),
    leavingPercent === undefined ? period(months) : memo.leaving({percent: percent(leavingPercent)}),
    newEachYear && memo.joining({count: number(newEachYear)}),
  ]
    .filter(Boolean)
    .join(", ");
}

function agentLines(study: Studied): string[] {
  const {agents = {}, managerShare} = study.clients;
  const lines = Object.entries(agents).flatMap(([id, {share, trail}]) => {
    const channel = channelTitle(study, id);
    if (!channel || (share === undefined && !Number(trail))) return [];
    const values = {channel, trail: percent(trail ?? 0)};
    return share === undefined ? memo.agentTrail(values) : memo.agent({...values, share: percent(share)});
  });
  const hasShare = (id: string) => agents[id]?.share !== undefined;
  const ids = reportedOf(study).flatMap(({fund}) => fund.channels.map(({id}) => id));
  const rest = (ids.some(hasShare) ? memo.keptElsewhere : memo.kept)({share: percent(managerShare)});
  return ids.every(hasShare) ? lines : [...lines, rest];
}

/** A segment whose channel some of the funds lack is a guess about who will move to it. */
const movedLines = (study: Studied): string[] =>
  study.clients.segments.flatMap(({name, channel: id}, i) => {
    const channel = channelTitle(study, id);
    const isEverywhere = reportedOf(study).every(({fund}) => fund.channels.some((one) => one.id === id));
    return !channel || isEverywhere ? [] : memo.moved({segment: name || memo.numbered({number: i + 1}), channel});
  });

export function assumptionLines(study: Studied): string[] {
  const {marketPercent, markets, currency, usdRub, fixedCost, discountPercent, response, followSize, phaseIn} =
    study.clients;
  const middle = percent(marketPercent);
  const converts = reportedOf(study).some(({fund}) => fund.currency !== currency || fund.payment.currency !== currency);
  return [
    markets
      ? memo.markets({percent: middle, bad: percent(markets.bad), good: percent(markets.good)})
      : memo.market({percent: middle}),
    converts && memo.dollar({rate: money(usdRub, "RUB")}),
    ...firstOf(movedLines(study), MOST_MOVED),
    ...agentLines(study),
    Number(fixedCost) ? memo.costs({amount: roundMoney(fixedCost ?? 0, currency)}) : memo.noCosts(),
    Number(discountPercent) > 0 && memo.discount({percent: percent(discountPercent ?? 0)}),
    Number(response) ? memo.responds({percent: percent(response)}) : memo.noResponse(),
    followSize && memo.followsSize(),
    ...new Set(reportedOf(study).flatMap(({fund}) => assumedOf(fund, followSize))),
    phaseIn ? memo.phased() : memo.atOnce(),
    memo.ceilings(),
  ].flatMap((line) => line || []);
}
