import {type Currency, type Plan, planOf, type Scenario} from "fundcost";
import {useState} from "preact/hooks";
import {currencySign, number, period} from "../../../i18n/format.js";
import {paths, pathText} from "../../../i18n/paths.js";
import {planKinds, plans} from "../../../i18n/plans.js";
import {typing} from "../../../i18n/problems.js";
import {settings} from "../../../i18n/settings.js";
import type {Objection} from "../../document/attempt.js";
import {blankNotebook, STARTING_MARKET} from "../../document/blank.js";
import {openAnother} from "../../document/documents.js";
import {change, notebook} from "../../document/open.js";
import {edit, scenario} from "../../document/scenario.js";
import {optionsOf, Segments} from "../../kit/ui/choices.js";
import {NumberField, WholeField} from "../../kit/ui/fields.js";
import {changePlan, formulasOf, indirectOf, type PlanFormulas} from "./plan-formulas.js";

export type PlanKind = keyof typeof planKinds;

export function kindOf({orders, target}: Scenario): PlanKind {
  const monthly = (type: string) =>
    orders.filter((order) => order.type === type && order.every === "month" && "amount" in order && order.amount);
  if (monthly("sell").length === 1) return "live";
  return target && monthly("buy").length === 1 ? "reach" : "save";
}

/** A sum drawn "in today's money" has to rise with prices. */
export const risingWith = (inflation: string | undefined): string | undefined =>
  Number(inflation) > 0 && Number(inflation) <= 100 ? inflation : undefined;

/** The sums that each kind of plan starts with. */
const STARTS: Record<Currency, {amount: string; topUp: string; capital: string; draw: string}> = {
  RUB: {amount: "300000", topUp: "10000", capital: "3000000", draw: "30000"},
  USD: {amount: "4000", topUp: "150", capital: "40000", draw: "400"},
};

/** The plan on the other side of the switch between paying in and drawing is set aside, so that a look there loses nothing. */
export function switchKind(plan: Plan, kind: PlanKind): Objection {
  const {currency, target, inflation, orders} = scenario.peek();
  const {amount, topUp, capital, draw} = STARTS[currency];
  const {aside} = notebook.peek();
  const crosses = !!plan.draw !== (kind === "live");
  const waiting = aside?.currency === currency ? planOf(aside.orders) : undefined;
  const fresh =
    kind === "live"
      ? {amount: capital, topUp: "0", draw, months: 240, rise: risingWith(inflation)}
      : {amount, topUp, months: 60};
  const other = waiting && !!waiting.draw !== !!plan.draw ? waiting : {start: plan.start, ...fresh};
  const next = crosses ? other : plan;
  if (crosses) change({aside: {currency, orders}});
  if (kind !== "reach") return changePlan(next, {target: undefined});
  const monthly = {...next, topUp: Number(next.topUp) ? next.topUp : topUp, months: Math.max(2, next.months)};
  return changePlan(monthly, {target: target ?? capital});
}

function PlanFields({given, hasKinds}: {given: Plan; hasKinds: boolean}) {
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
  const kind = plan.draw ? "live" : target && hasKinds ? "reach" : "save";
  const sum = {unit: currencySign(currency), money: true};
  return (
    <>
      {hasKinds && (
        <div class="whole">
          <Segments
            bare
            label={plans.kind()}
            options={optionsOf(planKinds)}
            value={kind}
            onChange={(chosen) => switchKind(plan, chosen)}
          />
        </div>
      )}
      <NumberField
        label={settings.amount()}
        {...sum}
        value={plan.amount}
        indirect={indirect("amount")}
        onChange={(amount, formula) => alter("amount", amount, formula)}
      />
      {kind === "save" && (
        <NumberField
          label={settings.topUp()}
          {...sum}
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
          {...sum}
          path="target"
          value={target ?? ""}
          onChange={(goal) => edit({target: goal})}
        />
      )}
      {kind === "live" && (
        <NumberField
          label={plans.draw()}
          {...sum}
          hint={scenario.value.tax === "auto" && plans.drawHint()}
          value={plan.draw ?? ""}
          indirect={indirect("draw")}
          onChange={(draw, formula) => alter("draw", draw, formula)}
        />
      )}
      <WholeField
        label={settings.months()}
        unit={settings.monthsUnit()}
        within={[1, 600]}
        slider={[1, 360, 1]}
        hint={period(plan.months)}
        value={plan.months}
        indirect={indirect("months")}
        onChange={(months, formula) => alter("months", months, formula)}
      />
    </>
  );
}

/** The few inputs that every investor changes. */
export function PlanInputs({hasKinds = false}: {hasKinds?: boolean}) {
  const {orders, account} = scenario.value;
  const plan = planOf(orders);
  return (
    <>
      {account !== undefined ? null : plan ? (
        <PlanFields given={plan} hasKinds={hasKinds} />
      ) : (
        <p class="notice wide whole">
          {settings.ownOrders({count: number(orders.length)})}{" "}
          <button type="button" onClick={() => openAnother(blankNotebook())}>
            {settings.usePlan()}
          </button>
        </p>
      )}
      <MarketInputs />
    </>
  );
}

export function MarketInputs() {
  const {market} = scenario.value;
  return (
    <>
      {market && market.kind !== "growth" && (
        <p class="notice wide whole">
          {paths.current({path: pathText(market)})}{" "}
          <button type="button" onClick={() => edit({market: STARTING_MARKET})}>
            {paths.useGrowth()}
          </button>
        </p>
      )}
      {market?.kind === "growth" && (
        <NumberField
          label={settings.market()}
          unit={settings.perYear()}
          slider={[-20, 30, 0.5]}
          hint={settings.oneMarket()}
          path="market.percent"
          value={market.percent}
          onChange={(percent) => edit({market: {...market, percent}})}
        />
      )}
    </>
  );
}
