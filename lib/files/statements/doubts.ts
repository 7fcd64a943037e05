import {Dec} from "../../basics/decimal.js";
import {numberIn} from "../formats/conventions.js";
import {isWrittenDate} from "../formats/layout.js";
import {type Cell, cellText, isTotalRow, normalized} from "../formats/sheet.js";
import {isBalance} from "./openings.js";
import {daysBetween, groupsOf, wordingOf} from "./pairs.js";
import type {DoubtCode, StatementDoubt, StatementMismatch, StatementProof} from "./reading.js";
import {type Entry, moneyOf, type StatementSkip, unitsOf} from "./rows.js";
import {readOperation, sideNamed} from "./words.js";

const figuresIn = (cells: readonly Cell[]) =>
  cells.flatMap((cell) => (isWrittenDate(cell) ? [] : Math.abs(Number(numberIn(cell, "either"))) || []));

/** Whether cells hold a date, a side and a figure, whatever their columns are taken to mean. */
export const namesDeal = (cells: readonly Cell[]): boolean =>
  cells.some(isWrittenDate) &&
  figuresIn(cells).length > 0 &&
  cells.some((cell) => /buy|sell/.test(readOperation(cell) ?? ""));

/** Whether a dated row has two figures whose product is a third, as units, a price and an amount are. */
export function multipliesOut(cells: readonly Cell[]): boolean {
  const figures = figuresIn(cells)
    .filter((figure) => figure !== 1)
    .slice(0, 15);
  const isProduct = (a: number, b: number) => figures.some((c) => c !== a && c !== b && Math.abs(a * b - c) < 0.011);
  return cells.some(isWrittenDate) && figures.some((a, i) => figures.slice(0, i).some((b) => isProduct(a, b)));
}

const UNEXPLAINED: readonly StatementSkip[] = ["not-a-deal", "no-date", "no-value"];
const NAMED_OTHERWISE: readonly StatementSkip[] = ["fee", "interest", "transfer"];

/** "Покупка за наличные" may be a purchase, though "Purchase fee" is none. */
function opensWithSide(entry: Entry): boolean {
  const [first, ...others] = wordingOf(entry).split(" ");
  return !!sideNamed(first) && (others.length > 1 || entry.text("type").includes("(") || !!unitsOf(entry));
}

/** A skipped row is in doubt if it has the figures of a deal, or if nothing shows that it is something else. */
function isSkippedDeal(entry: Entry, hasUnits: boolean): boolean {
  const {reason, figures, side, date, line} = entry;
  if (!reason || isTotalRow(line.cells)) return false;
  if (!side && isBalance(entry)) return false;
  const units = unitsOf(entry);
  if (NAMED_OTHERWISE.includes(reason)) return !!(units && figures.price) || opensWithSide(entry);
  if (!UNEXPLAINED.includes(reason)) return false;
  if (side && (units || moneyOf(entry) || entry.isUnreadable)) return true;
  if (units && (date ? moneyOf(entry) : figures.price)) return true;
  if (date && (moneyOf(entry) || units) && (!hasUnits || !entry.text("type") || !moneyOf(entry))) return true;
  return namesDeal(line.cells) || multipliesOut(line.cells);
}

const NOT_SETTLED = /отмен|аннулир|прекращ|отклон|не ?исполн|репо( |$)|cancel|reject|pending|open orders|repo( |$)/;

const signsOf = ({figures: {amount, units, unitsIn, unitsOut}}: Entry) => [amount, units, unitsIn, unitsOut];

/** The rows that break ranks among the deals of one side: by a sign, or by a word that the reader does not know. */
function oddOnes(deals: readonly Entry[]): Entry[] {
  const splits = [0, 1, 2, 3].map((i) =>
    groupsOf(
      deals.filter((entry) => signsOf(entry)[i]),
      (entry) => String(signsOf(entry)[i]?.isNeg()),
    ),
  );
  const unknown = deals.filter(({hasUnknownWord}) => hasUnknownWord);
  return [...splits, groupsOf(unknown, wordingOf)].flatMap((groups) =>
    groups
      .sort((a, b) => b.length - a.length)
      .slice(1)
      .flat(),
  );
}

