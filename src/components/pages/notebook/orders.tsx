import {useMemo, useState} from "preact/hooks";
import {account} from "../../../i18n/account.js";
import {date, number} from "../../../i18n/format.js";
import {notebook} from "../../../i18n/notebook.js";
import {dealNotes} from "../../../i18n/outcomes.js";
import {pathText} from "../../../i18n/paths.js";
import {causeText, placeText} from "../../../i18n/problems.js";
import {model} from "../../document/model.js";
import {isPartInView, opened} from "../../document/open.js";
import {plan, selected} from "../../document/plan.js";
import {isReading} from "../../document/reading.js";
import {columnsOf} from "../../kit/columns.js";
import {doubts, whyUnranked} from "../../kit/explain/ranking-note.js";
import {Warnings} from "../../kit/explain/warnings.js";
import {pendingText, WorkStatus} from "../../kit/ui/job.js";
import {Answer, Fold} from "../../kit/ui/layout.js";
import {lazy} from "../../kit/ui/lazy.js";
import {useSettled} from "../../kit/ui/settled.js";
import {useViewSetting} from "../../kit/ui/view-setting.js";
import IisBenefit from "../../panels/iis/benefit.js";
import {PlanBar} from "../../panels/settings/bar.js";
import {mostInView, useComputed} from "../../panels/sheet/lines.js";
import {OrdersSheet, useSideBySide} from "../../panels/sheet/orders-sheet.js";
import {currentRows, isBlank} from "../../panels/sheet/rows.js";
import {hasQuestions} from "./blocks/state.js";
import {Cautions} from "./cautions.js";
import {Details} from "./details.js";
import {SheetHelp} from "./help.js";
import {blocks} from "./messages/blocks.js";
import {OrderList} from "./order-list.js";
import {RealHolding} from "./real-holding.js";
import {FundChoice, LatestPrice, PlanAnswer} from "./selected-fund.js";
import {Sheets} from "./sheets.js";
import {SoughtPayment} from "./sought-payment.js";

const StatementCheck = lazy(() => import("../../panels/real/check.js"));

const LONG_SHEET = 400;

/** The scenario's first formula that has no value now. */
function staleFormula(): string | undefined {
  const [path, problem] = Object.entries(model.value.faults).find(([key]) => !key.startsWith("names.")) ?? [];
  const unfinished = opened.value.notebook.drafts?.map(({at}) => at);
  return path && problem && blocks.lastGood({place: placeText(path, unfinished), cause: causeText(problem)});
}

