import {number} from "../../../i18n/format.js";
import {causeText} from "../../../i18n/problems.js";
import {attempt, objection} from "../../document/attempt.js";
import {model, setFormula} from "../../document/model.js";
import {notebook} from "../../document/open.js";
import {toHundredths} from "./entry.js";
import type {FieldProps} from "./fields.js";
import {isFormula} from "./typed.js";

// All that a number field needs for formulas. It is loaded once a field has one, or one is begun.

export {attachCompletion} from "./completion.js";
export {shownEntry, typedFormula} from "./entry.js";

/** A field's props once a formula may stand behind its number. */
export function withFormula(path: string, props: FieldProps): FieldProps {
  const formula = notebook.value.formulas?.[path];
  const onChange = (entry: string) => {
    if (!isFormula(entry)) {
      const refusal = props.onChange(entry);
      if (!refusal && notebook.peek().formulas?.[path]) setFormula(path, undefined);
      return refusal;
    }
    if (!formula) {
      // A formula needs a number in the scenario to stand behind, and an optional field may have none yet.
      const first = attempt(() => toHundredths(model.peek().evaluate(entry)));
      const refusal = first.value === undefined ? objection(first) : props.onChange(first.value);
      if (refusal && !props.value) return refusal;
    }
    return setFormula(path, entry);
  };
  if (!formula) return {...props, onChange};
  const fault = model.value.faults[path];
  const hint = props.value && `= ${number(props.value)}`;
  return {...props, onChange, value: formula, hint, error: fault ? causeText(fault) : props.error};
}
