import {doubtText, type StatementReading} from "fundcost/files";
import {number} from "../../../i18n/format.js";
import {language} from "../../../i18n/language.js";
import {Check} from "../../kit/ui/choices.js";
import {checkedFigures, findings, mismatchTexts} from "./statement-messages.js";

const MOST_LISTED = 8;

/** That the reading adds up, or where it does not. */
export function Proof({proof: {checked, mismatches}}: Pick<StatementReading, "proof">) {
  const counts = (["amount", "balance", "total"] as const)
    .filter((check) => checked[check])
    .map((check) => checkedFigures[check]({count: number(checked[check])}));
  if (!counts.length) return <p class="note">{findings.unchecked()}</p>;
  if (!mismatches.length)
    return (
      <p class="notice good">
        <strong>{findings.addsUp()}</strong> {findings.checked({figures: counts.join("; ")})}
      </p>
    );
  return (
    <div class="notice" role="status">
      <strong>{findings.differs()}</strong>
      <ul>
        {mismatches.slice(0, MOST_LISTED).map(({check, rows, instrument, stated, computed}, i) => {
          const row = rows.length > 0 && findings.row({row: rows.slice(0, MOST_LISTED).join(", ")});
          const place = [instrument, row].filter(Boolean).join(", ") || findings.wholeFile();
          return <li key={i}>{mismatchTexts[check]({place, stated: number(stated), computed: number(computed)})}</li>;
        })}
        {mismatches.length > MOST_LISTED && <li>{findings.more({count: number(mismatches.length - MOST_LISTED)})}</li>}
      </ul>
    </div>
  );
}

export const Doubts = ({doubts}: Pick<StatementReading, "doubts">) => (
  <div class="notice" role="status">
    <strong>{findings.inDoubt()}</strong>
    <ul>
      {doubts.map((doubt, i) => (
        <li key={i}>{doubtText(doubt, language.value)}</li>
      ))}
    </ul>
  </div>
);

export const Confirmation = (props: {value: boolean; onChange: (value: boolean) => void}) => (
  <p>
    <Check label={findings.confirm()} {...props} />
  </p>
);