/** Where no column names the instrument, only the prices can show that there are several. */
function priceJumps(deals: readonly Entry[]): Entry[] {
  // A sale's sum may be after any tax or charge, so only a purchase's stands in for its price.
  const hasPrice = (entry: Entry) => entry.figures.price || (entry.side === "buy" && unitsOf(entry) && moneyOf(entry));
  const priced = deals.filter((entry) => hasPrice(entry) && !entry.text("instrument"));
  const priceOf = (entry: Entry) => Number(entry.figures.price ?? Number(moneyOf(entry)) / Number(unitsOf(entry)));
  return priced.flatMap((entry, i) => {
    const last = priced[i - 1];
    if (!last) return [];
    const ratio = Math.abs(priceOf(entry) / priceOf(last));
    return Math.max(ratio, 1 / ratio) > 2 + daysBetween(last, entry) / 180 ? [last, entry] : [];
  });
}

/** The most that a premium, a discount or a commission without a column of its own is taken to be. */
const UNSTATED_CHARGE = "0.055";

function isExplained({check, stated, computed}: StatementMismatch, entry: Entry | undefined): boolean {
  if (check !== "amount" || !entry) return false;
  const gap = new Dec(stated).minus(computed);
  const {charge, tax} = entry.figures;
  const shown = new Dec(charge?.abs() ?? 0).plus(tax?.abs() ?? 0);
  const isAgainstHolder = gap.isPos() === (entry.side === "buy");
  return gap.abs().lte(shown.plus(new Dec(computed).times(isAgainstHolder ? UNSTATED_CHARGE : "0.001")));
}

/** What a reading would have to guess at. A row that the user has decided is not in doubt. */
export function doubtsOf(
  entries: readonly Entry[],
  {mismatches}: StatementProof,
  nameOf: (entry: Entry) => string,
): StatementDoubt[] {
  const found = new Map<DoubtCode, Set<number>>();
  const chosen = new Set(entries.filter(({isChosen}) => isChosen).map(({line}) => line.row));
  const add = (code: DoubtCode, row: number) =>
    chosen.has(row) || found.set(code, (found.get(code) ?? new Set<number>()).add(row));
  const deals = entries.filter(({reason, side}) => !reason && (side === "buy" || side === "sell"));
  const purchases = deals.filter(({side}) => side === "buy");
  const hasUnits = deals.some(unitsOf) && purchases.every(unitsOf);

  for (const entry of entries) {
    const code = entry.doubt ?? (isSkippedDeal(entry, hasUnits) ? "skipped-deal" : undefined);
    if (code) add(code, entry.line.row);
  }
  for (const {line} of deals) if (NOT_SETTLED.test(normalized(line.section))) add("unknown-status", line.row);
  for (const own of groupsOf(deals, (entry) => `${entry.currency} ${nameOf(entry)}`)) {
    for (const {line} of groupsOf(own, ({side}) => cellText(side)).flatMap(oddOnes)) add("mixed-signs", line.row);
    for (const {line} of priceJumps(own)) add("price-jump", line.row);
  }
  const payouts = entries.filter(({reason, side}) => !reason && side === "payout");
  for (const {line} of oddOnes(payouts)) add("mixed-signs", line.row);
  const byRow = new Map(deals.map((entry) => [entry.line.row, entry]));
  const unexplained = mismatches.filter((mismatch) => !isExplained(mismatch, byRow.get(mismatch.rows[0] ?? 0)));
  for (const {rows} of unexplained) {
    if (!rows.length && !found.has("not-adding-up")) found.set("not-adding-up", new Set());
    for (const row of rows) add("not-adding-up", row);
  }
  return [...found].map(([code, rows]) => ({code, rows: [...rows].sort((a, b) => a - b)}));
}
