import {useMemo, useState} from "preact/hooks";
import {language} from "../../../i18n/language.js";
import {terms} from "../../../i18n/terms.js";
import {notebook} from "../../document/open.js";
import {plan, select, selected} from "../../document/plan.js";
import {type Column, columnsOf, hasChangedTerms} from "../../kit/columns.js";
import {changeText} from "../../kit/explain/changed-terms.js";
import {Cited} from "../../kit/explain/clause.js";
import {EXPLANATIONS} from "../../kit/explain/figure.js";
import type {Outcome} from "../../kit/explain/outcome.js";
import {useOutcomes} from "../../kit/ledger/use.js";
import {WorkStatus} from "../../kit/ui/job.js";
import {isNarrow} from "../../kit/ui/narrow.js";
import {Slip} from "../../kit/ui/slip.js";
import {Refusals} from "../cards/refusals.js";
import {FormulaLine} from "../sheet/formula-line.js";
import {Grid} from "../sheet/grid.js";
import type {Edit, Selection} from "../sheet/grid-model.js";
import {termsSheet} from "./messages.js";
import {type Rate, type RateLine, rateLines, usualText} from "./rates.js";
import {channelText, FOOT, footAt, lineAt, termColumn} from "./sheet-columns.js";
import {doubtOf, editedText, faultOf, formulaOf, refused, restoreAll, typeOver} from "./trying.js";

function RateText({rate}: {rate: Rate}) {
  const {name, tried, rule, source, when, more} = rate;
  const fault = faultOf(rate);
  return (
    <p>
      {(fault || formulaOf(rate)) && <code>{editedText(rate)}</code>} {fault && <span class="fault">{fault} </span>}
      <Slip formula={formulaOf(rate)} inPercent />
      {tried === undefined ? (
        <>
          {name}: <strong>{usualText(rate)}</strong>
          {!name.endsWith(when) && ` (${when})`}. {more.join(" ")}
          <Cited of={source} />
        </>
      ) : (
        changeText(name, tried, rule, source.clause)
      )}
    </p>
  );
}

interface Selected {
  lines: readonly RateLine[];
  line: number;
  column: Column;
  outcome: Outcome | undefined;
}

function CellText({lines, line, column, outcome}: Selected) {
  const [rate, figure] = [lineAt(lines, line)?.rates[column.index], footAt(lines, line)];
  if (rate) return <RateText rate={rate} />;
  if (line === 0) return <p>{channelText(column)}</p>;
  if (!figure)
    return <p class="note">{column.fund.kind === "exchange-traded" ? terms.onExchange() : termsSheet.hint()}</p>;
  if (!outcome) return null;
  const Explanation = EXPLANATIONS[figure === "receive" ? "moneyBack" : "totalCost"];
  return (
    <>
      {outcome.counts.refused > 0 && <Refusals {...outcome} />}
      {outcome.result.end && <Explanation key={column.index} {...outcome} />}
    </>
  );
}

/** What `about` has to say of any rate, after its fund and term. */
function Remarks({
  lines,
  about,
  isBad,
}: {
  lines: readonly RateLine[];
  about: (rate: Rate) => string | undefined;
  isBad?: boolean;
}) {
  const remarks = lines
    .flatMap(({rates}) => rates)
    .flatMap((rate) => (rate && about(rate) ? `${rate.column.name}. ${rate.name}: ${about(rate)}` : []));
  return remarks.length ? (
    <div class={isBad ? "notice bad" : "notice"} role={isBad ? "alert" : "status"}>
      <ul>
        {remarks.map((remark) => (
          <li key={remark}>{remark}</li>
        ))}
      </ul>
    </div>
  ) : null;
}

/** Each fund's fees and charges side by side. Typing over one tries it out in this document. */
export default function TermsSheet() {
  const [selection, setSelection] = useState<Selection>();
  const scenario = plan.value;
  const {job, scenario: answered, outcomes} = useOutcomes(scenario);
  const funds = useMemo(() => columnsOf(scenario.holdings), [scenario, language.value]);
  const lines = useMemo(() => rateLines(funds, scenario), [funds]);
  // A long run's last figures belong to other terms.
  const current = answered === scenario ? outcomes : undefined;
  const columns = useMemo(
    () =>
      funds.map((fund) => ({
        ...termColumn(fund, lines, current?.[fund.index]),
        button: {title: fund.name, isCurrent: fund.index === selected.value, press: () => select(fund.index)},
      })),
    [lines, current, refused.value, notebook.value, selected.value],
  );
  const heading = (line: number) => {
    const figure = footAt(lines, line);
    return figure ? termsSheet[figure]() : (lineAt(lines, line)?.heading ?? termsSheet.channel());
  };
  const type = (edits: readonly Edit[]) => {
    for (const {line, column, text} of edits) {
      const rate = lineAt(lines, line)?.rates[Number(column)];
      if (rate) typeOver(rate, text);
    }
  };
  const [line = 0, column] = [selection?.focus.line, funds[selection?.focus.column ?? -1]];
  return (
    <div class="terms-sheet">
      <FormulaLine place={column?.name} fund={column?.fund}>
        {column ? (
          <CellText lines={lines} line={line} column={column} outcome={current?.[column.index]} />
        ) : (
          <p class="note">{termsSheet.hint()}</p>
        )}
      </FormulaLine>
      <Grid
        label={termsSheet.label()}
        lines={lines.length + 1}
        foot={FOOT.length}
        columns={columns}
        side={{heading: terms.term(), width: isNarrow.value ? 124 : 164, isWords: true, text: heading}}
        selection={selection}
        onSelect={setSelection}
        onType={type}
      />
      <Remarks lines={lines} about={faultOf} isBad />
      <Remarks lines={lines} about={doubtOf} />
      <WorkStatus job={job} />
      {scenario.holdings.some(hasChangedTerms) && (
        <button type="button" class="screen-only" onClick={restoreAll}>
          {termsSheet.restore()}
        </button>
      )}
    </div>
  );
}
