import {fail} from "../../basics/problems.js";
import {numberIn} from "../formats/conventions.js";
import {columnName, columnsWhere, type Layout} from "../formats/layout.js";
import {cellText, normalized} from "../formats/sheet.js";

const PER_UNIT = /на (один |1 )?(инвестиционный )?па[йя]|per ?(unit|share)|nav ?ps/;
const NOT_A_PRICE =
  /сча|чист\S* актив|net ?asset|assets|^t?na$|^aum|объем|оборот|vol(ume)?\b|капитализ|capitali|fund size|изм|chang|^chg|%|доходн|yield|dividend|дивиденд|coupon|купон|кол(ичество| во)|число|outstanding|^units$|^shares$|nominal|номинал|единиц|^vnom$|scale$|(num|^v|^)code$|^codmet$|^(№|#|n|no|id|time|время|per)$/;

/** From the surest heading to the least sure. */
const PRICE_HEADINGS = [
  PER_UNIT,
  /^па[йи]( |$)|(стоимость|цена|ст ть) .*па[яй]|расчетная стоимость|^рсп|(unit|share) ?(price|value|nav)/,
  /^adj(usted)? ?close/,
  /^(close|закрытие|цена закрытия)( |$)/,
  /clos(e|ing)|закр|^last|^посл/,
  /^(price|цена|curs|курс|rate)( rub| usd| руб|$)/,
  /^(?!.*(open|high|low|откр|макс|мин|vunit)).*(price|цена|curs|курс|rate|котировк)/,
  /^(val$|value|значение|стоимость|index|индекс)/,
  /^nav( |$)/,
];

export const NOMINAL_HEADING = /^(nominal|номинал|единиц|\w+ nominal$|vnom$|(cur )?scale$|quant$)/;
export const RATE_HEADING = /curs|курс|rate|value|значение/;

function rankOf(heading: string): number {
  if (NOT_A_PRICE.test(heading) && !PER_UNIT.test(heading)) return -1;
  const rank = PRICE_HEADINGS.findIndex((pattern) => pattern.test(heading));
  return rank < 0 ? PRICE_HEADINGS.length : rank;
}

export const isSeriesHeading = (heading: string): boolean => rankOf(heading) < PRICE_HEADINGS.length;

const median = (values: number[]) => values.sort((a, b) => a - b)[values.length >> 1] ?? 0;

/** With no telling heading, a unit price is still plain beside a row count, a change, or net assets far above it. */
function byShape(layout: Layout, candidates: readonly number[], separator: string | undefined): number | undefined {
  const valuesOf = (column: number) =>
    layout.sample.map((row) => Number(numberIn(row[column], "either"))).filter((value) => !Number.isNaN(value));
  const isWhole = (column: number) => layout.sample.every((row) => !/[.,]/.test(cellText(row[column])));
  // "1234,56" without its quotation marks looks like two columns.
  const isFraction = (column: number) =>
    separator === "," &&
    isWhole(column - 1) &&
    layout.sample.every((row) => /^(\d{0,4}|\d{3}\.\d+)$/.test(cellText(row[column])));
  if (candidates.some((column) => candidates.includes(column - 1) && isFraction(column))) return undefined;
  const counts = (column: number, values: number[]) => column === 0 && isWhole(column) && (values[0] ?? 0) <= 1;
  const [small, ...large] = candidates
    .map((column) => ({column, values: valuesOf(column)}))
    .filter(({column, values}) => !counts(column, values) && values.every((value) => value >= 0))
    .map(({column, values}) => ({column, varies: new Set(values).size > 1, size: median(values)}))
    .sort((a, b) => a.size - b.size);
  if (!small || (!small.varies && large.length && small.column > Math.min(...large.map(({column}) => column))))
    return undefined;
  const dwarfs = ({column, size}: {column: number; size: number}) =>
    size >= small.size * 10 && size >= (column > small.column ? 1e4 : 1e6);
  return large.every(dwarfs) ? small.column : undefined;
}

export function findValueColumn(layout: Layout, dateColumn: number, separator: string | undefined): number {
  const numeric = columnsWhere(layout, (cell) => numberIn(cell, "either") !== undefined, 0.1).filter(
    (column) => column !== dateColumn,
  );
  if (!numeric.length) fail("file", "no-values");
  const rank = (column: number) => rankOf(normalized(layout.headings[column]));
  const allowed = numeric.filter((column) => rank(column) >= 0);
  const best = allowed.filter((column) => rank(column) === Math.min(...allowed.map(rank)));
  const unnamed = best.length > 1 && best.every((column) => !layout.headings[column]);
  const [first = 0] = best;
  const agree = best.length > 0 && layout.sample.every((row) => best.every((column) => row[column] === row[first]));
  const found = agree ? first : unnamed ? byShape(layout, best, separator) : undefined;
  return (
    found ?? fail("file", "which-value-column", {known: numeric.map((column) => columnName(layout, column)).join(", ")})
  );
}
