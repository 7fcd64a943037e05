import type {LimitCheck} from "fundcost";
import {number, percent} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {missing, operating, verdicts} from "../../../i18n/operations.js";
import {terms} from "../../../i18n/terms.js";
import {Clause} from "../../kit/explain/steps.js";
import type {TableData} from "../../kit/ui/table.js";

export const boundText = ({bound, limit}: LimitCheck): string =>
  (bound === "max" ? terms.upTo : terms.atLeast)({value: percent(limit)});

export const limitsTable = (checks: readonly LimitCheck[]): TableData => ({
  head: [operating.limit(), operating.allowed(), operating.actual(), operating.headroom(), operating.verdict()],
  words: [4],
  rows: checks.map((check) => [
    <>
      {local(check.name)}
      {check.subject && ` (${check.subject})`} <Clause of={check} />
    </>,
    boundText(check),
    check.actual === undefined ? "—" : percent(check.actual),
    check.headroom === undefined || check.status === "unknown" ? "—" : number(check.headroom),
    <span class={`verdict-${check.status}`}>
      {verdicts[check.status]()}
      {check.missing && `: ${missing[check.missing]()}`}
    </span>,
  ]),
});
