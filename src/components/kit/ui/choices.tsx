import {useId, useState} from "preact/hooks";
import type {Objection} from "../../document/attempt.js";
import {FieldBox} from "./field-box.js";
import type {FieldProps} from "./fields.js";

export type Options<Value extends string> = readonly (readonly [value: Value, text: string])[];
type Choice<Value extends string> = FieldProps<NoInfer<Value>> & {options: Options<Value>};

/** Options from a group of messages, whose keys are the values. */
export function optionsOf<Value extends string>(texts: Readonly<Record<Value, () => string>>): Options<Value> {
  return (Object.keys(texts) as Value[]).map((value) => [value, texts[value]()]);
}

export function Select<Value extends string>({label, value, onChange, options, hint, bare, error}: Choice<Value>) {
  const id = useId();
  const [refused, setRefused] = useState<{error: Objection}>();
  const fault = refused?.error ?? error;
  return (
    <FieldBox {...{id, label, bare, fault, hint}}>
      <select
        id={id}
        value={value}
        aria-invalid={!!fault}
        onChange={(event) => setRefused({error: onChange(event.currentTarget.value as Value) || undefined})}
      >
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </FieldBox>
  );
}

/** A few options, all in view. */
export function Segments<Value extends string>({label, value, onChange, options, bare}: Choice<Value>) {
  return (
    <div class="field">
      {!bare && (
        <span class="label" aria-hidden="true">
          {label}
        </span>
      )}
      <fieldset class="segments" aria-label={label}>
        {options.map(([option, text]) => (
          <button key={option} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
            {text}
          </button>
        ))}
      </fieldset>
    </div>
  );
}

export function Check({label, value, onChange, bare}: FieldProps<boolean>) {
  return (
    <label class="check">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.currentTarget.checked)} />
      <span class={bare ? "unseen" : undefined}>{label}</span>
    </label>
  );
}

/** A list with an item put in or taken out, as by a check box. */
export const toggled = <T,>(items: readonly T[], item: T, on: boolean): T[] => [
  ...items.filter((other) => other !== item),
  ...(on ? [item] : []),
];
