import type {Problem} from "fundcost";
import type {OrderCells} from "fundcost/files";
import {attempt} from "../../document/attempt.js";
import {model} from "../../document/model.js";
import {toHundredths} from "../../kit/ui/entry.js";
import {isFormula} from "../../kit/ui/typed.js";
import {withValue} from "./cells.js";
import {fieldOf} from "./kinds.js";
import {ALL_FIELDS, isMoney, type TypedField, takesFormula, textIn} from "./typed-fields.js";

export type ByColumn<T> = Partial<Record<TypedField, T | undefined>>;

/** Cells that hold values, the stored formulas that gave them, and why a formula gives none. */
export interface Calculated {
  readonly cells: OrderCells;
  readonly formulas?: ByColumn<string> | undefined;
  readonly faults?: ByColumn<Problem> | undefined;
}

/** Where a column's number is in the scenario. */
export const pathOf = (order: number, cells: OrderCells, field: TypedField): string =>
  `orders.${order}.${fieldOf(cells, field)}`;

/** What the document holds for an order's cells, out of something that it keeps by path. */
export function byColumn<T>(byPath: Readonly<Record<string, T>>, order: number, cells: OrderCells) {
  const found = ALL_FIELDS.flatMap((field) => {
    const one = byPath[pathOf(order, cells, field)];
    return one ? [[field, one] as const] : [];
  });
  return found.length ? (Object.fromEntries(found) as ByColumn<T>) : undefined;
}

/** The formula that a cell is edited as. One that gives only a part of the cell, a share, is not. */
export const formulaIn = ({cells, formulas}: Calculated, field: TypedField): string | undefined =>
  takesFormula(field) && !textIn(cells, field).endsWith("%") ? formulas?.[field] : undefined;

/** The cells with their formulas in place of their values, as an unfinished row is kept. */
export const asEntered = (row: Calculated): OrderCells =>
  ALL_FIELDS.reduce((cells, field) => {
    const formula = formulaIn(row, field);
    return formula ? withValue(cells, field, formula, false) : cells;
  }, row.cells);

export const waitingFormulas = (cells: OrderCells): TypedField[] =>
  cells.unread.filter((field) => takesFormula(field) && isFormula(textIn(cells, field)));

/** A row that is not in the scenario yet has no place from which the model could look up. */
function withAbove(formula: string, above: string): string {
  const isDay = /^\d{4}-\d\d-\d\d$/.test(above);
  if (!isDay && !/^-?[\d.]+$/.test(above)) return formula;
  const literal = isDay ? `DATE(${above.split("-").map(Number).join(",")})` : `(${above})`;
  return formula.replace(/"[^"]*"|\bABOVE\(\s*\)/gi, (found) => (found.startsWith('"') ? found : literal));
}

/** Gives newly entered formulas their first values. Once the row is an order, the document recomputes them. */
export function calculated(row: Calculated, above: OrderCells | undefined): Calculated {
  let {cells} = row;
  const [formulas, faults] = [{...row.formulas}, {} as ByColumn<Problem>];
  for (const field of waitingFormulas(cells)) {
    const formula = textIn(cells, field);
    const {value, problems} = attempt(() => {
      const result = model.value.evaluate(withAbove(formula, above ? textIn(above, field) : ""));
      return isMoney(field) ? toHundredths(result) : result;
    });
    formulas[field] = formula;
    faults[field] = problems?.[0];
    if (value !== undefined) cells = withValue(cells, field, value, true);
  }
  return {cells, formulas, faults};
}
