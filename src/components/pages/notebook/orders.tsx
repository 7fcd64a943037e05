import {useMemo, useState} from "preact/hooks";
import {account} from "../../../i18n/account.js";
import {compare} from "../../../i18n/compare.js";
import {date, money, number} from "../../../i18n/format.js";
import {notebook, views} from "../../../i18n/notebook.js";
import {dealNotes} from "../../../i18n/outcomes.js";
import {pathText} from "../../../i18n/paths.js";
import {causeText, placeText} from "../../../i18n/problems.js";
import {settings} from "../../../i18n/settings.js";
import {model} from "../../document/model.js";
import {plan, selected} from "../../document/plan.js";
import {isReading} from "../../document/reading.js";
import {edit, editHolding} from "../../document/scenario.js";
import {type Column, channelOptions, columnsOf} from "../../kit/columns.js";
import type {Outcome} from "../../kit/explain/outcome.js";
import {doubts, whyUnranked} from "../../kit/explain/ranking-note.js";
import {SelectedFigures} from "../../kit/explain/selected-figures.js";
import {Warnings} from "../../kit/explain/warnings.js";
import {Boundary} from "../../kit/ui/boundary.js";
import {Check, optionsOf, Segments, Select, toggled} from "../../kit/ui/choices.js";
import {FundPicker} from "../../kit/ui/fund-picker.js";
import {pendingText, WorkStatus} from "../../kit/ui/job.js";
import {Answer, Fold} from "../../kit/ui/layout.js";
import {lazy} from "../../kit/ui/lazy.js";
import {isNarrow} from "../../kit/ui/narrow.js";
import {Rich} from "../../kit/ui/rich.js";
import {useSettled} from "../../kit/ui/settled.js";
import {Cards} from "../../panels/cards/cards.js";
import {PlanBar} from "../../panels/settings/bar.js";
import {DealList} from "../../panels/sheet/deal-list.js";
import {mostInView, useComputed} from "../../panels/sheet/lines.js";
import {currentRows, isBlank} from "../../panels/sheet/rows.js";
import {Sheet} from "../../panels/sheet/sheet.js";
import {hasQuestions} from "./blocks/state.js";
import {Details} from "./details.js";
import {blocks} from "./messages/blocks.js";
import {OrderList} from "./order-list.js";
import {Sheets} from "./sheets.js";
import {SoughtPayment} from "./sought-payment.js";

const Account = lazy(() => import("./account.js"));

const LONG_SHEET = 400;

function Sentence({column, result, currency}: Outcome) {
  const amount = (value: string) => money(value, currency);
  if (!result.deals.length) return <>{compare.answerEmpty()}</>;
  if (!result.end) return <>{notebook.nothing({fund: column.name})}</>;
  const sold = Number(result.received) > 0;
  const hasExit = Number(result.costs.exit) !== 0;
  const answer = hasExit ? notebook.answer : notebook.answerNoExit;
  const taxed = hasExit ? notebook.andTax : notebook.afterTax;
  const tax = Number(result.costs.tax) ? taxed({tax: amount(result.costs.tax)}) : notebook.andNoTax();
  const values = {
    fund: column.name,
    paid: amount(result.paid),
    received: amount(result.received),
    exit: amount(result.costs.exit),
  };
  return (
    <>
      <Rich text={sold ? answer : notebook.answerHeld} values={values} />
      {sold && (plan.value.tax === "auto" ? tax : notebook.beforeTax())}
      {result.lots.length > 0 && (
        <Rich
          text={notebook.held}
          values={{date: date(result.end), value: amount(result.value), ifSold: amount(result.valueIfSold)}}
        />
      )}
    </>
  );
}

/** Units that are valued before the last published price may well be a real account's. */
function LatestPrice({column, result}: Outcome) {
  const last = column.holding.prices?.points.at(-1)?.[0];
  const {account: present, end} = plan.value;
  if (present !== undefined || end || !last || !result.lots.length || last <= (result.end ?? last)) return null;
  return (
    <p class="notice screen-only">
      {account.laterPrices({date: date(last)})}{" "}
      <button type="button" onClick={() => edit({account: column.index})}>
        {account.isMine()}
      </button>
    </p>
  );
}

