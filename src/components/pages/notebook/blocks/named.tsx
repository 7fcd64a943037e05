import {pointsOf} from "fundcost/notebook";
import {useState} from "preact/hooks";
import {common} from "../../../../i18n/common.js";
import {number, percent} from "../../../../i18n/format.js";
import {percentNotes} from "../../../../i18n/percents.js";
import {causeText} from "../../../../i18n/problems.js";
import {model, setName} from "../../../document/model.js";
import {notebook} from "../../../document/open.js";
import {percentIn} from "../../../kit/ui/entry.js";
import {FormulaInput} from "../../../kit/ui/formula-input.js";
import type {Scale} from "../../../kit/ui/percent-entry.js";
import {blocks as words} from "../messages/blocks.js";
import {Bounds} from "./bounds.js";
import {countOf, scaleOf, scaleToType} from "./scale.js";
import type {BlockProps} from "./state.js";
import {computeNow, isDecimal} from "./values.js";
import {capitalized, nameWords, unitOf, withUnit} from "./wording.js";

export default function Named({block: {name, unit, slider}, isFixed}: BlockProps<"name">) {
  const text = notebook.value.names?.[name] ?? "";
  const problem = model.value.faults[`names.${name}`];
  const fault = problem && causeText(problem);
  const value = model.value.values[name];
  // What was a percent when typing began stays one while the field is half typed or empty.
  const [begun, setBegun] = useState<{scale: Scale | undefined}>();
  const {count, entryOf} = countOf(text);
  const scale = begun ? begun.scale : scaleToType(name);
  const isPercent = scaleOf(name) === "fraction";
  // The rest of a unit such as "% a year".
  const suffix = isPercent ? unit?.replace(/^\s*%\s*/, "") : unit;
  const inUnit = (one: string) => withUnit(one, unitOf(notebook.value, name));
  const shown = value === undefined ? "—" : isPercent && suffix ? `${inUnit(value)} ${suffix}` : inUnit(value);
  const onScale = (one: string | undefined) => (one && isDecimal(one) && percentIn(text) ? pointsOf(one) : one);
  const inPoints =
    scale === "points" &&
    value &&
    isDecimal(value) &&
    percentNotes.inPoints({name, value: number(value), meant: percent(value)});
  const [min, max] = slider ? [slider.min, slider.max].map((end) => computeNow(end).value) : [];
  const isOutside = value && min && max && (Number(value) < Number(min) || Number(value) > Number(max));
  return (
    <div class="named">
      <p class={isFixed ? undefined : "print-only"}>
        {capitalized(nameWords(name))}: <strong>{shown}</strong> <span class="fault">{fault}</span>
      </p>
      {!isFixed && (
        <div class="with-unit screen-only" onFocusIn={() => setBegun({scale})} onFocusOut={() => setBegun(undefined)}>
          <FormulaInput
            label={name}
            value={text}
            error={fault}
            hint={inPoints}
            scale={scale}
            onChange={(next) => setName(name, next)}
          />
          <output aria-live="off">{text.startsWith("=") && (!count || begun) ? shown : suffix}</output>
        </div>
      )}
      {slider && count && (
        <input
          type="range"
          aria-label={common.slider({field: name})}
          min={onScale(min)}
          max={onScale(max)}
          step={onScale(computeNow(slider.step).value)}
          value={count}
          aria-valuetext={isPercent ? shown : undefined}
          onInput={(event) => setName(name, entryOf(event.currentTarget.value))}
        />
      )}
      {slider && <Bounds name={name} from={slider.min} to={slider.max} />}
      {isOutside && (
        <p class="notice screen-only" role="status">
          {words.outside({from: inUnit(min), to: inUnit(max)})}
        </p>
      )}
    </div>
  );
}
