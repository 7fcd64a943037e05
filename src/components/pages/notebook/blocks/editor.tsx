import {type Block, NOTEBOOK_LIMITS, readFormula, showFormula} from "fundcost/notebook";
import {useId, useLayoutEffect, useRef, useState} from "preact/hooks";
import {language} from "../../../../i18n/language.js";
import {attempt, type Objection} from "../../../document/attempt.js";
import {rename} from "../../../document/model.js";
import {notebook} from "../../../document/open.js";
import {Check, optionsOf, Select} from "../../../kit/ui/choices.js";
import {type FieldProps, TextField, WholeField} from "../../../kit/ui/fields.js";
import {FormulaInput} from "../../../kit/ui/formula-input.js";
import {slipText} from "../../../kit/ui/percent-entry.js";
import {blockNames, resultViews, blocks as words} from "../messages/blocks.js";
import {mapFormulas} from "./markdown.js";
import {countOf, scaleOf} from "./scale.js";
import {type BlockOf, editBlock} from "./state.js";
import {computeNow, formulaText, liveText} from "./values.js";
import {acceptedText} from "./verdict.js";

type Axis = BlockOf<"what-if">["rows"];
type Range = Pick<Axis, "name" | "from" | "to">;

/** What an answer's formula comes to, so that its author sees the key. */
function keyOf(answer: string): string | undefined {
  const {value} = computeNow(answer);
  return answer.startsWith("=") && value ? `= ${liveText(answer, value)}` : undefined;
}

/** Markdown, whose formulas are typed and shown in the reader's language. */
function TextArea({label, value, onChange, hint}: FieldProps) {
  const id = useId();
  const [draft, setDraft] = useState<{text: string; standsFor: string; error: Objection}>();
  const current = draft?.standsFor === value ? draft : undefined;
  let slip: string | undefined;
  mapFormulas(value, (stored) => {
    slip ??= slipText(stored);
    return stored;
  });
  const type = (text: string) => {
    const stored = mapFormulas(text, (typed) => attempt(() => readFormula(typed, language.value)).value ?? typed);
    const error = onChange(stored) || undefined;
    setDraft({text, standsFor: error ? value : stored, error});
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <textarea
        id={id}
        rows={hint ? 4 : 2}
        aria-invalid={!!current?.error}
        value={current?.text ?? mapFormulas(value, (stored) => showFormula(stored, language.value))}
        onInput={(event) => type(event.currentTarget.value)}
      />
      <p class={current?.error ? "hint fault" : "hint"} role={current?.error ? "alert" : undefined}>
        {current?.error ?? slip ?? hint}
      </p>
    </div>
  );
}

/** A name changes once it is typed in full, so that no half-typed one takes over another's uses. */
function NameField({name}: {name: string}) {
  const id = useId();
  const [draft, setDraft] = useState<{text: string; error?: Objection}>();
  const commit = () => {
    const text = draft?.text.trim().replace(/\s+/g, "_") ?? name;
    const error = text === name ? undefined : rename(name, text);
    setDraft(error ? {text, error} : undefined);
  };
  return (
    <div class="field">
      <label for={id}>{words.name()}</label>
      <div class="control">
        <input
          id={id}
          type="text"
          autocomplete="off"
          value={draft?.text ?? name}
          aria-invalid={!!draft?.error}
          onInput={(event) => setDraft({text: event.currentTarget.value})}
          onBlur={commit}
          onKeyDown={({key}) => key === "Enter" && commit()}
        />
      </div>
      {draft?.error && (
        <p class="hint fault" role="alert">
          {draft.error}
        </p>
      )}
    </div>
  );
}

function NameSettings({block}: {block: BlockOf<"name">}) {
  const {slider} = block;
  const {count, entryOf} = countOf(notebook.value.names?.[block.name] ?? "");
  const size = Math.ceil(Math.abs(Number(count))) || 50;
  const step = String(10 ** (String(size).length - 2));
  // A sum of zero is no order, so the scale starts a step above it.
  const usual = {min: entryOf(Number(count) > 0 ? step : 0), max: entryOf(2 * size), step: entryOf(step)};
  const labels = {min: words.from(), max: words.to(), step: words.step()};
  return (
    <div class="fields">
      <NameField name={block.name} />
      <TextField
        label={words.unit()}
        value={block.unit ?? ""}
        onChange={(unit) => editBlock(block, {unit: unit || undefined})}
      />
      <div class="checks">
        <Check
          label={words.slider()}
          value={!!slider}
          onChange={(on) => editBlock(block, {slider: on ? usual : undefined})}
        />
      </div>
      {slider &&
        (["min", "max", "step"] as const).map((key) => (
          <FormulaInput
            key={key}
            label={labels[key]}
            value={slider[key]}
            scale={scaleOf(block.name)}
            onChange={(value) => editBlock(block, {slider: {...slider, [key]: value}})}
          />
        ))}
    </div>
  );
}

const nameOptions = (but?: string) =>
  Object.keys(notebook.value.names ?? {})
    .filter((name) => name !== but)
    .map((name) => [name, name] as const);

