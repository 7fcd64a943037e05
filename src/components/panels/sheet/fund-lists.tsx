import type {Outcome} from "../../kit/explain/outcome.js";
import {FundName} from "../../kit/ui/layout.js";
import {cellText, type Measure, measureColumns} from "./columns.js";
import type {Computed, Line} from "./lines.js";
import {sheet} from "./messages.js";
import {useTotalDialog} from "./total-dialog.js";
import {TOTALS, totalLabel, totalOf} from "./totals.js";

/** One order's figure in each fund, for a screen too narrow for their columns. */
export function FundFigures({computed, line, measure}: {computed: Computed; line: Line; measure: Measure}) {
  return (
    <dl class="fund-figures">
      {measureColumns(computed, measure).map((column) => (
        <div key={column.id}>
          <dt>
            <FundName of={(computed.outcomes[column.outcome] as Outcome).column} />
          </dt>
          <dd>{cellText(computed, line, column)}</dd>
        </div>
      ))}
    </dl>
  );
}

/** The sheet's foot turned on its side, with a row for each fund. */
export function FundTotals({computed, onOpenFund}: {computed: Computed; onOpenFund: (holding: number) => void}) {
  const [dialog, open] = useTotalDialog(computed);
  const totals = TOTALS.filter((total) => total !== "yearlyCost");
  if (!computed.outcomes.some(({result}) => result.end)) return null;
  return (
    <>
      <table class="fund-totals" aria-label={sheet.totals()}>
        <thead>
          <tr>
            <td />
            {totals.map((total) => (
              <th key={total} scope="col">
                {totalLabel(total, computed.outcomes[0])}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {computed.outcomes.map((outcome, place) => (
            <tr key={outcome.column.index}>
              <th scope="row">
                <button type="button" title={sheet.openFund()} onClick={() => onOpenFund(outcome.column.index)}>
                  <FundName of={outcome.column} />
                </button>
              </th>
              {totals.map((total) => (
                <td key={total}>
                  {outcome.result.end && (
                    <button type="button" class="opens" aria-haspopup="dialog" onClick={() => open(total, place)}>
                      {totalOf(total, outcome)?.text}
                    </button>
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {dialog}
    </>
  );
}
