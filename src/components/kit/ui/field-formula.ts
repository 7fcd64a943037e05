import {figureAt} from "fundcost/notebook";
import {auto} from "../../../i18n/format.js";
import {causeText} from "../../../i18n/problems.js";
import {attempt, type Objection, objection} from "../../document/attempt.js";
import {model, setFormula} from "../../document/model.js";
import {notebook} from "../../document/open.js";
import {toHundredths} from "./entry.js";
import type {FieldProps, Indirect} from "./fields.js";
import {isFormula} from "./typed.js";

// All that a number or date field needs for formulas. It is loaded once a field has one, or one is begun.

export {startFormulas} from "../../document/model.js";
export {attachCompletion} from "./completion.js";
export {shownEntry, shownPercent, typedFormula, typedPercent} from "./entry.js";
export {percentSlipText, slipText} from "./percent-entry.js";

/** A field's props once a formula may stand behind its number. */
export function withFormula(path: string, props: FieldProps): FieldProps {
  const formula = notebook.value.formulas?.[path];
  const onChange = (entry: string) => {
    if (!isFormula(entry)) {
      const refusal = props.onChange(entry);
      if (!refusal && notebook.peek().formulas?.[path]) setFormula(path, undefined);
      return refusal;
    }
    if (figureAt(notebook.peek().scenario, path) === undefined) {
      // A formula needs a number in the scenario to stand behind, and an optional field may have none yet.
      const first = attempt(() => toHundredths(model.peek().evaluate(entry)));
      const refusal = first.value === undefined ? objection(first) : props.onChange(first.value);
      if (refusal && !props.value) return refusal;
    }
    return setFormula(path, entry);
  };
  return showing({formula, paths: [path]}, {...props, onChange});
}

/** The same for a field that is not one value of the scenario. Its `onChange` is given the formula with its value. */
export function withIndirect(indirect: Indirect, props: FieldProps, check?: (value: string) => Objection): FieldProps {
  const onChange = (entry: string) => {
    if (!isFormula(entry)) return props.onChange(entry);
    const result = attempt(() => model.peek().evaluate(entry));
    if (result.value === undefined) return objection(result);
    return check?.(result.value) ?? props.onChange(toHundredths(result.value), entry);
  };
  return showing(indirect, {...props, onChange});
}

function showing({formula, paths}: Indirect, props: FieldProps): FieldProps {
  if (!formula) return props;
  const [fault] = paths.flatMap((path) => model.value.faults[path] ?? []);
  const hint = props.value && `= ${auto(props.value)}`;
  return {...props, value: formula, hint, error: fault ? causeText(fault) : props.error};
}
