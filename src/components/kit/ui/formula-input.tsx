import {attachCompletion} from "./completion.js";
import {readsAsStored, shownEntry, typedEntry} from "./entry.js";
import {type FieldProps, TypedField} from "./fields.js";

const keeps = (text: string) => !readsAsStored(text);

/** Takes a number, a date or a formula in the reader's language. Text that does not parse is passed on as typed. */
export const FormulaInput = (props: FieldProps) => (
  <TypedField {...props} optional read={typedEntry} show={shownEntry} complete={attachCompletion} keeps={keeps} />
);
