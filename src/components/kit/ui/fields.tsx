import {signal} from "@preact/signals";
import type {ComponentChildren} from "preact";
import {useEffect, useId, useRef, useState} from "preact/hooks";
import {common} from "../../../i18n/common.js";
import {date, number} from "../../../i18n/format.js";
import {language} from "../../../i18n/language.js";
import {typing} from "../../../i18n/problems.js";
import type {Objection} from "../../document/attempt.js";
import {notebook} from "../../document/open.js";
import {scenario} from "../../document/scenario.js";
import {isFormula, type Reading, typedDate, typedMoney, typedNumber} from "./typed.js";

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
  /** Attaches completion to the input, once the field can read formulas. */
  complete?: ((input: HTMLInputElement) => () => void) | undefined;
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
  complete,
}: Typed) {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => (input.current ? complete?.(input.current) : undefined), [complete]);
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
  useEffect(
    () => void (current?.error && type(current.text)),
    [current?.error && scenario.value, language.value, complete],
  );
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

const formulaTools = signal<typeof import("./field-formula.js") | undefined>(undefined);

async function loadFormulaTools(): Promise<void> {
  formulaTools.value = await import("./field-formula.js");
}

export function NumberField({unit, money, slider, within, whole, path, ...props}: FieldProps & Numeric) {
  const tools = path ? formulaTools.value : undefined;
  if (path && !tools && notebook.value.formulas?.[path]) void loadFormulaTools();
  const field = path && tools ? tools.withFormula(path, props) : props;
  const read = (text: string): Reading => {
    if (path && isFormula(text)) {
      if (tools) return tools.typedFormula(text);
      void loadFormulaTools();
    }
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
      complete={tools?.attachCompletion}
      read={read}
      show={(value) => (tools && isFormula(value) ? tools.shownEntry(value) : number(value))}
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
