import type {Scenario} from "fundcost";
import {cheapestStretches, type ExitPoint, paybackDays} from "fundcost/analysis";
import {date, daysBetween, list, number} from "../../../../i18n/format.js";
import {staying} from "../../../../i18n/holding-period.js";
import {isOpenToAll} from "../../../document/own-funds.js";
import {type Column, columnsOf} from "../../../kit/columns.js";
import {Worked} from "../../../kit/ui/job.js";
import {FundName} from "../../../kit/ui/layout.js";
import {Rich} from "../../../kit/ui/rich.js";
import {orderSpan} from "../../../panels/paths/presets.js";
import {CurveChart} from "../../../panels/results/curves.js";
import {useAnalysis} from "./use-analysis.js";

interface Props {
  points: readonly ExitPoint[];
  columns: readonly Column[];
}

const FEWEST_DAYS = 14;

function Stretches({title, points, columns}: Props & {title: string}) {
  const all = cheapestStretches(points);
  const long = all.filter(({from, to}) => daysBetween(from, to) >= FEWEST_DAYS);
  const shown = long.length ? long : all;
  return (
    <>
      <h3>{title}</h3>
      <ul class="steps">
        {shown.map(({from, to, holdings}) => (
          <li key={from}>
            <Rich
              text={holdings.length > 1 ? staying.close : staying.stretch}
              values={{from: date(from), to: date(to), fund: list(holdings.map((i) => columns[i]?.name ?? ""))}}
            />
          </li>
        ))}
      </ul>
      {shown.length < all.length && <p class="note">{staying.shortLeftOut()}</p>}
    </>
  );
}

function Leads({points, columns}: Props) {
  if (!points.length) return <p class="notice">{staying.none()}</p>;
  const open = points.filter(({holding}) => columns[holding] && isOpenToAll(columns[holding].fund));
  const refusing = new Set(points.filter(({complete}) => !complete).map(({holding}) => holding));
  return (
    <div class="pair">
      <div>
        <Stretches title={staying.cheapest()} points={points} columns={columns} />
        {points.some(({complete, comparable}) => complete && comparable === false) && (
          <p class="note">{staying.unlike()}</p>
        )}
        {open.length > 0 && open.length < points.length && (
          <Stretches title={staying.cheapestOpen()} points={open} columns={columns} />
        )}
      </div>
      <div>
        <h3>{staying.payback()}</h3>
        <ul class="steps">
          {paybackDays(points).map(
            ({holding, date: day}) =>
              columns[holding] && (
                <li key={holding}>
                  <FundName of={columns[holding]} />: {day ? staying.paybackFrom({date: date(day)}) : staying.never()}{" "}
                  {refusing.has(holding) && staying.partOnly()}
                </li>
              ),
          )}
        </ul>
      </div>
    </div>
  );
}

export function BreakEvens({scenario, column, planned}: {scenario: Scenario; column: Column; planned: string}) {
  const days = daysBetween(orderSpan(scenario.orders)[0], planned);
  const job = useAnalysis("curves", {scenario, years: [2, 5, 10, 20].find((count) => count * 360 > days) ?? 30});
  return (
    <Worked job={job}>
      {(curves, {scenario: drawn}) => (
        <>
          <CurveChart scenario={drawn} curves={curves} labelled={column} planned={planned} />
          <p class="note">
            {staying.curvesNote({fund: column.name})}{" "}
            {curves.basis.tried < curves.basis.of &&
              staying.fewerDays({tried: number(curves.basis.tried), of: number(curves.basis.of)})}
          </p>
          <Leads points={curves.points} columns={columnsOf(drawn.holdings)} />
        </>
      )}
    </Worked>
  );
}