/** The sheets, and under them what they do not say of the selected fund. A real holding's figures are on My portfolio. */
export function Orders({isFixed, isAlone}: {isFixed: boolean; isAlone: boolean}) {
  const [sideBySide, setSideBySide] = useSideBySide();
  const columns = columnsOf(plan.value.holdings);
  const column = columns[selected.value];
  const inView = sideBySide && columns.length ? columns.slice(0, mostInView(plan.value)) : [column];
  const shown = inView.map((one) => one?.index ?? 0);
  const [focused, setFocused] = useState<number>();
  const [sheet, showSheet] = useViewSetting("sheet");
  const isByMonth = sheet === "months" && !isFixed;
  // A long sheet shows what was typed at once, and its figures when the typing pauses. What stands under the sheet by
  // month waits in the same way, as that sheet has figures of its own.
  const typed = useMemo(() => [plan.value, currentRows.value] as const, [plan.value, currentRows.value]);
  const settled = useSettled(typed, isByMonth ? 400 : 150);
  const mayWait = typed[1].length > LONG_SHEET || (isByMonth && plan.value.account === undefined);
  const hasSameShape = settled[1].length === typed[1].length && settled[0].holdings.length === columns.length;
  const used = mayWait && hasSameShape ? settled : typed;
  const {computed: figures, job} = useComputed(...used, shown, focused, sideBySide);
  const computed = useMemo(() => (used === typed ? figures : {...figures, rows: typed[1]}), [figures, typed]);
  const outcome = computed.outcomes.find((one) => one.column.index === column?.index) ?? computed.outcomes[0];

  const prices = outcome?.column.holding.prices;
  const market = outcome?.column.holding.market ?? plan.value.market;
  const isAccount = !!column && column.index === plan.value.account;
  const refused = outcome?.counts.refused;
  const bad = computed.rows.filter((row) => !row.order && !isBlank(row)).length;
  const note = [
    doubts(computed.outcomes),
    whyUnranked(computed.outcomes),
    outcome?.result.prices === "stated"
      ? account.fromStatement()
      : prices
        ? notebook.published({path: pathText(prices)})
        : notebook.modelled({path: market ? pathText(market) : ""}),
    ...(Object.keys(dealNotes) as (keyof typeof dealNotes)[]).map((kind) => {
      const deals = outcome?.result.deals.filter((deal) => deal.status === "done" && deal.notes.includes(kind)) ?? [];
      const dates = deals.slice(0, 3).map((deal) => date(deal.date));
      return dates.length && `${dates.join(", ")}${deals.length > dates.length ? "…" : ""}: ${dealNotes[kind]()}`;
    }),
    refused && notebook.refused({count: number(refused)}),
    sideBySide && shown.length < columns.length && notebook.onlySome({count: number(shown.length)}),
    bad && notebook.badRows({count: number(bad)}),
  ];
  const noteText = note.filter(Boolean).join(" ");
  // A reader cannot leave for that page, and so gets the figures and the check here.
  const accountAnswer = isAccount && !isFixed && <RealHolding column={column} note={noteText} />;
  const planAnswer =
    !accountAnswer &&
    (outcome ? <PlanAnswer outcome={outcome} note={noteText} /> : <Answer note={noteText}>{pendingText(job)}</Answer>);
  const sought = !accountAnswer && <SoughtPayment isFixed={isFixed} />;
  const stale = staleFormula();
  const staleNotice = stale && (
    <p class="notice" role="status">
      {stale}
    </p>
  );
  const warnings = <Warnings outcomes={computed.outcomes} />;
  // Its chart is drawn again only for new figures.
  const details = useMemo(() => outcome?.result.end && <Details {...outcome} />, [outcome]);
  if (isFixed)
    return (
      <>
        {staleNotice}
        {/* The sentence could be the answer to a question. */}
        {!(isReading.value && hasQuestions.value) && (
          <>
            {planAnswer}
            {isAccount && <StatementCheck scenario={plan.value} />}
            {sought}
          </>
        )}
        <WorkStatus job={job} />
        <OrderList outcome={outcome} />
        {warnings}
      </>
    );
  return (
    <>
      {!isAlone && staleNotice}
      {accountAnswer}
      {!isPartInView.value && (
        <div class={isAlone ? undefined : "screen-only"}>
          <PlanBar hasSheet />
        </div>
      )}
      {sought}
      {outcome && <LatestPrice {...outcome} />}
      <section class={isAlone ? "panel sheets" : "panel sheets screen-only"} aria-label={notebook.sheet()}>
        <Sheets named={sheet} show={showSheet}>
          <OrdersSheet
            computed={computed}
            sideBySide={sideBySide}
            onSideBySide={setSideBySide}
            onFocusRow={setFocused}
          />
        </Sheets>
        <SheetHelp />
      </section>
      <Cautions />
      <WorkStatus job={job} />
      <div class="worked under-sheets" data-stale={used !== typed}>
        <div class="selected-fund">
          {planAnswer}
          {column && <FundChoice {...column} />}
        </div>
        {!isAlone && (
          <div class="print-only">
            <OrderList outcome={outcome} />
          </div>
        )}
        {column && plan.value.iis && <IisBenefit scenario={plan.value} place={column.index} />}
        {warnings}
        {isAlone ? details : details && <Fold title={blocks.details()}>{details}</Fold>}
      </div>
    </>
  );
}
