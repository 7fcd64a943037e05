import type {Scenario} from "fundcost";
import {useMemo} from "preact/hooks";
import {common, costLines} from "../../../../i18n/common.js";
import {dateParts, daysBetween, money, toDate} from "../../../../i18n/format.js";
import {language} from "../../../../i18n/language.js";
import {plan, selected} from "../../../document/plan.js";
import {type Column, columnsOf} from "../../../kit/columns.js";
import {useOutcomes} from "../../../kit/ledger/use.js";
import {sumOf} from "../../../kit/sum.js";
import {useJob, Worked, WorkStatus} from "../../../kit/ui/job.js";
import {Section} from "../../../kit/ui/layout.js";
import {useSettled} from "../../../kit/ui/settled.js";
import {Table} from "../../../kit/ui/table.js";
import {Cards} from "../../../panels/cards/cards.js";
import {orderSpan} from "../../../panels/paths/presets.js";
import {CostChart, ValueChart} from "../../../panels/results/charts.js";
import {CurveChart} from "../../../panels/results/curves.js";
import {OpenLots} from "../details.js";
import {resultViews, blocks as words} from "../messages/blocks.js";
import type {BlockOf} from "./state.js";

interface Props {
  view: BlockOf<"result">["view"];
  of: Scenario;
  column: Column;
}

const COLUMNS = ["paid", "received", "fees", "tax", "value"] as const;

const periodText = (period: string) =>
  period.includes("-") ? dateParts(toDate(`${period}-01`), {month: "short", year: "numeric"}) : period;

function Ledger({view, of, column}: Props) {
  const span = view === "months" ? "month" : "year";
  const request = useMemo(() => ({scenario: of, span, holding: column.index}) as const, [of, span, column.index]);
  const job = useJob("periods", request);
  const title = `${resultViews[view]()}: ${column.name}`;
  const head = [words.period(), common.paidIn(), words.received(), words.fees(), costLines.tax(), words.endValue()];
  return (
    <Section title={title}>
      <Worked job={job}>
        {(rows, asked) =>
          rows.length ? (
            <Table
              label={title}
              head={head}
              total
              rows={[
                ...rows.map((row) => [
                  periodText(row.period),
                  ...COLUMNS.map((key) => money(row[key], asked.scenario.currency)),
                ]),
                [
                  words.total(),
                  ...COLUMNS.map((key) =>
                    key === "value" ? "" : money(sumOf(rows.map((row) => row[key])), asked.scenario.currency),
                  ),
                ],
              ]}
            />
          ) : (
            words.noDeals()
          )
        }
      </Worked>
    </Section>
  );
}

function Exit({of, column}: Props) {
  const [first, last] = orderSpan(of.orders);
  const planned = of.end ?? last;
  const days = daysBetween(first, planned);
  const years = [2, 5, 10, 20].find((count) => count * 360 > days) ?? 30;
  const request = useMemo(() => ({scenario: of, years}), [of]);
  const job = useJob("curves", request);
  return (
    <Section title={resultViews.exit()}>
      <Worked job={job}>
        {(curves, asked) => (
          <CurveChart scenario={asked.scenario} curves={curves} labelled={column} planned={planned} />
        )}
      </Worked>
    </Section>
  );
}

function Outcomes({view, of, column}: Props) {
  const {job, scenario: drawn, outcomes} = useOutcomes(of);
  if (!outcomes) return <WorkStatus job={job} />;
  const invested = outcomes.filter(({result}) => result.end);
  const own = outcomes[column.index];
  const oneMarket = drawn.holdings.every(({market, prices}) => !market && !prices);
  if (view === "cards") return <Cards outcomes={outcomes} />;
  if (view === "lots") return own ? <OpenLots {...own} /> : null;
  return (
    <Section title={resultViews[view]()}>
      {!invested.length ? (
        words.noDeals()
      ) : view === "costs" ? (
        <CostChart outcomes={invested} currency={drawn.currency} />
      ) : (
        <ValueChart outcomes={invested} currency={drawn.currency} oneMarket={oneMarket} />
      )}
    </Section>
  );
}

/** A view of the scenario. It waits for a slider to rest, and is marked as stale until then. */
export default function Result({view}: Pick<Props, "view">) {
  const of = useSettled(plan.value, 150);
  const column = columnsOf(of.holdings)[selected.value];
  const View = view === "exit" ? Exit : view === "months" || view === "years" ? Ledger : Outcomes;
  const drawn = useMemo(
    () => column && <View view={view} of={of} column={column} />,
    [view, of, column?.index, language.value],
  );
  return (
    <div class="worked" data-stale={of !== plan.value}>
      {drawn}
    </div>
  );
}
