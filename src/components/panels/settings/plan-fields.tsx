import type {Plan} from "fundcost";
import {useState} from "preact/hooks";
import {currencySign} from "../../../i18n/format.js";
import {plans} from "../../../i18n/plans.js";
import {settings} from "../../../i18n/settings.js";
import {typing} from "../../../i18n/typing.js";
import {edit, scenario} from "../../document/scenario.js";
import {NumberField} from "../../kit/ui/fields.js";
import {bar} from "./messages.js";
import {changePlan, formulasOf, indirectOf, type PlanFormulas} from "./plan-formulas.js";
import {TermField} from "./term.js";

/** The sum now, the monthly sum or the goal, and the term. */
export function PlanFields({given}: {given: Plan}) {
  const {currency, target} = scenario.value;
  // A plan of one month has no top-up among its orders, and typing "18" passes through one.
  const stored = formulasOf(given);
  const monthlyOf = ({topUp, rise}: PlanFormulas) => ({topUp, rise});
  const [monthly, remember] = useState({topUp: given.topUp, rise: given.rise, formulas: monthlyOf(stored)});
  const isOnce = given.months === 1 && Number(given.amount) && !given.draw;
  const plan = isOnce ? {...given, topUp: monthly.topUp, rise: monthly.rise} : given;
  const formulas = isOnce ? {...stored, ...monthly.formulas} : stored;
  const alter = <Part extends keyof Plan>(part: Part, value: Plan[Part], formula: string | undefined) => {
    // A sum of 0 has no order for its formula to stand behind.
    if (formula && Number(value) === 0) return typing.zeroFormula();
    const [next, typed] = [
      {...plan, [part]: value},
      {...formulas, [part]: formula},
    ];
    const objection = changePlan(next, {}, typed);
    if (!objection) remember({topUp: next.topUp, rise: next.rise, formulas: monthlyOf(typed)});
    return objection;
  };
  const indirect = (part: keyof Plan) => indirectOf(plan, part, formulas);
  const kind = plan.draw ? "live" : target ? "reach" : "save";
  const unit = currencySign(currency);
  const sum = (words: string) => ({
    bare: true,
    money: true,
    unit,
    after: <span class="unit">{`${unit} ${words}`}</span>,
  });
  return (
    <>
      <div class="plan-sum">
        <NumberField
          label={settings.amount()}
          {...sum(bar.now())}
          value={plan.amount}
          indirect={indirect("amount")}
          onChange={(amount, formula) => alter("amount", amount, formula)}
        />
      </div>
      <div class="plan-sum" data-kind={kind}>
        {kind === "save" && (
          <NumberField
            label={settings.topUp()}
            {...sum(bar.monthly())}
            optional
            placeholder="0"
            value={Number(plan.topUp) ? plan.topUp : ""}
            indirect={indirect("topUp")}
            onChange={(topUp, formula) => alter("topUp", topUp || "0", formula)}
          />
        )}
        {kind === "reach" && (
          <NumberField
            label={plans.target()}
            {...sum(bar.toReach())}
            path="target"
            value={target ?? ""}
            onChange={(goal) => edit({target: goal})}
          />
        )}
        {kind === "live" && (
          <NumberField
            label={plans.draw()}
            {...sum(bar.drawn())}
            hint={scenario.value.tax === "auto" && plans.drawHint()}
            value={plan.draw ?? ""}
            indirect={indirect("draw")}
            onChange={(draw, formula) => alter("draw", draw, formula)}
          />
        )}
      </div>
      <div class="plan-term">
        <TermField
          months={plan.months}
          indirect={indirect("months")}
          onChange={(months, formula) => alter("months", months, formula)}
        />
      </div>
    </>
  );
}
