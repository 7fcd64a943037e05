import {defaultRates, inCurrency, planOf} from "fundcost";
import {common} from "../../../i18n/common.js";
import {planDetails} from "../../../i18n/plan-details.js";
import {feeLevels} from "../../../i18n/plans.js";
import {settings} from "../../../i18n/settings.js";
import {typing} from "../../../i18n/typing.js";
import type {Objection} from "../../document/attempt.js";
import {attempt} from "../../document/attempt.js";
import {notice} from "../../document/notices.js";
import {edit, scenario} from "../../document/scenario.js";
import {Check, optionsOf, Segments, Select} from "../../kit/ui/choices.js";
import {DateField, NumberField} from "../../kit/ui/fields.js";
import {more} from "./more-messages.js";
import {changePlan, indirectOf} from "./plan-formulas.js";

export function CurrencySwitch() {
  const convert = (currency: "RUB" | "USD") => {
    // An ИИС has no dollars. `edit` sets it aside, and brings it back with the roubles.
    const {iis: _, ...given} = scenario.peek();
    const usdRub = given.usdRub ?? {kind: "growth", start: defaultRates.usdRub.value, percent: "0"};
    const next = attempt(() => inCurrency({...given, usdRub}, currency));
    if (next.value) edit(next.value);
    else notice.value = {text: common.cannotCompute, problems: next.problems};
  };
  const options = [
    ["RUB", "₽"],
    ["USD", "$"],
  ] as const;
  return <Segments label={more.sumsIn()} value={scenario.value.currency} options={options} onChange={convert} />;
}

export function FeesSwitch() {
  const {fees = "ceilings"} = scenario.value;
  const options = optionsOf(feeLevels).filter(([level]) => level !== "fixed" || level === fees);
  return <Select label={planDetails.fees()} options={options} value={fees} onChange={(level) => edit({fees: level})} />;
}

export function DepositField() {
  const {deposit} = scenario.value;
  return (
    <NumberField
      label={more.depositRate()}
      unit={settings.perYear()}
      optional
      hint={!deposit && more.depositHint()}
      path="deposit.percent"
      value={deposit?.percent ?? ""}
      onChange={(percent) => edit({deposit: percent ? {...deposit, percent} : undefined})}
    />
  );
}

export function QualifiedSwitch() {
  const {investor} = scenario.value;
  return (
    <Check
      label={settings.qualified()}
      value={investor.qualified}
      onChange={(qualified) => edit({investor: {...investor, qualified}})}
    />
  );
}

const switchReal = (on: boolean): Objection => edit({inflation: on ? defaultRates.inflation.percent : undefined});

export const RealSwitch = () => (
  <Check label={more.real()} value={scenario.value.inflation !== undefined} onChange={switchReal} />
);

export function InflationField() {
  const {inflation} = scenario.value;
  return inflation === undefined ? null : (
    <NumberField
      label={planDetails.inflation()}
      unit={settings.perYear()}
      path="inflation"
      value={inflation}
      onChange={(percent) => edit({inflation: percent})}
    />
  );
}

export function StartField() {
  const plan = planOf(scenario.value.orders);
  return plan ? (
    <DateField
      label={settings.start()}
      value={plan.start}
      indirect={indirectOf(plan, "start")}
      onChange={(start, formula) => changePlan({...plan, start}, {}, {start: formula})}
    />
  ) : null;
}

export function RiseField() {
  const {orders} = scenario.value;
  const plan = orders.some(({every}) => every) && planOf(orders);
  return plan ? (
    <NumberField
      label={more.rise()}
      hint={more.riseHint()}
      unit="%"
      optional
      placeholder="0"
      within={[0, 100]}
      value={plan.rise ?? ""}
      indirect={indirectOf(plan, "rise")}
      onChange={(rise, formula) =>
        formula && Number(rise) === 0 ? typing.zeroFormula() : changePlan({...plan, rise}, {}, {rise: formula})
      }
    />
  ) : null;
}
