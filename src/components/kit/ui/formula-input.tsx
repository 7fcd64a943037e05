import {attachCompletion} from "./completion.js";
import {readsAsStored} from "./entry.js";
import {type FieldProps, TypedField} from "./fields.js";
import {percentSlipText, type Scale, shownIn, slipText, typedIn} from "./percent-entry.js";

const keeps = (text: string) => !readsAsStored(text);

/**
 * Takes a number, a percent, a date or a formula in the reader's language. Text that does not parse is passed on as
 * typed. With a `scale`, it expects a percent.
 */
export const FormulaInput = ({scale, hint, ...props}: FieldProps & {scale?: Scale | undefined}) => (
  <TypedField
    {...props}
    optional
    hint={slipText(props.value) ?? (scale === "fraction" ? percentSlipText(props.value, scale) : undefined) ?? hint}
    read={(text) => typedIn(scale, text)}
    show={(stored) => shownIn(scale, stored)}
    complete={attachCompletion}
    keeps={keeps}
  />
);