function Ends({range, onChange}: {range: Range; onChange: (parts: Partial<Range>) => Objection}) {
  return (
    <>
      <FormulaInput
        label={words.from()}
        value={range.from}
        scale={scaleOf(range.name)}
        onChange={(from) => onChange({from})}
      />
      <FormulaInput label={words.to()} value={range.to} scale={scaleOf(range.name)} onChange={(to) => onChange({to})} />
    </>
  );
}

function AxisFields({axis, onChange}: {axis: Axis; onChange: (axis: Axis) => Objection}) {
  return (
    <>
      <Ends range={axis} onChange={(parts) => onChange({...axis, ...parts})} />
      <WholeField
        label={words.steps()}
        within={[2, NOTEBOOK_LIMITS.steps]}
        value={axis.steps}
        onChange={(steps) => onChange({...axis, steps})}
      />
    </>
  );
}

function WhatIfSettings({block}: {block: BlockOf<"what-if">}) {
  const {rows, columns} = block;
  return (
    <>
      <FormulaInput label={words.formula()} value={block.formula} onChange={(formula) => editBlock(block, {formula})} />
      <div class="fields">
        <Select
          label={words.vary()}
          options={nameOptions(columns?.name)}
          value={rows.name}
          onChange={(name) => editBlock(block, {rows: {...rows, name}})}
        />
        <AxisFields axis={rows} onChange={(axis) => editBlock(block, {rows: axis})} />
      </div>
      <div class="fields">
        <Select
          label={words.varyAlso()}
          options={[["", words.none()], ...nameOptions(rows.name)]}
          value={columns?.name ?? ""}
          onChange={(name) => editBlock(block, {columns: name ? {...(columns ?? rows), name} : undefined})}
        />
        {columns && <AxisFields axis={columns} onChange={(axis) => editBlock(block, {columns: axis})} />}
      </div>
    </>
  );
}

function GoalSettings({block}: {block: BlockOf<"goal">}) {
  return (
    <>
      <FormulaInput label={words.formula()} value={block.formula} onChange={(formula) => editBlock(block, {formula})} />
      <div class="fields">
        <FormulaInput
          label={words.target()}
          value={block.target}
          scale={scaleOf(block.formula)}
          onChange={(target) => editBlock(block, {target})}
        />
        <Select
          label={words.vary()}
          options={nameOptions()}
          value={block.name}
          onChange={(name) => editBlock(block, {name})}
        />
        <Ends range={block} onChange={(parts) => editBlock(block, parts)} />
      </div>
    </>
  );
}

function QuestionSettings({block}: {block: BlockOf<"question">}) {
  return (
    <>
      <TextArea
        label={blockNames.question()}
        hint={words.textHint({example: `{=${formulaText("=back()")}}`})}
        value={block.text}
        onChange={(text) => editBlock(block, {text})}
      />
      <div class="fields">
        <FormulaInput
          hint={keyOf(block.answer)}
          label={words.answer()}
          value={block.answer}
          onChange={(answer) => editBlock(block, {answer})}
        />
        <FormulaInput
          label={words.tolerance()}
          hint={acceptedText(block)}
          value={block.tolerance ?? ""}
          onChange={(tolerance) => editBlock(block, {tolerance: tolerance || undefined})}
        />
      </div>
      {(["hint", "solution"] as const).map((key) => (
        <TextArea
          key={key}
          label={words[key]()}
          value={block[key] ?? ""}
          onChange={(text) => editBlock(block, {[key]: text || undefined})}
        />
      ))}
    </>
  );
}

function Settings({block}: {block: Block}) {
  switch (block.type) {
    case "name":
      return <NameSettings block={block} />;
    case "text":
      return (
        <TextArea
          label={blockNames.text()}
          hint={words.textHint({example: `{=${formulaText("=back()")}}`})}
          value={block.text}
          onChange={(text) => editBlock(block, {text})}
        />
      );
    case "result":
      return (
        <Select
          label={words.show()}
          options={optionsOf(resultViews)}
          value={block.view}
          onChange={(view) => editBlock(block, {view})}
        />
      );
    case "what-if":
      return <WhatIfSettings block={block} />;
    case "goal":
      return <GoalSettings block={block} />;
    case "question":
      return <QuestionSettings block={block} />;
    case "sheet":
      return null;
  }
}

/** A block's settings. They open with the focus in their first field, and Escape closes them. */
export default function Editor({block, onClose}: {block: Block; onClose: () => void}) {
  const box = useRef<HTMLFieldSetElement>(null);
  useLayoutEffect(() => {
    const first = box.current?.querySelector<HTMLElement>("input, textarea, select");
    first?.focus();
    if (first instanceof HTMLInputElement) first.select();
  }, []);
  return (
    <fieldset
      ref={box}
      class="panel block-editor"
      aria-label={blockNames[block.type]()}
      onKeyDown={(event) => event.key === "Escape" && !event.defaultPrevented && onClose()}
    >
      <Settings block={block} />
    </fieldset>
  );
}
