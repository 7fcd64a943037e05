import {afterOrder, type Figure} from "fundcost";
import type {OutputCell} from "fundcost/files";
import {auto, currencySign, number} from "../../../i18n/format.js";
import {notebook, typedColumns} from "../../../i18n/notebook.js";
import {reasons} from "../../../i18n/outcomes.js";
import {figures} from "../../../i18n/steps.js";
import {shownText} from "./cells.js";
import {afterOf, type Computed, dealsOf, type Line} from "./lines.js";
import {editedText} from "./rows.js";
import {totalOf} from "./totals.js";
import {ALL_FIELDS, isStated, STATED, type TypedField, textIn} from "./typed-fields.js";

/** What a fund's one column can show beside the others. `charges` are in the plan's currency, whatever the fund's. */
export const MEASURES = ["units", "charges", "cash", "value", "cost"] as const;
export type Measure = (typeof MEASURES)[number];
type OwnField = Exclude<Figure, "paidDate"> | "balance";
export type ComputedField = OwnField | Measure;

interface Headed {
  readonly id: string;
  readonly heading: string;
  readonly width: number;
}
export interface ComputedColumn extends Headed {
  readonly typed?: undefined;
  readonly figure: ComputedField;
  readonly outcome: number;
  /** The first of a fund's columns, which says why an order was refused. */
  readonly leads: boolean;
}
export type SheetColumn = (Headed & {readonly typed: TypedField}) | ComputedColumn;

const FULL: readonly OwnField[] = ["priceDate", "entryDate", "price", "units", "charge", "tax", "cash", "balance"];
const FUND_WIDTH = 90;
const BOLD_DIGIT = 9;
const SAMPLE_LINES = 60;

// Spaces and marks are about half as wide as digits, and Russian letters a little wider.
const widthOf = (text: string) =>
  Math.min(24, text.length - (text.match(/[\s.,]/g)?.length ?? 0) / 2 + (text.match(/[а-яё]/gi)?.length ?? 0) / 8);

/** Wide enough for the heading's longest word and for the cells at both ends of the sheet. */
function fitted(computed: Computed, lines: readonly Line[], column: SheetColumn): SheetColumn {
  const sample = [...lines.slice(0, SAMPLE_LINES), ...lines.slice(SAMPLE_LINES).slice(-SAMPLE_LINES)];
  const texts = sample.map((line) =>
    column.typed ? cellText(computed, line, column) : auto(rawValue(computed, line, column) ?? ""),
  );
  // A heading has two lines, and its letters are narrower than digits.
  const words = column.heading.replaceAll("-", "- ").split(" ");
  const widerLine = (cut: number) =>
    Math.max(widthOf(words.slice(0, cut).join(" ")), widthOf(words.slice(cut).join(" ")));
  const longest = Math.max(...texts.map(widthOf), Math.min(...words.map((_, cut) => widerLine(cut))) * 0.95);
  return {...column, width: Math.max(column.width, Math.ceil(longest * 8.1) + 12)};
}

/** An account shows the statement's columns, and those for repeating only if a row fills them. */
function fieldsInUse({rows, account}: Computed, asksCourse: boolean): TypedField[] {
  const isFilled = (field: TypedField) => rows.some(({cells}) => cells[field]);
  const mayNeedCourse = asksCourse || rows.some(({cells}) => cells.type.endsWith("-in-securities"));
  const isSpare = (field: TypedField) =>
    (field === "course" && !mayNeedCourse) ||
    field === "statedCharge" ||
    (field === "rise" && !isFilled("every")) ||
    (account === undefined ? isStated(field) : field === "every" || field === "until");
  const needsEnd = rows.some(
    ({cells}) => cells.every || (cells.type && !["buy", "sell", "payout", "opening"].includes(cells.type)),
  );
  return ALL_FIELDS.filter((field) => !isSpare(field) || isFilled(field) || (field === "until" && needsEnd));
}

export const measureColumns = ({outcomes}: Computed, figure: Measure): ComputedColumn[] =>
  outcomes.map((one, outcome) => ({
    id: `${figure}-${outcome}`,
    figure,
    outcome,
    leads: true,
    heading: `${one.column.symbol}\u00a0${one.column.name}`,
    width: Math.max(FUND_WIDTH, Math.ceil(widthOf(totalOf("moneyBack", one)?.text ?? "") * BOLD_DIGIT) + 12),
  }));

