import type {Scenario} from "fundcost";
import {costsOverTime} from "fundcost/analysis";
import {common} from "../../i18n/common.js";
import {compare} from "../../i18n/compare.js";
import {date, money, rate} from "../../i18n/format.js";
import {horizons, staying} from "../../i18n/holding-period.js";
import {columnsOf} from "../state/columns.js";
import {Given, useAttempt} from "../ui/computed.js";
import {FundName} from "../ui/layout.js";
import {Table} from "../ui/table.js";

export function CostsOverTime({scenario}: {scenario: Scenario}) {
  const result = useAttempt(() => costsOverTime(scenario), [scenario]);
  return (
    <Given result={result}>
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
                  compare.unranked()
                ),
              ),
          ])}
        />
      )}
    </Given>
  );
}
