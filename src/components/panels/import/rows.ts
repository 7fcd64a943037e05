import {InputError} from "fundcost";
import {attempt} from "../../document/attempt.js";

/** Validates what was read from a file, and reports each problem in `list` at the file's own row. */
export function validatedRows<T>(list: string, rows: readonly {row: number}[], parse: () => T): T {
  const {value, problems} = attempt(parse);
  if (!problems) return value;
  const atRow = (field: string) =>
    field.startsWith(`${list}[`)
      ? field.slice(list.length).replace(/^\[(\d+)\]/, (_, i) => `row ${rows[i]?.row}`)
      : field;
  throw new InputError(problems.map((problem) => ({...problem, field: atRow(problem.field)})));
}
