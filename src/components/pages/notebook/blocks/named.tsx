import {common} from "../../../../i18n/common.js";
import {causeText} from "../../../../i18n/problems.js";
import {model, setName} from "../../../document/model.js";
import {notebook} from "../../../document/open.js";
import {FormulaInput} from "../../../kit/ui/formula-input.js";
import {blocks as words} from "../messages/blocks.js";
import type {BlockProps} from "./state.js";
import {computeNow, isDecimal, percentIn} from "./values.js";
import {capitalized, nameWords, withUnit} from "./wording.js";

export default function Named({block: {name, unit, slider}, isFixed}: BlockProps<"name">) {
  const text = notebook.value.names?.[name] ?? "";
  const problem = model.value.faults[`names.${name}`];
  const fault = problem && causeText(problem);
  const value = model.value.values[name];
  // A value whose unit is the percent counts in percents, so the sign typed after it adds nothing.
  const inUnit = (typed: string) => (unit?.trim().startsWith("%") ? (percentIn(typed) ?? typed) : typed);
  const shown = value === undefined ? "—" : withUnit(value, unit);
  const [min, max] = slider ? [slider.min, slider.max].map((end) => computeNow(end).value) : [];
  const isOutside = value && min && max && (Number(value) < Number(min) || Number(value) > Number(max));
  return (
    <div class="named">
      <p class={isFixed ? undefined : "print-only"}>
        {capitalized(nameWords(name))}: <strong>{shown}</strong> <span class="fault">{fault}</span>
      </p>
      {!isFixed && (
        <div class="with-unit screen-only">
          <FormulaInput label={name} value={text} error={fault} onChange={(next) => setName(name, inUnit(next))} />
          <output aria-live="off">{text.startsWith("=") ? shown : unit}</output>
        </div>
      )}
      {slider && isDecimal(text) && (
        <input
          type="range"
          aria-label={common.slider({field: name})}
          min={min}
          max={max}
          step={computeNow(slider.step).value}
          value={text}
          onInput={(event) => setName(name, event.currentTarget.value)}
        />
      )}
      {isOutside && (
        <p class="notice screen-only" role="status">
          {words.outside({from: withUnit(min, unit), to: withUnit(max, unit)})}
        </p>
      )}
    </div>
  );
}
