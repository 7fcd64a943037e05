import {useEffect, useId, useRef, useState} from "preact/hooks";
import type {Objection} from "../../document/attempt.js";
import {attachCompletion} from "./completion.js";
import {readsAsStored, shownEntry, typedEntry} from "./entry.js";
import {FieldBox} from "./field-box.js";
import type {FieldProps} from "./fields.js";

/** Takes a number, a date or a formula in the reader's language. Text that does not parse is passed on as typed. */
export function FormulaInput({label, value, onChange, error, bare, hint}: FieldProps) {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [draft, setDraft] = useState<{text: string; standsFor: string; error: Objection}>();
  useEffect(() => (input.current ? attachCompletion(input.current) : undefined), []);
  const current = draft?.standsFor === value ? draft : undefined;
  const fault = current?.error ?? error;
  const type = (text: string) => {
    const reading = text.trim() ? typedEntry(text) : {value: ""};
    const stored = reading.value ?? text;
    const objection = reading.error && readsAsStored(text) ? reading.error : onChange(stored) || undefined;
    setDraft({text, standsFor: objection ? value : stored, error: reading.error ?? objection});
  };
  return (
    <FieldBox {...{id, label, bare, fault, hint}} class="field formula-field">
      <div class="control">
        <input
          ref={input}
          id={id}
          type="text"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          value={current?.text ?? shownEntry(value)}
          aria-invalid={!!fault}
          aria-describedby={fault || hint ? `${id}-note` : undefined}
          onInput={(event) => type(event.currentTarget.value)}
          onBlur={() => current?.error || setDraft(undefined)}
        />
      </div>
    </FieldBox>
  );
}
