import {warningTexts} from "../../../i18n/outcomes.js";
import {Notes} from "../ui/layout.js";
import {Citing} from "./clause.js";
import type {Outcome} from "./outcome.js";

/** A page's own `notes`, then its holdings' warnings. */
export function Warnings({
  outcomes,
  notes = [],
  hint,
}: {
  outcomes: readonly Outcome[];
  notes?: readonly string[];
  hint?: string;
}) {
  const fundOf = new Map(
    outcomes.flatMap((outcome) => warningTexts(outcome).map((text) => [text, outcome.column.fund] as const)),
  );
  return (
    <Notes
      hint={hint}
      items={[...notes, ...fundOf.keys()]}
      draw={(text) => <Citing text={text} fund={fundOf.get(text)} />}
    />
  );
}
