import type {Calendar} from "../../basics/calendar.js";
import {toDay} from "../../basics/day.js";
import {Dec, fraction, moneyText, sum} from "../../basics/decimal.js";
import type {AssetLimit} from "../../funds/assets-schema.js";
import {every, not, passes, type Setting, some, type Truth} from "./asset-tests.js";
import {compare, type Finding, total, unjudged, unless, worth} from "./limit-check.js";
import type {Asset, Portfolio} from "./schema.js";

export interface Snapshot extends Setting, Pick<Portfolio, "positions" | "owed"> {
  readonly calendar: Calendar;
}

/** A position, or a part of what lies behind one. */
interface Piece {
  readonly subject: string | undefined;
  readonly name: string;
  readonly amount: Dec;
  /** Money owed for redemptions may be set against it. */
  readonly isReady: boolean;
  readonly tagged: Truth;
  readonly counts: Truth;
}

const ZERO = new Dec(0);

function isLeftOut({exempt, leavesOut = []}: AssetLimit, asset: Asset, day: Snapshot): Truth {
  return some(
    [...leavesOut, ...(exempt ? [{classes: exempt.classes, allOf: [exempt.tag]}] : [])].map(
      ({classes, allOf}) => classes.includes(asset.class) && every(allOf.map((test) => passes(asset, test, day))),
    ),
  );
}

function newMoneyOf({allowances}: AssetLimit, {class: kind, newMoney, included}: Asset, {date, calendar}: Snapshot) {
  if (!allowances || kind !== "cash" || !newMoney || !included || included > date) return ZERO;
  return toDay(date) <= calendar.add(toDay(included), allowances.newMoneyDays) ? new Dec(newMoney) : ZERO;
}

/** The pieces that may count; the sum behind funds that is not accounted for; and whether some show nothing at all. */
function piecesOf(rule: AssetLimit, day: Snapshot): {pieces: Piece[]; unseen: Dec; isOpaque: boolean} {
  const pieces: Piece[] = [];
  let unseen = ZERO;
  let isOpaque = false;
  const add = (asset: Asset, amount: Dec, isOwn: boolean) => {
    if (!rule.classes.includes(asset.class)) return;
    const tagged = every((rule.tags ?? []).map((tag) => passes(asset, tag, day)));
    pieces.push({
      subject: (rule.per === "issuer" ? asset.issuer : asset.name)?.trim(),
      name: asset.name,
      amount,
      isReady: isOwn && (asset.class === "cash" || asset.class === "broker-claim"),
      tagged,
      counts: every([tagged, not(isLeftOut(rule, asset, day))]),
    });
  };
  const isSeenThrough = ({class: kind}: Pick<Asset, "class">) => rule.looksThrough?.includes(kind);
  const isReceipt = ({class: kind}: Pick<Asset, "class">) => kind.endsWith("receipt");
  for (const held of day.positions) {
    const asset = isReceipt(held) && isSeenThrough(held) ? {...held, class: held.underlying ?? held.class} : held;
    const size = asset.class === "derivative" ? asset.exposure : asset.value;
    if (isReceipt(asset) || !isSeenThrough(asset))
      add(asset, new Dec(asset.value).minus(newMoneyOf(rule, asset, day)), true);
    else if (!asset.holds?.length || size === undefined) isOpaque ||= !isLeftOut(rule, asset, day);
    else {
      const shown = asset.holds.filter((part) => isReceipt(part) || !isSeenThrough(part));
      for (const {percent, ...part} of shown)
        add({...part, name: asset.name, value: size, tags: []}, fraction(percent).times(size), false);
      unseen = unseen.plus(
        new Dec(100)
          .minus(total(shown.map(({percent}) => percent)))
          .times(size)
          .div(100),
      );
    }
  }
  return {pieces, unseen, isOpaque};
}

interface Group {
  readonly subject: string;
  readonly amount: Dec;
  /** The part that no allowance can be set against. */
  readonly fixed: Dec;
}

function groupsOf(pieces: readonly Piece[]): Group[] {
  const groups = new Map<string | number, Group>();
  for (const [i, {subject, name, amount, isReady}] of pieces.entries()) {
    const key = subject ? subject.toLowerCase() : i;
    const before = groups.get(key) ?? {amount: ZERO, fixed: ZERO};
    groups.set(key, {
      amount: before.amount.plus(amount),
      fixed: before.fixed.plus(isReady ? 0 : amount),
      subject: subject || name,
    });
  }
  return [...groups.values()].sort((a, b) => b.amount.cmp(a.amount));
}

