import type {Scenario} from "fundcost";
import {common} from "../../../../i18n/common.js";
import {date, money, rate} from "../../../../i18n/format.js";
import {horizons, staying} from "../../../../i18n/holding-period.js";
import {resultWords} from "../../../../i18n/results.js";
import {columnsOf} from "../../../kit/columns.js";
import {Worked} from "../../../kit/ui/job.js";
import {FundName} from "../../../kit/ui/layout.js";
import {Table} from "../../../kit/ui/table.js";
import {useAnalysis} from "./use-analysis.js";

export function CostsOverTime({scenario}: {scenario: Scenario}) {
  const result = useAnalysis("horizons", {scenario});
  return (
    <Worked job={result}>
      {(costs) => (
        <Table
          class="stacks"
          label={staying.kid()}
          head={[
            common.fund(),
            ...costs
              .filter(({holding}) => !holding)
              .map(({horizon, date: day}) => staying.exitOn({horizon: horizons[horizon](), date: date(day)})),
          ]}
          rows={columnsOf(scenario.holdings).map((column) => [
            <FundName of={column} />,
            ...costs
              .filter(({holding}) => holding === column.index)
              .map(({complete, cost, yearlyCost}) =>
                complete ? (
                  <span>
                    <strong>{money(cost, scenario.currency)}</strong>
                    <br />
                    {common.perYear({rate: rate(yearlyCost)})}
                  </span>
                ) : (
                  resultWords.unranked()
                ),
              ),
          ])}
        />
      )}
    </Worked>
  );
}
