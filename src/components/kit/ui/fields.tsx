import {signal} from "@preact/signals";
import type {ComponentChildren} from "preact";
import {useEffect, useId, useRef, useState} from "preact/hooks";
import {common} from "../../../i18n/common.js";
import {date, number, percent} from "../../../i18n/format.js";
import {language} from "../../../i18n/language.js";
import {typing} from "../../../i18n/typing.js";
import type {Objection} from "../../document/attempt.js";
import {notebook} from "../../document/open.js";
import {scenario} from "../../document/scenario.js";
import {FieldBox} from "./field-box.js";
import {isFormula, type Reading, typedCount, typedDate, typedMoney, typedNumber, typedPoints} from "./typed.js";

export interface FieldProps<Value = string> {
  label: string;
  value: Value;
  /** Takes a value, with its formula if the field is `indirect`, or returns why not. */
  // biome-ignore lint/suspicious/noConfusingVoidType: most handlers have nothing to object
  onChange: (value: Value, formula?: string) => Objection | void;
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
  /** Whether text that cannot be read is passed on as typed. Its cause is shown all the same. */
  keeps?: (text: string) => boolean;
  /** Attaches completion to the input, once the field can read formulas. */
  complete?: ((input: HTMLInputElement) => () => void) | undefined;
}

/** Follows every keystroke that makes sense. What does not stays as typed, with the cause under it. */
export function TypedField({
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
  keeps,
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
  const [noted, setNoted] = useState<Reading>();
  const isNoted = noted?.value === value || Number(noted?.value) === Number(value);
  const note = (isNoted && noted?.note) || hint;
  const type = (text: string) => {
    const reading: Reading = optional && !text.trim() ? {value: ""} : read(text);
    const given = reading.value ?? (keeps?.(text) ? text : undefined);
    const refusal = given === undefined ? undefined : onChange(given) || undefined;
    setNoted(reading);
    setDraft({text, standsFor: refusal ? value : (given ?? value), error: reading.error ?? refusal});
  };
  const retype = useRef(() => {});
  retype.current = () => void (current?.error && !keeps && type(current.text));
  // A change in another field may make this text acceptable, and a change of language needs its cause anew.
  // Each field tries in a task of its own, so that it starts from what the one before has changed.
  useEffect(() => {
    const timer = current?.error ? setTimeout(() => retype.current()) : undefined;
    return () => clearTimeout(timer);
  }, [current?.error && scenario.value, language.value, complete]);
  return (
    <FieldBox {...{id, label, bare, fault}} hint={note}>
      <div class="control">
        <input
          ref={input}
          id={id}
          type="text"
          inputMode={inputMode}
          autocomplete="off"
          {...(complete && ({autocapitalize: "off", spellcheck: false} as const))}
          placeholder={placeholder}
          value={current?.text ?? (value && show(value))}
          aria-invalid={!!fault}
          aria-describedby={fault || note ? `${id}-note` : undefined}
          onInput={(event) => type(event.currentTarget.value)}
          onBlur={() => current?.error || setDraft(undefined)}
        />
        {after}
      </div>
      {below}
    </FieldBox>
  );
}

const same = (text: string) => text;

export const TextField = (props: FieldProps & {placeholder?: string}) => (
  <TypedField {...props} read={(value) => ({value})} show={same} />
);

interface Numeric {
  unit?: string;
  /** Stands in the unit's place. */
  after?: ComponentChildren;
  optional?: boolean;
  placeholder?: string;
  money?: boolean;
  slider?: readonly [min: number, max: number, step: number];
  /** Bounds that the field checks itself. */
  within?: readonly [min: number, max: number];
  whole?: boolean;
}

/** A formula that the field's owner keeps, and the paths in the scenario that it feeds. */
export interface Indirect {
  readonly formula: string | undefined;
  readonly paths: readonly string[];
}

/** With either of these, a field takes a formula too. */
interface Calculable {
  /** The value's dotted path in the scenario. */
  path?: string | undefined;
  indirect?: Indirect;
}

const formulaTools = signal<typeof import("./field-formula.js") | undefined>(undefined);

async function loadFormulaTools(): Promise<void> {
  const tools = await import("./field-formula.js");
  tools.startFormulas();
  formulaTools.value = tools;
}

type Plain = FieldProps & Pick<Typed, "read" | "show">;

/** A field's props with formulas let in. Their code is loaded once the field has one, or one is begun. */
function calculable(
  {path, indirect, inPercent, ...plain}: Plain & Calculable & {inPercent?: boolean},
  check?: (value: string) => Objection,
): Typed {
  if (!path && !indirect) return plain;
  const tools = formulaTools.value;
  if (!tools && (path ? notebook.value.formulas?.[path] : indirect?.formula)) void loadFormulaTools();
  const read = (text: string): Reading => {
    if (!isFormula(text)) return plain.read(text);
    if (!tools) void loadFormulaTools();
    return tools ? (inPercent ? tools.typedPercent : tools.typedFormula)(text) : plain.read(text);
  };
  return {
    ...plain,
    ...(path ? tools?.withFormula(path, plain) : indirect && tools?.withIndirect(indirect, plain, check)),
    read,
    show: (value) =>
      tools && isFormula(value) ? (inPercent ? tools.shownPercent : tools.shownEntry)(value) : plain.show(value),
    complete: tools?.attachCompletion,
  };
}

export function NumberField({unit, after, money, slider, within, whole, ...props}: FieldProps & Numeric & Calculable) {
  const outOfBounds = (value: string | undefined): Objection => {
    const size = Number(value);
    if (!within || (size >= within[0] && size <= within[1] && (!whole || Number.isInteger(size)))) return undefined;
    return (whole ? typing.whole : typing.between)({min: number(within[0]), max: number(within[1])});
  };
  const inPercent = !!unit?.includes("%");
  const typed = inPercent ? typedPoints : unit || whole ? typedCount : typedNumber;
  const read = (text: string): Reading => {
    const reading = money ? typedMoney(text, unit) : typed(text);
    const error = outOfBounds(reading.value);
    return error ? {error} : reading;
  };
  const field = calculable({...props, inPercent, read, show: number}, outOfBounds);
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
  const tools = isFormula(field.value) ? formulaTools.value : undefined;
  const slip = inPercent ? tools?.percentSlipText(field.value, "points") : tools?.slipText(field.value);
  const hint = slip ?? (tools && inPercent && props.value ? `= ${percent(props.value)}` : field.hint);
  // A phone's decimal keypad has no minus sign.
  const inputMode = isFormula(field.value) || (slider?.[0] ?? within?.[0] ?? 0) < 0 ? "text" : "decimal";
  return (
    <TypedField
      {...field}
      hint={hint}
      error={field.error && slip ? `${field.error}. ${slip}` : field.error}
      inputMode={inputMode}
      after={after ?? (unit && <span class="unit">{unit}</span>)}
      below={range}
    />
  );
}

export function WholeField({
  value,
  onChange,
  ...props
}: FieldProps<number> & Numeric & Pick<Calculable, "indirect"> & Required<Pick<Numeric, "within">>) {
  return (
    <NumberField {...props} whole value={String(value)} onChange={(text, formula) => onChange(Number(text), formula)} />
  );
}

/** A touch never comes here: it lands on the native input, which lies over the button. */
function openPicker(input: HTMLInputElement): void {
  if (typeof input.showPicker === "function") input.showPicker();
  else {
    input.focus();
    input.click();
  }
}

export function DateField(props: FieldProps & Calculable & {optional?: boolean; placeholder?: string}) {
  const picker = useRef<HTMLInputElement>(null);
  const [refused, setRefused] = useState<{value: string; error: Objection}>();
  const error = (refused?.value === props.value && refused.error) || props.error;
  const field = calculable({...props, error, read: typedDate, show: date});
  const pick = (picked: string) =>
    picked && setRefused({value: props.value, error: field.onChange(picked) || undefined});
  const calendar = (
    <>
      <button
        type="button"
        class="calendar"
        aria-label={common.pickDate({field: props.label})}
        onClick={() => picker.current && openPicker(picker.current)}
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
  return <TypedField {...field} after={calendar} />;
}
