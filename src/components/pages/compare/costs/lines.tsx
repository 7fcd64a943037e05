import {totalRunning} from "fundcost";
import {common, costLines} from "../../../../i18n/common.js";
import {adjustments} from "../../../../i18n/explain.js";
import {money} from "../../../../i18n/format.js";
import {plans} from "../../../../i18n/plans.js";
import {resultWords} from "../../../../i18n/results.js";
import {costAdjustments, figuresOf} from "../../../kit/explain/figures.js";
import {COST_LINES, type Outcome} from "../../../kit/explain/outcome.js";
import {ratesOverTime} from "../../../kit/explain/running-fees.js";
import type {FigureName} from "../../../panels/cards/cards.js";
import type {Caveats} from "./caveats.js";
import {costs as words} from "./messages.js";

interface Props {
  outcome: Outcome;
  caveats: Caveats;
  onOpen: (figure: FigureName) => void;
}

/** Where the money goes. The lines add up to the total, to the kopeck. */
export function CostLines({outcome, caveats, onOpen}: Props) {
  const {result, currency} = outcome;
  const {costs, real} = result;
  const notes: Partial<Record<(typeof COST_LINES)[number], string>> = {
    tax: caveats.tax.join(" "),
    rounding: caveats.rounding.join(" "),
  };
  const lines = COST_LINES.filter((line) => Number(costs[line]) || notes[line] || line === "running");
  const most = Math.max(1, ...lines.map((line) => Number(costs[line])));
  const amount = (value: string, figure: FigureName) => (
    <td class="figure">
      <button type="button" class="opens" aria-haspopup="dialog" onClick={() => onOpen(figure)}>
        {money(value, currency)}
      </button>
    </td>
  );
  return (
    <table class="cost-lines" aria-label={resultWords.whereCostGoes()}>
      <tbody>
        {lines.map((line) => (
          <tr key={line} data-line={line}>
            <th scope="row">
              {costLines[line]()}{" "}
              {line === "running" && (
                <span class="note">{words.perYear({rate: ratesOverTime(result, totalRunning)})}</span>
              )}
              <span class="share" style={{width: `${(100 * Math.max(0, Number(costs[line]))) / most}%`}} />
              {notes[line] && <small class="note">{notes[line]}</small>}
            </th>
            {amount(costs[line], line === "tax" ? "tax" : "totalCost")}
          </tr>
        ))}
        {costAdjustments(outcome).map((step) => (
          <tr key={step.line} data-line={step.line}>
            <th scope="row">{adjustments[step.line]()}</th>
            {amount(step.amount, "totalCost")}
          </tr>
        ))}
        <tr class="total">
          <th scope="row">{real ? `${common.total()}, ${plans.inTodays()}` : common.total()}</th>
          {amount(figuresOf(outcome).costs, "totalCost")}
        </tr>
      </tbody>
    </table>
  );
}
