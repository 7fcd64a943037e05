import {type Plan, planOf, planOrders} from "fundcost";
import type {ComponentChildren} from "preact";
import {useState} from "preact/hooks";
import {currencySign, number, period} from "../../../i18n/format.js";
import {paths, pathText} from "../../../i18n/paths.js";
import {settings} from "../../../i18n/settings.js";
import {blankNotebook} from "../../document/blank.js";
import {openAnother} from "../../document/documents.js";
import {edit, scenario} from "../../document/scenario.js";
import {Segments} from "../../kit/ui/choices.js";
import {DateField, NumberField, WholeField} from "../../kit/ui/fields.js";
import {withOrders} from "../paths/presets.js";
import {MoreInputs, TaxSwitch} from "./more.js";

function PlanFields({given}: {given: Plan}) {
  // A plan of one month has no top-up among its orders, and typing "18" passes through one.
  const [topUp, rememberTopUp] = useState(given.topUp);
  const plan = given.months === 1 && Number(given.amount) ? {...given, topUp} : given;
  const change = (part: Partial<Plan>) => {
    const objection = edit(withOrders(scenario.value, planOrders({...plan, ...part})));
    if (!objection) rememberTopUp(part.topUp ?? plan.topUp);
    return objection;
  };
  const unit = currencySign(scenario.value.currency);
  return (
    <>
      <NumberField
        label={settings.amount()}
        unit={unit}
        money
        value={plan.amount}
        onChange={(amount) => change({amount})}
      />
      <NumberField
        label={settings.topUp()}
        unit={unit}
        money
        optional
        placeholder="0"
        value={Number(plan.topUp) ? plan.topUp : ""}
        onChange={(sum) => change({topUp: sum || "0"})}
      />
      <DateField label={settings.start()} value={plan.start} onChange={(start) => change({start})} />
      <WholeField
        label={settings.months()}
        unit={settings.monthsUnit()}
        within={[1, 600]}
        slider={[1, 240, 1]}
        hint={period(plan.months)}
        value={plan.months}
        onChange={(months) => change({months})}
      />
    </>
  );
}

/** The few inputs that every investor changes. */
function PlanInputs() {
  const {orders, currency, market} = scenario.value;
  const plan = planOf(orders);
  return (
    <div class="fields plan">
      {plan ? (
        <PlanFields given={plan} />
      ) : (
        <p class="notice wide">
          {settings.ownOrders({count: number(orders.length)})}{" "}
          <button type="button" onClick={() => openAnother(blankNotebook())}>
            {settings.usePlan()}
          </button>
        </p>
      )}
      {market && market.kind !== "growth" && (
        <p class="notice wide">
          {paths.current({path: pathText(market)})}{" "}
          <button type="button" onClick={() => edit({market: {kind: "growth", percent: "10"}})}>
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
          value={market.percent}
          onChange={(percent) => edit({market: {...market, percent}})}
        />
      )}
      <Segments
        label={settings.sumsIn()}
        value={currency}
        options={[
          ["RUB", "₽"],
          ["USD", "$"],
        ]}
        onChange={(chosen) => edit({currency: chosen})}
      />
      <TaxSwitch />
    </div>
  );
}

/** The scenario's inputs, with any of the page's own between the usual ones and the folded ones. */
export function ScenarioInputs({children}: {children?: ComponentChildren}) {
  return (
    <section class="panel settings" aria-label={settings.plan()}>
      <PlanInputs />
      {children}
      <MoreInputs />
    </section>
  );
}
