import {Dec, toMoney} from "../../basics/decimal.js";
import {fail} from "../../basics/problems.js";
import {type Order, orderSchema} from "../../scenario/order-schema.js";
import {momentOf, numberIn} from "../formats/conventions.js";
import type {DateOrder} from "../formats/dates.js";
import type {DecimalMark} from "../formats/numbers.js";
import {type Cell, cellText, isTotalRow, normalized} from "../formats/sheet.js";
import {readCourse} from "./course-words.js";
import {namesBothSides, scaleOf} from "./heading-words.js";
import {readOrderWord} from "./order-words.js";
import type {DoubtCode} from "./reading.js";
import {chargeIn, namesCommission, purchaseSums, saleSums} from "./sums.js";
import {type Line, orderNumberColumn, type Table} from "./tables.js";
import {
  type ColumnMeaning,
  currencyIn,
  type Operation,
  ownKind,
  readOperation,
  STATED_CHARGE,
  SUMS_AND_UNITS,
  sideNamed,
  statusFault,
} from "./words.js";

export type StatementSkip =
  | Exclude<Operation, "buy" | "sell" | "payout">
  | "not-done"
  | "not-a-deal"
  | "no-date"
  | "no-value"
  | "total"
  | "left-out"
  | "other-instrument"
  | "other-currency"
  | "same-order";

export const FIGURES = [...SUMS_AND_UNITS, "statedUnits", "charge"] as const;

/** A row on its way to being an order. It has a `reason` once it is known not to be one. */
export interface Entry {
  readonly line: Line;
  readonly text: (meaning: ColumnMeaning) => string;
  readonly date: string | undefined;
  readonly time: number;
  readonly until: string | undefined;
  /** With their signs. Zeros are left out, except a tax of zero and those of our own exports. */
  readonly figures: Partial<Record<(typeof FIGURES)[number], Dec>>;
  readonly isUnreadable: boolean;
  /** Whether its charge is a broker's. */
  readonly isCommission?: boolean;
  readonly currency: string;
  side: "buy" | "sell" | "payout" | undefined;
  reason: StatementSkip | undefined;
  doubt?: DoubtCode | undefined;
  /** Whether the user has said what the row is. */
  isChosen?: boolean;
  /** Whether a reversal took it away. */
  isUndone?: boolean;
  /** Whether it has the figures of a deal under a word that the reader does not know. */
  hasUnknownWord?: boolean;
}

export const unitsOf = ({figures}: Pick<Entry, "figures">): Dec | undefined =>
  (figures.units ?? figures.unitsIn ?? figures.unitsOut)?.abs();

/** The row's sum of money, or else its units times its price. */
export function moneyOf({figures}: Pick<Entry, "figures">): Dec | undefined {
  const {amount, cash, debit, credit, price} = figures;
  return (amount ?? cash ?? debit ?? credit ?? (price && unitsOf({figures})?.times(price)))?.abs();
}

export interface Conventions {
  readonly dateOrder: DateOrder;
  readonly mark: DecimalMark | "either";
}

/** A figure without its unit, and with an accountant's brackets or trailing minus as a sign. */
export const bareFigure = (cell: Cell | undefined): Cell =>
  typeof cell === "number"
    ? cell
    : cellText(cell)
        .slice(0, 100)
        .replace(/ ?(шт\.?|па(й|я|[её]в)|units?|shares?|%)$/i, "")
        .replace(/^\((.+)\)$|^(.*\d)-$/, "-$1$2")
        .replace(/^([-+−–])\s+/, "$1")
        .replace(/^[-–—]$/, "");

const isSide = (word: Operation | undefined) => word === "buy" || word === "sell" || word === "payout";

