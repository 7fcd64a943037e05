import {useMemo, useState} from "preact/hooks";
import {percent} from "../../../i18n/format.js";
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
import {type Rate, type RateLine, rateLines} from "./rates.js";
import {channelText, FOOT, footAt, lineAt, termColumn} from "./sheet-columns.js";
import {editedText, faultOf, formulaOf, refused, restoreAll, typeOver} from "./trying.js";

function RateText({rate}: {rate: Rate}) {
  const {name, usual, tried, rule, source, when, more} = rate;
  const fault = faultOf(rate);
  return (
    <p>
      {(fault || formulaOf(rate)) && <code>{editedText(rate)}</code>} {fault && <span class="fault">{fault} </span>}
      <Slip formula={formulaOf(rate)} inPercent />
      {tried === undefined ? (
        <>
          {name}: <strong>{percent(usual)}</strong>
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

function Faults({lines}: {lines: readonly RateLine[]}) {
  const faults = lines
    .flatMap(({rates}) => rates)
    .flatMap((rate) => (rate && faultOf(rate) ? `${rate.column.name}. ${rate.name}: ${faultOf(rate)}` : []));
  return faults.length ? (
    <div class="notice bad" role="alert">
      <ul>
        {faults.map((fault) => (
          <li key={fault}>{fault}</li>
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
        side={{heading: terms.term(), width: isNarrow.value ? 112 : 170, isWords: true, text: heading}}
        selection={selection}
        onSelect={setSelection}
        onType={type}
      />
      <Faults lines={lines} />
      <WorkStatus job={job} />
      {scenario.holdings.some(hasChangedTerms) && (
        <button type="button" class="screen-only" onClick={restoreAll}>
          {termsSheet.restore()}
        </button>
      )}
    </div>
  );
}
