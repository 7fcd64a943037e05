import type {Channel, Fund} from "fundcost";
import type {Change, LegalWarning, Lever} from "fundcost/design";
import {common, countries, currencies, runningFees} from "../../../i18n/common.js";
import {count, date, list, money, number, percent} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {channelName} from "../../../i18n/outcomes.js";
import {kinds, payoutPeriods, roundingModes, termNames, terms} from "../../../i18n/terms.js";
import {
  entryLines,
  exitLines,
  feeStepLines,
  ladderLines,
  minimumLines,
  timingLines,
  waiverLines,
  weekdayName,
} from "../../panels/terms/wording.js";
import {fieldLines, pathText} from "./field-wording.js";
import {
  boundaries,
  clocks,
  dayCounts,
  designer,
  entryBases,
  entryMethods,
  laterRules,
  roundedThings,
} from "./messages/designer.js";
import {effect, limits, otherTerms, triggers} from "./messages/effect.js";

const NAMES = {...termNames, ...runningFees, ...otherTerms};
const channelsText = (ids: readonly string[], ...among: Fund[]) =>
  list(
    ids.map((id) =>
      channelName(among.find(({channels}) => channels.some((one) => one.id === id)) ?? (among[0] as Fund), id),
    ),
  );

export function changeName({term, channels, name, fields}: Change, original: Fund, proposal: Fund): string {
  if (term === "other") return pathText(fields[0]?.path.slice(0, 2) ?? []);
  const which = name ? local(name) : channelsText(channels, proposal, original);
  return NAMES[term]() + (which ? ` (${which})` : "");
}

function channelLines(term: Change["term"], channel: Channel | undefined, {currency}: Fund): string[] {
  if (!channel) return [common.none()];
  const {entry, exit} = channel;
  if (term === "entry")
    return [
      ...entryLines(channel),
      ...waiverLines(entry),
      entryMethods[entry.method](),
      entryBases[entry.basis](),
      boundaries[entry.boundary](),
    ];
  if (term === "exit") return [...ladderLines(channel, currency), ...waiverLines(exit), clocks[exit.clock]()];
  return term === "minimum"
    ? minimumLines(channel)
    : [channel.individualsOnly ? designer.individualsOnly() : effect.present()];
}

function termLines({term, channels}: Change, fund: Fund): string[] {
  const {running, dealing, payment, access} = fund;
  switch (term) {
    case "channel":
    case "minimum":
    case "entry":
    case "exit":
      return channelLines(
        term,
        fund.channels.find(({id}) => id === channels[0]),
        fund,
      );
    case "limit":
    case "assets":
    case "other":
      return [];
    case "windUpFee":
      return [fund.events?.windUp ? percent(fund.events.windUp.feePercent) : common.none()];
    case "accrual":
      return [dayCounts[running.accrual.days]()];
    case "netAssets":
      return [fund.netAssets ? money(fund.netAssets, fund.currency) : common.none()];
    case "payouts":
      return fund.payouts
        ? [payoutPeriods[fund.payouts.every](), terms.payoutsAssumed({percent: percent(fund.payouts.percent)})]
        : [common.none()];
    case "kind":
      return [kinds[fund.kind]()];
    case "jurisdiction":
    case "calendar":
      return [countries[fund[term]]()];
    case "currency":
      return [currencies[fund.currency]()];
    case "payment":
      return [currencies[payment.currency]()];
    case "access":
      return [
        access.qualifiedOnly ? common.qualifiedOnly() : terms.anyone(),
        ...(access.residentCompaniesOnly ? [designer.residentCompanies()] : []),
      ];
    case "startPrice":
      return [number(fund.startPrice.value)];
    case "laterPurchase":
      return [laterRules[fund.laterPurchase.when]()];
    case "minimumSale":
      return [fund.minimumSale ? number(fund.minimumSale.units) : common.none()];
    case "rounding":
      return (Object.keys(roundedThings) as (keyof typeof roundedThings)[]).map((key) => {
        const rule = fund.rounding[key];
        return `${roundedThings[key]()}: ${rule ? `${rule.decimals}, ${roundingModes[rule.mode]()}` : designer.notRounded()}`;
      });
    case "dealing":
      return [
        list(dealing.schedule.windows.map(({from, to}) => `${weekdayName(from)}–${weekdayName(to)}`)) || terms.daily(),
        ...timingLines(fund, "buy"),
        ...timingLines(fund, "sell"),
      ];
    case "cap":
      return [running.cap ? percent(running.cap.percent) : common.none()];
    default:
      return [
        percent(running[term].percent) + (running[term].ceiling ? ` (${designer.ceiling().toLowerCase()})` : ""),
        ...feeStepLines(fund, term),
      ];
  }
}

/** The fields of a term that `termLines` leaves out. */
const UNWORDED = /^(dealing\.(?!schedule\.windows|buy|sell)|payment\.(?!currency))/;

/** A changed term before and after, without the lines that the two share. What has no wording is given field by field. */
export function beforeAndAfter(change: Change, original: Fund, proposal: Fund): [string, string] {
  const [before, after] = [termLines(change, original), termLines(change, proposal)];
  const fields =
    before.join() === after.join() ? change.fields : change.fields.filter(({path}) => UNWORDED.test(path.join(".")));
  const named = change.term === "other" ? 2 : change.term === "limit" || change.term === "channel" ? 0 : 1;
  const own = (lines: string[], others: string[], side: "before" | "after") =>
    [...lines.filter((line) => !others.includes(line)), ...fieldLines(fields, side, named)].join("; ") || "—";
  return [own(before, after, "before"), own(after, before, "after")];
}

export function effectiveText({term, effective}: Change): string {
  if (term === "netAssets") return common.assumption();
  if (!effective) return effect.noClauses();
  const when = effective.months
    ? effect.afterMonths({months: count(effective.months, "month")})
    : triggers[effective.on]();
  return `${date(effective.date)}, ${when}${effective.clause ? ` (${common.clause({clause: effective.clause})})` : ""}`;
}

export const warningText = ({limit, percent: rate, allowed, law, article}: LegalWarning): string =>
  effect.illegal({
    what: limits[limit](),
    percent: percent(rate),
    allowed: percent(allowed),
    law: Number.parseInt(law, 10),
    article,
  });

export function leverName(lever: Lever, fund: Fund): string {
  if (!("tier" in lever)) {
    const last = fund.running[lever.term].changes?.at(-1);
    return runningFees[lever.term]() + (last ? ` (${terms.since({date: date(last.from)})})` : "");
  }
  const channel = fund.channels.find(({id}) => id === lever.channels[0]);
  const only = lever.currency &&
    channel && {...channel, entry: {...channel.entry, tiers: {[lever.currency]: channel.entry.tiers[lever.currency]}}};
  const range = (only ? entryLines(only) : channel ? exitLines(channel.exit) : [])[lever.tier]?.replace(/: [^:]*$/, "");
  return `${termNames[lever.term]()}, ${range}${lever.channels.length < fund.channels.length ? ` (${channelsText(lever.channels, fund)})` : ""}`;
}