/** The level to which the allowance brings the largest groups down, each no further than its fixed part. */
function levelOf(groups: readonly Group[], allowance: Dec): Dec {
  const marks = groups
    .flatMap(({amount, fixed}) => [
      {at: amount, joins: 1},
      {at: fixed, joins: -1},
    ])
    .sort((a, b) => b.at.cmp(a.at));
  let [level, left, falling] = [ZERO, allowance, 0];
  for (const {at, joins} of marks) {
    const needed = level.minus(at).times(falling);
    if (needed.gt(left)) return level.minus(left.div(falling));
    [level, left, falling] = [at, left.minus(needed), falling + joins];
  }
  return level;
}

/** Each issuer or issue, largest first, once the allowance is spread so as to make the largest as small as it can be. */
function ranked(pieces: readonly Piece[], allowance: Dec): Group[] {
  const groups = groupsOf(pieces);
  if (allowance.isZero()) return groups;
  const level = levelOf(groups, allowance);
  return groups
    .map((group) => ({...group, amount: Dec.max(group.fixed, Dec.min(group.amount, level))}))
    .sort((a, b) => b.amount.cmp(a.amount));
}

/** A share of the assets on one day. It is settled only if what the portfolio leaves unsaid cannot change the verdict. */
export function checkShare(rule: AssetLimit, limit: string, day: Snapshot): Finding {
  const {pieces, unseen, isOpaque} = piecesOf(rule, day);
  const allowance = new Dec((rule.allowances && day.owed) || 0);
  const assets = worth(day.positions);
  const against = (amount: Dec) => compare(amount, assets, limit, rule.bound);
  const measure = (counted: readonly Piece[], extra = ZERO): Finding => {
    if (rule.per === "total") return against(sum(counted.map(({amount}) => amount)).plus(extra));
    const groups = ranked(counted, allowance);
    const [largest] = groups;
    const within = groups.findIndex(({amount}) => against(amount).status === "met");
    const subjects = groups.slice(0, within < 0 ? undefined : within).map(({subject, amount}) => {
      const {actual, headroom} = against(amount);
      return {subject, actual, headroom};
    });
    return {...against(extra.plus(largest?.amount ?? 0)), subject: largest?.subject, subjects};
  };
  const sure = pieces.filter(({counts}) => counts);
  const possible = pieces.filter(({counts}) => counts !== false);
  const finding = measure(sure);
  if (finding.status !== "breach" && possible.some(({tagged}) => tagged === undefined)) return unjudged("tag", limit);
  if (measure(possible).status !== finding.status) {
    const isRating = rule.exempt && !day.assessed.includes(rule.exempt.tag);
    return {...finding, status: "unknown", missing: isRating ? "tag" : "details"};
  }
  const isUnnamed = rule.per === "issuer" && sure.some(({subject}) => !subject);
  const isHidden = isOpaque || measure(possible, unseen).status !== finding.status;
  return unless(finding, (isUnnamed && "issuer") || (isHidden && "look-through"));
}

/** How much of each other fund is held. Positions of one name are one fund. */
export function checkShareOfFund(rule: AssetLimit, limit: string, day: Snapshot): Finding {
  const held = day.positions.filter((asset) => rule.classes.includes(asset.class) && !isLeftOut(rule, asset, day));
  const fundsOf = (assets: readonly Asset[]) => {
    const funds = new Map<string | number, {subject: string; share: Dec; value: Dec}>();
    for (const [i, {name, shareOfFund, value}] of assets.entries()) {
      const key = name.trim().toLowerCase() || i;
      const before = funds.get(key) ?? {subject: name, share: ZERO, value: ZERO};
      const known =
        shareOfFund === undefined ? {} : {share: before.share.plus(shareOfFund), value: before.value.plus(value)};
      funds.set(key, {...before, ...known});
    }
    return [...funds.values()].sort((a, b) => b.share.cmp(a.share));
  };
  const subjects = fundsOf(held.filter((asset) => isLeftOut(rule, asset, day) === false))
    .filter(({share}) => share.gt(limit))
    .map(({subject, share, value}) => ({
      subject,
      actual: share.toFixed(),
      headroom: moneyText(value.times(limit).div(share).minus(value)),
    }));
  const [first] = subjects;
  if (first) return {status: "breach", limit, actual: first.actual, subject: first.subject, subjects};
  const [most] = fundsOf(held);
  return unless(
    {status: "met", limit, actual: most?.share.toFixed() ?? "0", subject: most?.subject},
    (most?.share.gt(limit) && "details") ||
      (held.some(({shareOfFund}) => shareOfFund === undefined) && "share-of-fund"),
  );
}