export function entryOf(
  line: Line,
  table: Table,
  meanings: readonly ColumnMeaning[],
  {dateOrder, mark}: Conventions,
): Entry {
  const all = (meaning: ColumnMeaning) => line.cells.filter((_, i) => meanings[i] === meaning);
  const text = (meaning: ColumnMeaning) => cellText(all(meaning)[0]);
  const momentIn = (meaning: ColumnMeaning) => momentOf(all(meaning)[0], dateOrder, table.sheet.date1904);
  const figures: Entry["figures"] = {};
  let isUnreadable = false;
  // An export also has the charge that the rules gave, which is not a statement's.
  const charges = table.headings
    .flatMap((heading, i) => (meanings[i] === "charge" ? [{heading, cell: line.cells[i]}] : []))
    // A commission in roubles is no part of a deal in dollars.
    .filter(({heading}) => !text("currency") || [undefined, currencyIn(text("currency"))].includes(currencyIn(heading)))
    .filter(({heading}) => orderNumberColumn(table.headings) < 0 || STATED_CHARGE.test(normalized(heading)));
  const charge = chargeIn(charges, (cell) => numberIn(bareFigure(cell), mark));
  if (charge) figures.charge = charge;
  for (const meaning of FIGURES) {
    if (meaning === "charge") continue;
    const cells = all(meaning).map(bareFigure);
    const cell = cells.find((one) => Number(numberIn(one, mark))) ?? cells[0] ?? "";
    const value = numberIn(cell, mark);
    if (value === undefined) isUnreadable ||= cell !== "" && !readOrderWord("units", cellText(cell));
    else if (Number(value) || meaning === "tax" || orderNumberColumn(table.headings) >= 0)
      figures[meaning] = new Dec(value).times(scaleOf(table.headings[meanings.indexOf(meaning)]));
  }
  const value = figures.price && unitsOf({figures})?.times(figures.price).abs();
  // A row that names a fee beside a side is the deal itself if its sum is that of the units.
  const isWhole = value && moneyOf({figures})?.gt(value.div(2)) && figures.amount;
  const typed = all("type").flatMap((cell) => {
    const word = readOperation(cell);
    return (word === "fee" && isWhole && sideNamed(cell)) || (word ?? []);
  });
  const noted = all("note").flatMap((cell) => readOperation(cell) ?? []);
  // A remark may call a deal off, but one that mentions its fee does not make it a fee.
  const words = typed.length
    ? [...noted.filter((word) => word === "cancelled" || word === "reversal"), ...typed]
    : noted;
  const sides = new Set(words.filter(isSide));
  const isSigned = !sides.size && figures.units && namesBothSides(table.headings[meanings.indexOf("units")]);
  if (isSigned) sides.add(figures.units?.isNeg() ? "sell" : "buy");
  const [side] = sides.size === 1 ? sides : [];
  const moment = momentIn("date");
  const kind = ownKind(text("type"));
  const hasSideColumns = figures.unitsIn || figures.unitsOut;
  const isMovement = /^(зачислен|списан|приход|расход|credit|debit|trade$|сделка$)/i.test(text("type"));

  const reasonOf = (): StatementSkip | undefined => {
    if (!moment) return isTotalRow(line.cells) ? "total" : "no-date";
    if (table.isOwn && kind) return undefined;
    const other = words.find((word): word is Exclude<Operation, "buy" | "sell" | "payout"> => !isSide(word));
    const status = all("status").map(statusFault).find(Boolean);
    if (status ?? other) return status ?? other;
    if (kind || sides.size > 1) return "not-a-deal";
    return side || !text("type") || (isMovement && (hasSideColumns || figures.units)) ? undefined : "not-a-deal";
  };
  const money = (["amount", "cash", "debit", "credit"] as const).find((meaning) => figures[meaning]) ?? "price";
  const heading = table.headings[meanings.indexOf(money)] ?? "";
  const inCell = /[^\d\s.,-]/.test(text(money)) ? currencyIn(text(money)) : undefined;
  return {
    line,
    text,
    figures,
    isUnreadable,
    isCommission: charges.every(({heading}) => namesCommission(heading)),
    side,
    date: moment?.date,
    time: moment?.time ?? 0,
    until: momentIn("until")?.date,
    currency: currencyIn(text("currency")) ?? (text("currency").toUpperCase() || (inCell ?? currencyIn(heading) ?? "")),
    reason: reasonOf(),
  };
}

/** Gives a side to the rows that have no word for it, from their signs or columns; or asks. `entries` are oldest first. */
export function settleSides(entries: readonly Entry[], purchases: "negative" | "positive" | undefined): void {
  const deals = entries.filter(({reason}) => !reason);
  const hasSignedUnits = deals.some(({figures}) => figures.units?.isNeg()) && deals[0]?.figures.units?.isPos();
  const isWorded = deals.some(({side}) => side === "buy" || side === "sell");
  const hasUnits = deals.some((entry) => unitsOf(entry) && moneyOf(entry));
  let isFirst = true;
  for (const entry of deals) {
    const {amount, cash, units, debit, credit, unitsIn, unitsOut} = entry.figures;
    const flow = debit && credit ? undefined : (debit?.abs().neg() ?? credit?.abs() ?? amount ?? cash ?? units);
    if (entry.side || ownKind(entry.text("type"))) continue;
    if (!unitsIn !== !unitsOut) entry.side = unitsIn ? "buy" : "sell";
    else if (!flow) entry.reason = "no-value";
    else if (purchases && hasUnits && !units) entry.reason = "not-a-deal";
    else if (purchases) entry.side = flow.isNeg() === (purchases === "negative") ? "buy" : "sell";
    else if (entry.hasUnknownWord) fail(`row ${entry.line.row}`, "which-sign");
    else if (units && (hasSignedUnits || (units.isPos() && flow.isNeg()))) entry.side = units.isPos() ? "buy" : "sell";
    else if (isWorded) entry.reason = "not-a-deal";
    // Debits are purchases on the holder's cash account. One that opens with a credit may be the fund's side of it.
    else if (!amount && (debit || (credit && !isFirst))) entry.side = debit ? "buy" : "sell";
    else fail(`row ${entry.line.row}`, "which-sign");
    if (!purchases && !entry.reason && !unitsOf(entry)) entry.doubt ??= "side-from-sign";
    isFirst = false;
  }
}

