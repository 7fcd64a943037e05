import type {Fund} from "fundcost";
import {type LegalWarning, listChanges} from "fundcost/design";
import {attempt, objection} from "../../document/attempt.js";
import {DateField} from "../../kit/ui/fields.js";
import {Table} from "../../kit/ui/table.js";
import {designer} from "./messages/designer.js";
import {directions, effect} from "./messages/effect.js";
import {announced, original, update, warnings} from "./state.js";
import {beforeAndAfter, changeName, effectiveText, warningText} from "./wording.js";

function changesTable(proposal: Fund): {head: string[]; rows: string[][]} {
  return {
    head: [effect.term(), designer.original(), designer.proposal(), effect.direction(), effect.effective()],
    rows: listChanges(original.value, proposal, announced.value).map((change) => [
      changeName(change, original.value, proposal),
      ...beforeAndAfter(change, original.value, proposal),
      directions[change.direction](),
      effectiveText(change),
    ]),
  };
}

export const legalLines = ({jurisdiction}: Fund, found: readonly LegalWarning[]): string[] =>
  found.length ? [...new Set(found.map(warningText))] : [jurisdiction === "RU" ? effect.legal() : effect.notChecked()];

export function Changes({proposal}: {proposal: Fund}) {
  const table = changesTable(proposal);
  const announce = (date: string) =>
    objection(attempt(() => listChanges(proposal, proposal, date))) ?? update({announced: date});
  return (
    <>
      {legalLines(proposal, warnings.value).map((line) => (
        <p key={line} class={warnings.value.length ? "notice" : "notice good"}>
          {warnings.value.length ? "⚠ " : ""}
          {line}
        </p>
      ))}
      {table.rows.length ? (
        <>
          <div class="fields">
            <DateField label={effect.announced()} value={announced.value} onChange={announce} />
          </div>
          <Table class="stacks" label={effect.changes()} words="all" {...table} />
          <p class="note">{effect.sameDay()}</p>
        </>
      ) : (
        <p>{effect.noChanges()}</p>
      )}
    </>
  );
}
