import {group, quantile} from "d3";
import {type Scenario, withoutBackOffice} from "fundcost";
import {type ExitCurves, type ExitPoint, withExit} from "fundcost/analysis";
import type {ComponentChildren} from "preact";
import {useMemo, useState} from "preact/hooks";
import {common, costLines} from "../../../i18n/common.js";
import {compare} from "../../../i18n/compare.js";
import {currencySign, date, money, percent, rate, roundMoney, toDate} from "../../../i18n/format.js";
import {staying} from "../../../i18n/holding-period.js";
import {language} from "../../../i18n/language.js";
import {reasons} from "../../../i18n/outcomes.js";
import type {Marks} from "../../kit/charts/chart.js";
import {Lines} from "../../kit/charts/lines.js";
import {type Column, columnsOf} from "../../kit/columns.js";
import {outcomesFrom} from "../../kit/explain/outcomes.js";
import {useOutcomes} from "../../kit/ledger/use.js";
import {Segments} from "../../kit/ui/choices.js";
import {DateField} from "../../kit/ui/fields.js";
import {Worked} from "../../kit/ui/job.js";
import {FundName} from "../../kit/ui/layout.js";
import {Table} from "../../kit/ui/table.js";

const MEASURES = {yearlyCost: common.yearlyCost, cost: common.totalCost, moneyBack: common.moneyBack};
type Measure = keyof typeof MEASURES;

function ExactSale({scenario, day}: {scenario: Scenario; day: string}) {
  const {job} = useOutcomes(useMemo(() => withExit(withoutBackOffice(scenario), day), [scenario, day]));
  const head = [
    common.fund(),
    common.moneyBack(),
    common.totalCost(),
    common.yearlyCost(),
    costLines.exit(),
    costLines.tax(),
    compare.arrival(),
  ];
  return (
    <Worked job={job}>
      {(runs, request) => {
        const outcomes = outcomesFrom(request.scenario, runs);
        const rows = outcomes.map(({column, result: {deals, costs, reductionInYield}, standing, currency}) => {
          const sale = deals.findLast((deal) => deal.status === "done" && deal.paidDate) ?? deals.at(-1);
          const name = (
            <>
              <FundName of={column} />{" "}
              {sale?.status === "done" && standing.unranked?.code === "refused" && staying.partOnly()}
            </>
          );
          if (sale?.status !== "done")
            return [name, sale?.status === "refused" && reasons[sale.reason](), "", "", "", "", ""];
          return [
            name,
            money(standing.moneyBack, currency),
            money(costs.total, currency),
            rate(reductionInYield),
            money(costs.exit, currency),
            money(costs.tax, currency),
            date(sale.paidDate ?? day),
          ];
        });
        return (
          <div id="exact-sale">
            <Table class="stacks" label={staying.exactSale()} head={head} rows={rows} />
            <p class="note reserved">{outcomes.some(({result: {lots}}) => lots.length) && staying.pending()}</p>
          </div>
        );
      }}
    </Worked>
  );
}

interface Props {
  scenario: Scenario;
  curves: ExitCurves;
  /** The holding whose steps are labelled. */
  labelled: Column;
  planned: string;
}

export function CurveChart({
  scenario: {holdings, currency},
  curves: {points, steps},
  labelled,
  planned,
  measure,
  onPoint,
}: Props & {measure: Measure; onPoint?: (day: string) => void}) {
  const usable = points.filter((point) => Number.isFinite(point[measure]));
  const byHolding = group(usable, (point) => point.holding);
  const series = columnsOf(holdings).flatMap((column) => {
    const own = byHolding.get(column.index);
    if (!own) return [];
    return {
      ...column,
      name: own.at(-1)?.complete ? column.name : compare.partOnly({fund: column.name}),
      points: own.map((point) => [point.date, point[measure]] as const),
    };
  });
  const isRate = measure === "yearlyCost";
  // In the first weeks a charge comes to hundreds of percent a year, which would flatten everything else.
  const ceiling =
    isRate &&
    Math.max(
      0.001,
      ...[...byHolding.values()].map(
        (own) => (quantile(own, 0.85, (point: ExitPoint) => point.yearlyCost) ?? 0) * 1.25,
      ),
    );
  const marked = steps
    .filter(({holding}) => holding === labelled.index)
    .map((step, i) => ({
      x: toDate(step.date),
      i,
      text: step.percent === undefined ? staying.relief() : percent(step.percent),
    }));
  const marks = (Plot: Marks) => [
    Plot.ruleX(
      [toDate(planned)].filter(() => planned <= (points.at(-1)?.date ?? "")),
      {stroke: "var(--ink)", strokeOpacity: 0.5},
    ),
    Plot.ruleX(marked, {x: "x", stroke: labelled.color, strokeDasharray: "2 3"}),
    ...marked.map((mark) =>
      Plot.text([mark], {
        x: "x",
        text: "text",
        frameAnchor: "top",
        textAnchor: "start",
        dx: 3,
        dy: 13 * (mark.i % 3),
        fill: labelled.color,
        stroke: "var(--panel)",
        fontWeight: 700,
      }),
    ),
  ];
  return (
    <Lines
      label={staying.curves()}
      unit={isRate ? MEASURES[measure]() : staying.withUnit({name: MEASURES[measure](), unit: currencySign(currency)})}
      series={series}
      onPoint={onPoint}
      over={marks}
      {...(isRate
        ? {
            format: rate,
            tickFormat: (value: number) => percent(+(value * 100).toFixed(2)),
            domain: [0, ceiling || 1] as const,
          }
        : {format: (value: number) => roundMoney(value, currency)})}
    />
  );
}

export function Curves({
  years,
  onYears,
  children,
  ...props
}: Props & {children: ComponentChildren; years: number; onYears: (years: number) => void}) {
  const [measure, setMeasure] = useState<Measure>("yearlyCost");
  const [pointed, setPointed] = useState<{day: string; planned: string}>();
  const {scenario, curves, labelled, planned} = props;
  const point = (day: string) => setPointed({day, planned});
  // Pointing changes the table alone; drawing the chart again would drop the pointer's tooltip.
  const chart = useMemo(
    () => <CurveChart {...props} measure={measure} onPoint={point} />,
    [curves, labelled.index, planned, measure, language.value],
  );
  const day = pointed?.planned === planned ? pointed.day : planned;
  return (
    <>
      <div class="actions to-end">
        <Segments
          label={staying.show()}
          value={measure}
          onChange={setMeasure}
          options={(Object.keys(MEASURES) as Measure[]).map((key) => [key, MEASURES[key]()])}
        />
        <Segments
          label={staying.years()}
          value={String(years)}
          onChange={(chosen) => onYears(+chosen)}
          options={[2, 5, 10, 20, 30].map((count) => [String(count), String(count)])}
        />
        {children}
      </div>
      {chart}
      <div class="fields">
        <DateField label={staying.filedOn()} value={day} onChange={point} />
      </div>
      <ExactSale scenario={scenario} day={day} />
    </>
  );
}
