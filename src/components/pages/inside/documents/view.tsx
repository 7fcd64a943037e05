import {type Fund, getFund} from "fundcost";
import {type Form, type Forms, fieldsOf, formsOf, type Paper} from "fundcost/inside";
import {useMemo} from "preact/hooks";
import {date, unitCount} from "../../../../i18n/format.js";
import {keep} from "../../../../i18n/keep.js";
import {fill, local} from "../../../../i18n/language.js";
import {pageUrl} from "../../../document/address.js";
import {plan} from "../../../document/plan.js";
import {isLong} from "../../../jobs/ledgers.js";
import {findPapers, formsElsewhere, type Kind} from "../../../jobs/papers.js";
import {identityOf} from "../../../kit/columns.js";
import {placesAmongEqual} from "../../../kit/tables.js";
import {Select} from "../../../kit/ui/choices.js";
import {DateField} from "../../../kit/ui/fields.js";
import {pendingText, useWork, WorkStatus} from "../../../kit/ui/job.js";
import {Answer, Fold} from "../../../kit/ui/layout.js";
import {useViewSetting} from "../../../kit/ui/view-setting.js";
import {applicants, formAnswers, forms, formTitles} from "../messages/forms.js";
import type {InsideProps} from "../props.js";
import {showFund} from "../show-fund.js";
import {Details} from "./details.js";
import {figureText, Sheet} from "./sheet.js";

function answerFor(paper: Paper, {fields}: Form): string {
  const day = date(paper.date);
  if (paper.kind === "purchase" && !fields.includes("amount")) return forms.openEnded({date: day});
  const values: Record<string, string> = {date: day};
  for (const [name, figure] of Object.entries(paper.figures))
    if (figure) values[name] = figure.of === "units" ? unitCount(figure.value) : figureText(figure);
  const sentence = formAnswers[paper.kind];
  const isWhole = [...sentence.en.matchAll(/\{(\w+)\}/g)].every(([, name = ""]) => name in values);
  return isWhole ? fill(sentence, values) : forms.incomplete({date: day});
}

function Papers({
  column,
  rulebook,
  form,
  onKind,
}: InsideProps & {rulebook: Forms; form: Form; onKind: (kind: Kind) => void}) {
  const {fund, index, holding} = column;
  const {kind} = form;
  const [place, setPlace] = useViewSetting("deal");
  const [applicant, setApplicant] = useViewSetting("holder");
  const [from = "", setFrom] = useViewSetting("from");
  const [to = "", setTo] = useViewSetting("to");
  const given = plan.value;
  const request = useMemo(
    () => ({scenario: given, index, kind, period: {from: from || undefined, to: to || undefined}}),
    [given, index, kind, from, to],
  );
  const job = useWork("papers", findPapers, request, isLong(given));
  // A paper is never shown under another request's fund or form.
  const found = job.done?.request === request ? job.done.value : undefined;
  const papers = found?.papers ?? [];
  const shown = papers[Number(place)] ? Number(place) : 0;
  const paper = papers[shown];
  const nths = placesAmongEqual(papers.map((paper) => paper.date));
  const who = rulebook.applicants.find((one) => one === applicant) ?? "person";
  const fields = fieldsOf(rulebook, form, who);
  const sister = found?.isExample ? undefined : holding.sister?.fund;
  const known = {target: sister && local(getFund(sister).name)};
  const filling = paper && {fund: fund.id, form, date: paper.date, nth: nths[shown] ?? 1, who, known};
  const isAssumed = fund.access.qualifiedOnly && !given.investor.qualified;
  const origin = found?.isExample ? forms.example() : `${forms.fromNotebook()} ${isAssumed ? forms.asQualified() : ""}`;
  return (
    <>
      <Answer
        note={
          paper && (
            <>
              {origin} {!found?.isExample && <a href={pageUrl("notebook")}>{forms.changeOrders()}</a>}
            </>
          )
        }
      >
        {paper ? answerFor(paper, form) : pendingText(job)}
      </Answer>
      <div class="fields paper-choice">
        <Select
          label={forms.form()}
          value={kind}
          options={rulebook.forms.map((one) => [one.kind, formTitles[one.kind]()] as const)}
          onChange={onKind}
        />
        {kind === "statement" && (
          <>
            <DateField
              label={forms.from()}
              optional
              value={from}
              placeholder={paper && "from" in paper ? date(paper.from) : ""}
              onChange={setFrom}
            />
            <DateField
              label={forms.to()}
              optional
              value={to}
              placeholder={paper ? date(paper.date) : ""}
              onChange={setTo}
            />
          </>
        )}
        {paper && papers.length > 1 && (
          <Select
            label={forms.deal()}
            value={String(shown)}
            options={papers.map(
              (one, i) => [String(i), date(one.date) + (nths[i] === 1 ? "" : ` (${nths[i]})`)] as const,
            )}
            onChange={setPlace}
          />
        )}
        <Select
          label={forms.applicant()}
          value={who}
          options={rulebook.applicants.map((one) => [one, applicants[one]()] as const)}
          onChange={setApplicant}
        />
        <button type="button" disabled={!paper} onClick={() => print()}>
          {keep.print()}
        </button>
      </div>
      <WorkStatus job={job} />
      {paper && filling && (
        <>
          <Details filling={filling} fields={fields} />
          <Sheet fund={fund} rulebook={rulebook} paper={paper} fields={fields} filling={filling} />
        </>
      )}
    </>
  );
}

function Elsewhere({fund, open, onKind}: {fund: Fund; open: boolean; onKind: (kind: Kind) => void}) {
  const show = (kind: Kind, other: Fund) => showFund(other) ?? onKind(kind);
  return (
    <Fold title={forms.elsewhere()} open={open}>
      {!open && <p class="note">{forms.notHere()}</p>}
      <div class="actions">
        {formsElsewhere(fund).map(([kind, other]) => (
          <button key={kind} type="button" onClick={() => show(kind, other)}>
            {formTitles[kind]()} · {identityOf(other.id).name}
          </button>
        ))}
      </div>
    </Fold>
  );
}

export default function View({column}: InsideProps) {
  const [kind, setKind] = useViewSetting("form");
  const rulebook = useMemo(() => formsOf(column.fund), [column.fund]);
  const form = rulebook?.forms.find((one) => one.kind === kind) ?? rulebook?.forms[0];
  return (
    <>
      {rulebook && form ? (
        <Papers column={column} rulebook={rulebook} form={form} onKind={setKind} />
      ) : (
        <Answer>{forms.none()}</Answer>
      )}
      <Elsewhere key={!form} fund={column.fund} open={!form} onKind={setKind} />
    </>
  );
}
