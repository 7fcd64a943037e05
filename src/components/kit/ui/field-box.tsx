import type {ComponentChildren} from "preact";
import type {Objection} from "../../document/attempt.js";

interface Props {
  /** The control's. Its note's is `${id}-note`. */
  id: string;
  label: string;
  bare: boolean | undefined;
  fault: Objection;
  hint: ComponentChildren;
  children: ComponentChildren;
}

/** A control with its label above, and its fault or hint below. */
export const FieldBox = ({id, label, bare, fault, hint, children}: Props) => (
  <div class="field">
    <label for={id} class={bare ? "unseen" : undefined}>
      {label}
    </label>
    {children}
    {(fault || hint) && (
      <p id={`${id}-note`} class={fault ? "hint fault" : "hint"} role={fault ? "alert" : undefined}>
        {fault ?? hint}
      </p>
    )}
  </div>
);
