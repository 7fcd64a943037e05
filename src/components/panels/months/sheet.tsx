import {isQuickTable, PERIOD_MEASURES} from "fundcost/analysis";
import {asQualified} from "fundcost/notebook";
import {useMemo, useRef, useState} from "preact/hooks";
import {date, list, number} from "../../../i18n/format.js";
import {language} from "../../../i18n/language.js";
import {notebook} from "../../document/open.js";
import {plan, selected} from "../../document/plan.js";
import {isLong} from "../../jobs/ledgers.js";
import {byPeriod} from "../../jobs/months.js";
import {columnsOf} from "../../kit/columns.js";
import {optionsOf, Segments} from "../../kit/ui/choices.js";
import {useWork, WorkStatus} from "../../kit/ui/job.js";
import {useSettled} from "../../kit/ui/settled.js";
import {useViewSetting} from "../../kit/ui/view-setting.js";
import {FormulaLine} from "../sheet/formula-line.js";
import {Grid} from "../sheet/grid.js";
import type {Edit, GridColumn, GridProps, Selection} from "../sheet/grid-model.js";
import {FundArithmetic, LevelArithmetic, PaidArithmetic} from "./arithmetic.js";
import {isModelled, LEVEL, type MonthsView, monthColumns} from "./columns.js";
import {clearLevels, typeLevels, type Unread} from "./levels.js";
import {measureNotes, measures, steps, sums, months as words} from "./messages.js";

function Bar({view, column, line}: {view: MonthsView; column: GridColumn | undefined; line: number}) {
  const row = view.rows[line];
  const fund = columnsOf(view.scenario.holdings).find(({index}) => column?.id === `fund-${index}`);
  const content = () => {
    if (row && fund) return <FundArithmetic view={view} row={row} holding={fund.index} />;
    if (row && column?.id === LEVEL) return <LevelArithmetic view={view} line={line} />;
    if (row && column?.id === "paid") return <PaidArithmetic view={view} row={row} />;
    return <p class="note">{view.scenario.market ? words.hint() : words.noPath()}</p>;
  };
  return (
    <FormulaLine place={row && column && `${date(row.date)} · ${fund?.name ?? column.heading}`} fund={fund?.fund}>
      {content()}
    </FormulaLine>
  );
}

function noteOn({scenario, measure}: MonthsView): string {
  const funds = columnsOf(scenario.holdings);
  const own = funds.filter(({holding}) => holding.market || holding.prices).map(({name}) => name);
  return [
    measureNotes[measure](),
    scenario.market && (scenario.market.typed ? sums.later() : words.hint()),
    funds.some((fund) => isModelled(fund, scenario)) && words.modelledNote(),
    scenario.inflation !== undefined && words.realNote(),
    scenario.market && own.length && words.ownPath({funds: list(own)}),
  ]
    .filter(Boolean)
    .join(" ");
}

/** The plan by month or year: the NAV path, which can be typed over, and one figure for each fund. */
export default function MonthsSheet() {
  const [step, setStep] = useViewSetting("by");
  const [chosen, choose] = useViewSetting("figure");
  const by: keyof typeof steps = step === "year" ? "year" : "month";
  const measure = PERIOD_MEASURES.find((one) => one === chosen) ?? "received";
  const isSlow = useMemo(() => isLong(plan.value) || !isQuickTable(plan.value), [plan.value]);
  // An edit works out only the rows that are drawn. The others stay empty until the typing pauses.
  const drawn = useRef<{skip?: number; first?: number}>({});
  const isTyping = useSettled(plan.value, 200) !== plan.value && !isSlow;
  const request = useMemo(
    () => ({scenario: asQualified(plan.value), by, measure, ...(isTyping && drawn.current)}),
    [plan.value, by, measure, isTyping],
  );
  const job = useWork("byPeriod", byPeriod, request, isSlow);
  const [selection, select] = useState<Selection>();
  const [unread, setUnread] = useState<Unread>({});
  const [notice, setNotice] = useState<string>();
  const asked = job.done?.request ?? request;
  const view = useMemo(() => ({...asked, rows: job.done?.value ?? [], unread}), [job.done, unread]);
  const columns = useMemo(
    () => monthColumns(view, selected.value),
    [view, selected.value, notebook.value.formulas, language.value],
  );
  const {rows} = view;

  const store = (edits: readonly Omit<Edit, "column">[], said?: string) => {
    setNotice(said);
    setUnread(typeLevels(rows, edits, unread));
  };
  const onType = (edits: readonly Edit[]) => {
    const [first, second] = edits;
    // A cell that was opened and left as it was is not typed.
    if (second || first?.text !== columns.find(({id}) => id === LEVEL)?.edited?.(first?.line ?? 0)) store(edits);
  };
  const onPaste: GridProps["onPaste"] = (text, {lines, columns: covered}, copied) => {
    const pasted = text.replace(/[\r\n]+$/, "").split(/\r\n?|\n/);
    const table = copied ?? pasted.map((line) => line.split("\t"));
    if (!covered.some(({id}) => id === LEVEL) || table.some((cells) => cells.length > 1))
      return setNotice(words.oneColumn());
    const targets = table.length > 1 ? table.map((_, i) => (lines[0] ?? 0) + i) : lines;
    const edits = targets.map((line, i) => ({line, text: (table[i] ?? table[0])?.[0] ?? ""}));
    const inside = edits.filter(({line}) => rows[line]?.month !== undefined);
    const count = edits.length - inside.length;
    store(inside, count ? words.pastEnd({count: number(count)}) : undefined);
  };
  const clear = () => {
    setUnread({});
    clearLevels();
  };
  const sideText = (line: number) => {
    const month = rows[line]?.month;
    if (month === undefined) return "";
    return asked.by === "month" ? number(month) : number(month / 12, month % 12 ? 1 : 0);
  };
  const [[month, bad] = []] = Object.entries(unread);
  const said = notice ?? (month && bad && words.notUsed({month, ...bad}));

  if (!plan.value.orders.length) return <p class="note">{words.empty()}</p>;
  return (
    <div class="months-sheet">
      <div class="months-choices">
        <Segments bare label={words.measure()} options={optionsOf(measures)} value={measure} onChange={choose} />
        <Segments bare label={words.step()} options={optionsOf(steps)} value={by} onChange={setStep} />
        {plan.value.market?.typed && (
          <button type="button" onClick={clear}>
            {words.clear()}
          </button>
        )}
      </div>
      <Bar view={view} column={columns[selection?.focus.column ?? -1]} line={selection?.focus.line ?? -1} />
      <div class="worked" data-stale={job.status !== "done"}>
        <Grid
          label={words.sheet()}
          lines={rows.length}
          columns={columns}
          side={{heading: words[asked.by](), width: 54, text: sideText}}
          {...{selection, onType, onPaste}}
          onSelect={select}
          onDraw={(skip, first) => (drawn.current = {skip, first})}
        />
      </div>
      <WorkStatus job={job} />
      {said && (
        <p class="notice" role="status">
          {said}
        </p>
      )}
      <p class="note">{noteOn(view)}</p>
    </div>
  );
}
