import {normalized} from "../formats/sheet.js";
import {headingWords} from "./heading-words.js";
import {type Entry, moneyOf, unitsOf} from "./rows.js";
import type {Table} from "./tables.js";

// Two rows that are one deal, and one row that is two. Entries come oldest first.

type NameOf = (entry: Entry) => string;

const DAY_MS = 86_400_000;
/** How long an application or a payment may be from its deal. */
const NEAR_DAYS = 21;
/** How many rows on either side are searched for a row's pair. */
const NEAR_ROWS = 60;

export const daysBetween = (a: Entry, b: Entry): number =>
  (Date.parse(b.date ?? "") - Date.parse(a.date ?? "")) / DAY_MS;

export function groupsOf(entries: readonly Entry[], keyOf: (entry: Entry) => string): Entry[][] {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const key = keyOf(entry);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(entry);
  }
  return [...groups.values()];
}

function nearby(group: readonly Entry[], i: number, entry: Entry): Entry[] {
  const apart = (other: Entry) => Math.abs(daysBetween(entry, other));
  return group
    .slice(Math.max(0, i - NEAR_ROWS), i + NEAR_ROWS)
    .filter((other) => other !== entry && apart(other) <= NEAR_DAYS)
    .sort((a, b) => apart(a) - apart(b));
}

