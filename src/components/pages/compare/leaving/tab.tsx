import {staying} from "../../../../i18n/holding-period.js";
import {plan, selected} from "../../../document/plan.js";
import {columnsOf} from "../../../kit/columns.js";
import {Worked} from "../../../kit/ui/job.js";
import {Fold} from "../../../kit/ui/layout.js";
import {useSettled} from "../../../kit/ui/settled.js";
import {BestDay} from "./best-day.js";
import {BreakEvens} from "./break-evens.js";
import {CostsOverTime} from "./horizons.js";
import {CostMap} from "./map.js";
import {asksForOtherDay, OtherDay} from "./other-day.js";
import {Routes} from "./routes.js";
import {useAnalysis} from "./use-analysis.js";

export default function Leaving() {
  const [scenario, holding] = [plan.value, selected.value];
  const job = useAnalysis("leaving", {scenario, holding});
  // The folded views are slower, so they wait for a slider to rest.
  const settled = useSettled(scenario);
  const column = columnsOf(settled.holdings)[holding];
  const planned = job.done?.value.planned.date;
  return (
    <>
      <div id="wait">
        <Worked job={job}>
          {(advice, asked) => <BestDay advice={advice} {...asked} isCurrent={job.status === "done"} />}
        </Worked>
      </div>
      <div class="panel">
        <Fold id="other-day" title={staying.otherDay()} open={asksForOtherDay()} onlyWhileOpen>
          {column && planned && <OtherDay scenario={settled} column={column} planned={planned} />}
        </Fold>
        <Fold id="routes" title={staying.routes()} onlyWhileOpen>
          {column && <Routes scenario={settled} column={column} />}
        </Fold>
        <Fold id="break-evens" title={staying.breakEvens()} onlyWhileOpen>
          {column && planned && <BreakEvens scenario={settled} column={column} planned={planned} />}
        </Fold>
        <Fold id="map" title={staying.map()} onlyWhileOpen>
          <p class="note">{staying.mapNote()}</p>
          <CostMap scenario={settled} />
        </Fold>
        <Fold id="horizons" title={staying.kid()} onlyWhileOpen>
          <p class="note">{staying.kidNote()}</p>
          <CostsOverTime scenario={settled} />
        </Fold>
      </div>
    </>
  );
}
