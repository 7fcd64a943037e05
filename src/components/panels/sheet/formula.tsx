import {account} from "../../../i18n/account.js";
import {number} from "../../../i18n/format.js";
import {kindHints, notebook, typedHints} from "../../../i18n/notebook.js";
import {fieldNames} from "../../../i18n/problems.js";
import {Slip} from "../../kit/ui/slip.js";
import {Arithmetic} from "./arithmetic.js";
import {cellText, differenceAt} from "./columns.js";
import {FormulaLine} from "./formula-line.js";
import type {SheetView} from "./grid-columns.js";
import {typeOf} from "./kinds.js";
import {sheet} from "./messages.js";
import {formulaIn} from "./row-formulas.js";
import {editedText, faultOf} from "./rows.js";

const kindHint = (kind: string) =>
  Object.entries(kindHints).find(([name]) => name === kind || name === typeOf(kind))?.[1]();

function Formula({computed, lines, columns, selection}: SheetView) {
  const [line, column] = [lines[selection?.focus.line ?? -1], columns[selection?.focus.column ?? -1]];
  if (!line && column && !column.typed) return <p class="note">{sheet.opensTotal()}</p>;
  if (!line || !column) return <p class="note">{notebook.idle()}</p>;
  if (column.typed) {
    const fault = faultOf(line.row, column.typed);
    const difference = differenceAt(computed, line, column.typed);
    if (difference)
      return <p>{account.cellDiffers({stated: number(difference.stated), computed: number(difference.computed)})}</p>;
    if (formulaIn(line.row, column.typed))
      return (
        <p>
          <code>{editedText(line.row, column.typed)}</code> {fault && <span class="fault">{fault}</span>}
          <Slip formula={formulaIn(line.row, column.typed)} inPercent={column.typed === "rise"} />
        </p>
      );
    return fault ? (
      <p class="fault">{fault}</p>
    ) : (
      <p class="typed-text">
        <span>{cellText(computed, line, column)}</span>{" "}
        <span class="note">
          {(column.typed !== "course" && kindHint(line.row.cells.type)) || typedHints[column.typed]()}
        </span>
      </p>
    );
  }
  return <Arithmetic computed={computed} line={line} column={column} />;
}

/** The selected cell's formula with its real numbers and clause, or what is wrong with it. */
export function FormulaBar(view: SheetView) {
  const column = view.columns[view.selection?.focus.column ?? -1];
  const outcome = column && !column.typed ? view.computed.outcomes[column.outcome] : undefined;
  const line = view.lines[view.selection?.focus.line ?? -1];
  const place = line && column && `${fieldNames.row()} ${line.at + 1} · ${column.heading}`;
  return (
    <FormulaLine place={place} fund={outcome?.column.fund}>
      <Formula {...view} />
    </FormulaLine>
  );
}