/** The typed columns, and then a measure for each fund or, without one, all of one fund's figures. */
export function sheetColumns(
  sheet: Computed,
  lines: readonly Line[],
  measure: Measure | undefined,
  asksCourse = false,
): SheetColumn[] {
  const typed = fieldsInUse(sheet, asksCourse).map((field) => ({
    id: field,
    typed: field,
    heading: typedColumns[field](),
    width: field === "rise" ? 56 : 64,
  }));
  const computed = sheet.outcomes.flatMap(({result, currency}, outcome) =>
    FULL.map((figure, i) => {
      const unit =
        figure === "price" || figure === "charge"
          ? result.currency
          : figure === "tax" || figure === "cash"
            ? currency
            : undefined;
      const heading =
        (figure === "balance" ? notebook.balance() : figures[figure]()) + (unit ? `,\u00a0${currencySign(unit)}` : "");
      return {id: `${figure}-${outcome}`, figure, outcome, leads: i === 0, heading, width: 56};
    }),
  );
  return [...typed, ...(measure ? measureColumns(sheet, measure) : computed)].map((column) =>
    fitted(sheet, lines, column),
  );
}

/** A computed cell as the library gives it: a date, a decimal, or nothing. */
export function rawValue(
  computed: Computed,
  line: Line,
  {figure, outcome}: {figure: ComputedField; outcome: number},
): string | undefined {
  if (figure === "charges") return afterOrder(afterOf(computed, line, outcome))?.charge;
  if (figure === "value" || figure === "cost") return afterOf(computed, line, outcome).findLast(Boolean)?.[figure];
  const deals = dealsOf(computed, line, outcome);
  if (figure === "balance") return deals.findLast((deal) => deal.status !== "refused")?.balance;
  const last = deals.findLast((deal) => deal.status === "done");
  if (deals.length < 2 || !last?.[figure]) return last?.[figure];
  return figure === "price" || figure === "priceDate" || figure === "entryDate"
    ? undefined
    : computed.totals[outcome]?.get(line.at)?.[figure];
}

/** How a stated cell differs from what the rules give, if it does. */
export function differenceAt(computed: Computed, line: Line, field: TypedField) {
  const outcome = computed.outcomes.findIndex(({column}) => column.index === computed.account);
  const [deal] = dealsOf(computed, line, outcome);
  return isStated(field) && deal?.status === "done"
    ? deal.differences?.find((one) => one.field === STATED[field])
    : undefined;
}

export const refusedIn = (computed: Computed, line: Line, outcome: number) =>
  dealsOf(computed, line, outcome).filter((deal) => deal.status === "refused");

export function cellText(computed: Computed, line: Line, column: SheetColumn): string {
  if (column.typed)
    return line.row.faults?.[column.typed]
      ? editedText(line.row, column.typed)
      : shownText(line.row.cells, column.typed);
  const value = rawValue(computed, line, column);
  if (value !== undefined || !column.leads) return auto(value ?? "");
  const [all, refused] = [dealsOf(computed, line, column.outcome).length, refusedIn(computed, line, column.outcome)];
  if (refused[0] && refused.length === all) return reasons[refused[0].reason]();
  return refused.length
    ? notebook.someRefused({refused: number(refused.length), all: number(all)})
    : all > 1
      ? notebook.deals({count: number(all)})
      : "";
}

/** A cell for the clipboard, which a spreadsheet takes as a real number or date. */
export function cellOutput(computed: Computed, line: Line, column: SheetColumn): OutputCell {
  const {cells} = line.row;
  const value = column.typed
    ? cells.unread.includes(column.typed)
      ? ""
      : textIn(cells, column.typed)
    : (rawValue(computed, line, column) ?? "");
  if (/^\d{4}-\d\d-\d\d$/.test(value)) return {date: value};
  return column.typed !== "rise" && /^-?[\d.]+$/.test(value) ? {number: value} : cellText(computed, line, column);
}
