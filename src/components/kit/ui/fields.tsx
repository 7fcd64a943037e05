import type {ComponentChildren} from "preact";
import {useEffect, useId, useRef, useState} from "preact/hooks";
import {common} from "../../../i18n/common.js";
import {date, number} from "../../../i18n/format.js";
import {language} from "../../../i18n/language.js";
import {causeText, typing} from "../../../i18n/problems.js";
import {attempt, type Objection, objection} from "../../document/attempt.js";
import {model, setFormula} from "../../document/model.js";
import {notebook} from "../../document/open.js";
import {scenario} from "../../document/scenario.js";
import {attachCompletion} from "./completion.js";
import {
  isFormula,
  type Reading,
  shownEntry,
  toHundredths,
  typedDate,
  typedFormula,
  typedMoney,
  typedNumber,
} from "./typed.js";

export interface FieldProps<Value = string> {
  label: string;
  value: Value;
  /** Takes a value, or returns why not. */
  // biome-ignore lint/suspicious/noConfusingVoidType: most handlers have nothing to object
  onChange: (value: Value) => Objection | void;
  hint?: ComponentChildren;
  /** In a table, where the heading is the visible label. */
  bare?: boolean;
  /** A fault found elsewhere that belongs at this field. */
  error?: Objection;
}

interface Typed extends FieldProps {
  read: (text: string) => Reading;
  show: (value: string) => string;
  /** An empty field is a value: the empty string. */
  optional?: boolean;
  placeholder?: string;
  inputMode?: "decimal" | "text";
  after?: ComponentChildren;
  below?: ComponentChildren;
  takesFormulas?: boolean;
}

/** Follows every keystroke that makes sense. What does not stays as typed, with the cause under it. */
function TypedField({
  label,
  value,
  onChange,
  read,
  show,
  optional,
  placeholder,
  inputMode,
  hint,
  bare,
  after,
  below,
  error,
  takesFormulas,
}: Typed) {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => (takesFormulas && input.current ? attachCompletion(input.current) : undefined), [takesFormulas]);
  const [draft, setDraft] = useState<{text: string; standsFor: string; error: Objection}>();
  const current =
    draft?.standsFor === value || (draft && value && Number(draft.standsFor || "x") === Number(value))
      ? draft
      : undefined;
  const fault = current?.error ?? error;
  const type = (text: string) => {
    const reading: Reading = optional && !text.trim() ? {value: ""} : read(text);
    const cause = reading.error ?? (onChange(reading.value) || undefined);
    setDraft({text, standsFor: cause ? value : (reading.value ?? value), error: cause});
  };
  // A change in another field may make this text acceptable, and a change of language needs its cause anew.
  useEffect(() => void (current?.error && type(current.text)), [current?.error && scenario.value, language.value]);
  return (
    <div class="field">
      <label for={id} class={bare ? "unseen" : undefined}>
        {label}
      </label>
      <div class="control">
        <input
          ref={input}
          id={id}
          type="text"
          inputMode={inputMode}
          autocomplete="off"
          placeholder={placeholder}
          value={current?.text ?? (value && show(value))}
          aria-invalid={!!fault}
          aria-describedby={fault || hint ? `${id}-note` : undefined}
          onInput={(event) => type(event.currentTarget.value)}
          onBlur={() => current?.error || setDraft(undefined)}
        />
        {after}
      </div>
      {below}
      {(fault || hint) && (
        <p id={`${id}-note`} class={fault ? "hint fault" : "hint"} role={fault ? "alert" : undefined}>
          {fault ?? hint}
        </p>
      )}
    </div>
  );
}

const same = (text: string) => text;

export const TextField = (props: FieldProps & {placeholder?: string}) => (
  <TypedField {...props} read={(value) => ({value})} show={same} />
);

interface Numeric {
  unit?: string;
  optional?: boolean;
  placeholder?: string;
  money?: boolean;
  slider?: readonly [min: number, max: number, step: number];
  /** Bounds that the field checks itself. */
  within?: readonly [min: number, max: number];
  whole?: boolean;
  /** The number's dotted path in the scenario. With it, the field takes a formula too. */
  path?: string;
}

/** A field's props once a formula may stand behind its number. */
function withFormula(path: string, props: FieldProps): FieldProps {
  const formula = notebook.value.formulas[path];
  const onChange = (entry: string) => {
    if (!isFormula(entry)) {
      const refusal = props.onChange(entry);
      if (!refusal && notebook.peek().formulas[path]) setFormula(path, undefined);
      return refusal;
    }
    if (!formula) {
      // A formula needs a number in the scenario to stand behind, and an optional field may have none yet.
      const first = attempt(() => toHundredths(model.peek().evaluate(entry)));
      const refusal = first.value === undefined ? objection(first) : props.onChange(first.value);
      if (refusal && !props.value) return refusal;
    }
    setFormula(path, entry);
    return undefined;
  };
  if (!formula) return {...props, onChange};
  const fault = model.value.faults[path];
  const hint = props.value && `= ${number(props.value)}`;
  return {...props, onChange, value: formula, hint, error: fault ? causeText(fault) : props.error};
}

export function NumberField({unit, money, slider, within, whole, path, ...props}: FieldProps & Numeric) {
  const field = path ? withFormula(path, props) : props;
  const read = (text: string): Reading => {
    if (path && isFormula(text)) return typedFormula(text);
    const reading = money ? typedMoney(text, unit) : typedNumber(text);
    const size = Number(reading.value);
    if (!within || (size >= within[0] && size <= within[1] && (!whole || Number.isInteger(size)))) return reading;
    return {error: (whole ? typing.whole : typing.between)({min: number(within[0]), max: number(within[1])})};
  };
  const range = slider && (
    <input
      type="range"
      aria-label={common.slider({field: props.label})}
      min={slider[0]}
      max={slider[1]}
      step={slider[2]}
      value={props.value}
      onInput={(event) => props.onChange(event.currentTarget.value)}
    />
  );
  // A phone's decimal keypad has no minus sign.
  const inputMode = isFormula(field.value) || (slider?.[0] ?? within?.[0] ?? 0) < 0 ? "text" : "decimal";
  return (
    <TypedField
      {...props}
      {...field}
      takesFormulas={!!path}
      read={read}
      show={(value) => (isFormula(value) ? shownEntry(value) : number(value))}
      inputMode={inputMode}
      after={unit && <span class="unit">{unit}</span>}
      below={range}
    />
  );
}

export function WholeField({
  value,
  onChange,
  ...props
}: FieldProps<number> & Numeric & Required<Pick<Numeric, "within">>) {
  return <NumberField {...props} whole value={String(value)} onChange={(text) => onChange(Number(text))} />;
}

export function DateField(props: FieldProps & {optional?: boolean; placeholder?: string}) {
  const picker = useRef<HTMLInputElement>(null);
  const [refused, setRefused] = useState<{value: string; error: Objection}>();
  const pick = (picked: string) =>
    picked && setRefused({value: props.value, error: props.onChange(picked) || undefined});
  const calendar = (
    <>
      <button
        type="button"
        class="calendar"
        aria-label={common.pickDate({field: props.label})}
        onClick={() => picker.current?.showPicker()}
      />
      <input
        ref={picker}
        class="picker"
        type="date"
        tabIndex={-1}
        aria-hidden="true"
        min="1990-01-01"
        max="2100-12-31"
        value={props.value}
        onChange={(event) => pick(event.currentTarget.value)}
      />
    </>
  );
  return (
    <TypedField
      {...props}
      error={(refused?.value === props.value && refused.error) || props.error}
      read={typedDate}
      show={date}
      after={calendar}
    />
  );
}