const sizeOf = ({figures}: Entry) => figures.amount ?? figures.cash ?? figures.debit ?? figures.credit ?? figures.units;

/** A reversal takes the deal that it undoes with it. So does a deal repeated with the other sign. */
export function dropReversed(entries: readonly Entry[]): void {
  const standing = new Map<string, Entry[]>();
  for (const entry of entries) {
    const size = sizeOf(entry);
    if (!size) continue;
    const key = `${entry.text("instrument")} ${size.abs()}`;
    const alike = standing.get(key) ?? [];
    standing.set(key, alike);
    const last = alike.at(-1);
    const isMirror =
      !entry.reason &&
      last &&
      !unitsOf(last) === !unitsOf(entry) &&
      !last.reason &&
      last.side === entry.side &&
      sizeOf(last)?.isNeg() !== size.isNeg();
    if (entry.reason === "reversal" || isMirror) {
      entry.reason = "reversal";
      alike.pop();
      // With no word for it, the other sign may as well be a sale of what was bought.
      if (isMirror ? !entry.side : !last) entry.doubt = "skipped-deal";
      if (last) Object.assign(last, {reason: "cancelled", isUndone: true});
    } else if (!entry.reason || entry.reason === "cancelled") alike.push(entry);
  }
}

const present = (fields: Record<string, unknown>) =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
const plain = (value: Dec | undefined) => value?.abs().toFixed();
const money = (value: Dec | undefined) => value && toMoney(value.abs()).toFixed();

function fieldsOf({figures, side, text, isCommission}: Entry, isOwn: boolean): Record<string, unknown> {
  const {price, chargedPrice, tax} = figures;
  const units = figures.units ?? figures.unitsIn ?? figures.unitsOut;
  const amount = figures.amount ?? figures.debit ?? figures.credit;
  const row = {
    units: units?.abs(),
    price: price?.abs(),
    amount: amount?.abs(),
    cash: figures.cash?.abs(),
    tax: tax?.abs(),
    charge: figures.charge,
    isCommission,
  };
  const stated = (fields: Record<string, unknown>) => {
    const known = present({price: plain(price), charge: money(figures.charge), ...fields, tax: money(tax)});
    return Object.keys(known).length ? known : undefined;
  };
  if (ownKind(text("type"))?.type === "opening") return {units: plain(units), amount: money(amount)};
  if (side === "payout") return {amount: money(amount ?? figures.cash?.abs().plus(tax?.abs() ?? 0))};
  if (side === "buy") {
    const sums = isOwn
      ? row
      : purchaseSums({...row, amount: row.amount ?? row.cash ?? (chargedPrice && units?.times(chargedPrice))});
    const paid = sums.amount ?? figures.cash ?? (price && units?.times(price));
    const known = {price: plain(sums.price), units: plain(figures.statedUnits ?? units), charge: money(sums.charge)};
    return {amount: money(paid), stated: stated(known)};
  }
  const size = readOrderWord("units", text("units")) ?? plain(units);
  if (text("units").endsWith("%") && side) return {share: size, stated: stated({cash: money(figures.cash)})};
  const {cash, charge} = size && !isOwn ? saleSums(row) : row;
  const sized = size ? {units: size} : {amount: money(amount ?? cash?.abs().plus(tax?.abs() ?? 0))};
  return {...sized, stated: stated({cash: money(cash), charge: money(charge)})};
}

/** The row's order, if its figures make a valid one. */
export function orderOf(entry: Entry, isOwn: boolean): Order | undefined {
  const {date, until, side, text, figures} = entry;
  if (entry.isUnreadable) return undefined;
  const kind = ownKind(text("type"));
  const [repeat = "", rise] = text("every").split("+");
  const every = readOrderWord("every", repeat);
  const course = text("course") ? readCourse(text("course")) : undefined;
  if (every === undefined || (text("course") && !course)) return undefined;
  const sizes =
    kind?.type === "split"
      ? {ratio: plain(figures.units)}
      : kind?.type === "wind-up"
        ? {redeemedPercent: plain(figures.units)}
        : kind?.type === "transfer"
          ? {}
          : kind?.type === "formation" && isOwn
            ? {others: plain(figures.amount)}
            : fieldsOf({...entry, side: kind?.type === "buy" ? "buy" : side}, isOwn);
  const repeating = {every: every || undefined, until, rise: rise?.match(/\d+([.,]\d+)?/)?.[0].replace(",", ".")};
  return orderSchema.safeParse(present({type: side, ...kind, date, ...sizes, ...repeating, course})).data;
}