function OneFund({index, holding, fund}: Column) {
  return (
    <>
      <FundPicker holdings={plan.value.holdings} index={index} />
      <Select
        label={settings.channel()}
        options={channelOptions(fund)}
        value={holding.channel}
        onChange={(channel) => editHolding(index, {channel})}
      />
      <div class="checks">
        <Check
          label={account.isMine()}
          value={plan.value.account === index}
          onChange={(on) => edit({account: on ? index : undefined})}
        />
      </div>
    </>
  );
}

/** The scenario's first formula that has no value now. */
function staleFormula(): string | undefined {
  const [path, problem] = Object.entries(model.value.faults).find(([key]) => !key.startsWith("names.")) ?? [];
  return path && problem && blocks.lastGood({place: placeText(path, {isBrief: true}), cause: causeText(problem)});
}

/** The sheet with its answer. Among other blocks, the details of a fund are folded away. */
export function Orders({isFixed, isAlone}: {isFixed: boolean; isAlone: boolean}) {
  const [view, setView] = useState<keyof typeof views>("one");
  const [hidden, setHidden] = useState<readonly number[]>([]);
  const columns = columnsOf(plan.value.holdings);
  const column = columns[selected.value];
  const chosen = columns.filter(({index}) => !hidden.includes(index));
  const inView = view === "many" && chosen.length ? chosen.slice(0, mostInView(plan.value)) : [column];
  const shown = inView.map((one) => one?.index ?? 0);
  const [focused, setFocused] = useState<number>();
  // A long sheet shows what was typed at once, and its figures when the typing pauses.
  const typed = useMemo(() => [plan.value, currentRows.value] as const, [plan.value, currentRows.value]);
  const settled = useSettled(typed, 150);
  const used = typed[1].length > LONG_SHEET && settled[1].length === typed[1].length ? settled : typed;
  const {computed: figures, job} = useComputed(...used, shown, focused);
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
    view === "many" && shown.length < chosen.length && notebook.onlySome({count: number(shown.length)}),
    bad && notebook.badRows({count: number(bad)}),
  ];
  const noteText = note.filter(Boolean).join(" ");
  const answer =
    isAccount && outcome?.result.end ? (
      <Account outcome={outcome} note={noteText} isFixed={isFixed} />
    ) : (
      <>
        <Answer note={noteText}>{outcome ? <Sentence {...outcome} /> : pendingText(job)}</Answer>
        {outcome && <SelectedFigures {...outcome} />}
        <SoughtPayment isFixed={isFixed} />
      </>
    );
  const stale = staleFormula();
  const staleNotice = stale && (
    <p class="notice" role="status">
      {stale}
    </p>
  );
  const warnings = <Warnings outcomes={computed.outcomes} />;
  if (isFixed)
    return (
      <>
        {staleNotice}
        {/* The sentence could be the answer to a question. */}
        {!(isReading.value && hasQuestions.value) && answer}
        <WorkStatus job={job} />
        <OrderList outcome={outcome} />
        {warnings}
      </>
    );
  const details = view === "one" && outcome?.result.end && <Details {...outcome} />;
  return (
    <>
      {!isAlone && staleNotice}
      {answer}
      {outcome && <LatestPrice {...outcome} />}
      <WorkStatus job={job} />
      {!isAlone && (
        <div class="print-only">
          <OrderList outcome={outcome} />
        </div>
      )}
      <div class={isAlone ? undefined : "screen-only"}>
        <PlanBar hasSheet />
      </div>
      <section class={isAlone ? "panel settings" : "panel settings screen-only"} aria-label={notebook.sheet()}>
        <Sheets>
          <div class="fields plan">
            <Segments label={notebook.view()} options={optionsOf(views)} value={view} onChange={setView} />
            {view === "one" && column ? (
              <OneFund {...column} />
            ) : (
              <div class="wide picks">
                {columns.map(({index, name}) => (
                  <Check
                    key={index}
                    label={name}
                    value={shown.includes(index)}
                    onChange={(on) => setHidden(toggled(hidden, index, !on))}
                  />
                ))}
              </div>
            )}
          </div>
          <Boundary>
            {isAccount && view === "one" && isNarrow.value ? (
              <DealList computed={computed} />
            ) : (
              <Sheet computed={computed} sideBySide={view === "many"} onFocusRow={setFocused} />
            )}
          </Boundary>
        </Sheets>
      </section>
      {warnings}
      {view === "many" && (
        <Boundary>
          <Cards outcomes={computed.outcomes} />
        </Boundary>
      )}
      {isAlone ? details : details && <Fold title={blocks.details()}>{details}</Fold>}
    </>
  );
}
