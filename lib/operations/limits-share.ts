import type {Calendar} from "../basics/calendar.js";
import {toDay} from "../basics/day.js";
import {Dec, fraction, sum} from "../basics/decimal.js";
import type {AssetLimit} from "../funds/assets-schema.js";
import {every, not, passes, type Setting, some, type Truth} from "./asset-tests.js";
import {compare, type Finding, total, unjudged, unless, worth} from "./limit-check.js";
import type {Asset, Portfolio} from "./portfolio-schema.js";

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

/** The largest group, once the allowance is spread so as to make that as small as it can be. */
function largest(pieces: readonly Piece[], per: AssetLimit["per"], allowance: Dec) {
  if (per === "total") return {amount: sum(pieces.map(({amount}) => amount)), subject: undefined};
  const groups = new Map<string | number, {amount: Dec; fixed: Dec; subject: string}>();
  for (const [i, {subject, name, amount, isReady}] of pieces.entries()) {
    const key = subject ? subject.toLowerCase() : i;
    const before = groups.get(key) ?? {amount: ZERO, fixed: ZERO};
    groups.set(key, {
      amount: before.amount.plus(amount),
      fixed: before.fixed.plus(isReady ? 0 : amount),
      subject: subject || name,
    });
  }
  const sorted = [...groups.values()].sort((a, b) => b.amount.cmp(a.amount));
  let most = {amount: ZERO, subject: sorted[0]?.subject};
  let top = allowance.neg();
  for (const [i, {amount, fixed, subject}] of sorted.entries()) {
    // No group falls below what the allowance cannot touch, nor all the largest ones below their mean after it.
    top = top.plus(amount);
    if (fixed.gt(most.amount)) most = {amount: fixed, subject};
    if (top.div(i + 1).gt(most.amount)) most = {amount: top.div(i + 1), subject: sorted[0]?.subject};
  }
  return most;
}

/** A share of the assets on one day. It is settled only if what the portfolio leaves unsaid cannot change the verdict. */
export function checkShare(rule: AssetLimit, limit: string, day: Snapshot): Finding {
  const {pieces, unseen, isOpaque} = piecesOf(rule, day);
  const allowance = new Dec((rule.allowances && day.owed) || 0);
  const measure = (counted: readonly Piece[], extra = ZERO): Finding => {
    const {amount, subject} = largest(counted, rule.per, allowance);
    return {...compare(amount.plus(extra), worth(day.positions), limit, rule.bound), subject};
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