export const wordingOf = ({text}: Entry): string => normalized(text("type") || text("note")).replace(/ ?[\d№#]+/g, "");
const isSameMoney = (a: Entry, b: Entry) => !!moneyOf(a)?.eq(moneyOf(b) ?? -1);
const isSameSize = (a: Entry, b: Entry) => isSameMoney(a, b) || !!unitsOf(a)?.eq(unitsOf(b) ?? -1);
const sizeKey = (entry: Entry) => `${entry.date} ${entry.side} ${unitsOf(entry)} ${moneyOf(entry)}`;

const DEAL_NUMBER =
  /^(номер|№) (сделки|операции)|^(trade|deal|transaction|execution|exec|txn) (id|no|num|number|ref\S*|#)$|^id (сделки|операции)/;
const ANY_NUMBER = /^(номер|№|#|no|id|ref|reference)$/;

/** Counts a deal once if it is printed twice under one number, and doubts that, and a cancelled deal's twin. */
export function markTwins(entries: readonly Entry[], {headings}: Table, nameOf: NameOf): void {
  const [exact = -1, loose = -1] = [DEAL_NUMBER, ANY_NUMBER].map((pattern) =>
    headings.findIndex((heading) => pattern.test(headingWords(heading))),
  );
  const numberOf = ({line}: Entry) => normalized(line.cells[exact < 0 ? loose : exact]).replace(/^(0|б н|n a)$/, "");
  const numbered = entries.filter((entry) => !entry.reason && entry.side !== "payout" && numberOf(entry));
  // A plain "No." may count the rows of each section anew, so only its exact copies matter.
  const keyOf = (entry: Entry) => `${nameOf(entry)} ${numberOf(entry)} ${exact < 0 ? sizeKey(entry) : ""}`;
  for (const group of groupsOf(numbered, keyOf).filter(({length}) => length > 1)) {
    for (const entry of group) entry.doubt = "repeated-number";
    for (const [, ...copies] of groupsOf(group, sizeKey)) for (const copy of copies) copy.reason = "same-order";
  }
  const rivals = entries.filter(({reason, isUndone}) => !reason || (reason === "cancelled" && !isUndone));
  const twinKey = (entry: Entry) =>
    `${nameOf(entry)} ${(exact >= 0 && numberOf(entry)) || `${entry.date} ${unitsOf(entry) ?? moneyOf(entry)}`}`;
  for (const group of groupsOf(rivals, twinKey)) {
    const standing = new Set(group.filter(({reason}) => !reason).map(({side}) => side));
    if (standing.size && group.some(({reason, side}) => reason && (!side || standing.has(side))))
      for (const entry of group) entry.doubt = "cancelled-twin";
  }
}

const APPLICATION = /^((прием|подача|принята|регистрация) )?(заявк|поручени)|^order|application|request|placed/;
const PAYMENT = /^(выплат|оплат|перечислен|расчет|поступлен)|компенсаци|payment|proceeds|settlement|paid/;

/** Whether a payment could be a sale's money, less a discount and tax. */
function paysFor(payment: Entry, sale: Entry): boolean {
  const [paid, due] = [moneyOf(payment), moneyOf(sale)];
  if (sale.side !== "sell" || unitsOf(payment) || !unitsOf(sale) || daysBetween(sale, payment) < 0) return false;
  return !due || !!(paid?.lte(due) && paid.gte(due.times("0.75")));
}

/** Leaves out the application and the payment of a deal that has a row of its own. */
export function dropStages(entries: readonly Entry[], nameOf: NameOf): void {
  const worded = entries.filter(({reason, side}) => !reason && (side === "buy" || side === "sell"));
  for (const group of groupsOf(worded, (entry) => `${entry.side} ${nameOf(entry)}`)) {
    const wordings = new Map(group.map((entry) => [entry, wordingOf(entry)]));
    if (new Set(wordings.values()).size < 2) continue;
    const stageOf = (entry: Entry) => [APPLICATION, PAYMENT].find((stage) => stage.test(wordings.get(entry) ?? ""));
    const deals = new Set(group.filter((entry) => !stageOf(entry)));
    const taken = new Set<string>();
    for (const [i, entry] of group.entries()) {
      const stage = stageOf(entry);
      if (!stage && unitsOf(entry) && moneyOf(entry)) continue;
      const key = (deal: Entry) => `${deal.line.row} ${stage === PAYMENT}`;
      const near = nearby(group, i, entry).filter(
        (other) => wordings.get(other) !== wordings.get(entry) && !other.reason && !taken.has(key(other)),
      );
      const own = near.filter((other) => deals.has(other) && (stage !== APPLICATION || daysBetween(entry, other) >= 0));
      const deal =
        own.find((other) => isSameSize(entry, other)) ??
        own.find((other) => stage === PAYMENT && paysFor(entry, other));
      if (stage && deal) {
        entry.reason = "same-order";
        taken.add(key(deal));
      } else if (stage ? deals.size || near.some((other) => isSameSize(entry, other)) : deal && unitsOf(deal))
        entry.doubt = "same-deal";
    }
  }
}

const REINVESTED = /reinvest|реинвест|(^| )dr[i]?p( |$)/;
const INCOME = /divid|distribution|income|gain|(^| )(dr[i]?p|div)( |$)|дивиденд|доход|выплат/;

/** Income that bought units is a payout and a purchase, whether the file gives it one row or two. */
export function withReinvestedPayouts(entries: readonly Entry[], nameOf: NameOf): Entry[] {
  const payouts = new Map<Entry, Entry>();
  const standing = entries.filter(({reason}) => !reason);
  for (const group of groupsOf(standing, nameOf))
    for (const [i, entry] of group.entries()) {
      const wording = wordingOf(entry);
      if (entry.side !== "buy" || entry.isChosen || !REINVESTED.test(wording) || !INCOME.test(wording)) continue;
      const near = nearby(group, i, entry);
      const alike = near.filter((other) => isSameMoney(entry, other));
      const amount = moneyOf(entry);
      if (!amount || alike.some(({side}) => side === "payout")) continue;
      const bought = near.filter((other) => other.side === "buy" && unitsOf(other));
      if (!unitsOf(entry) && bought.some((other) => alike.includes(other) || REINVESTED.test(wordingOf(other))))
        Object.assign(entry, {side: "payout", doubt: entry.doubt === "same-deal" ? undefined : entry.doubt});
      else if (near.some(({side}) => side === "payout")) entry.doubt = "same-deal";
      else payouts.set(entry, {...entry, side: "payout", figures: {amount}});
    }
  return entries.flatMap((entry) => [payouts.get(entry) ?? [], entry].flat());
}
