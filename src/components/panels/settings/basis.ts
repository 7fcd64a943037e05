import {planOf, type Scenario} from "fundcost";
import {percent, period, roundMoney} from "../../../i18n/format.js";
import {iisWords} from "../../../i18n/iis.js";
import {navPathText} from "../../../i18n/paths.js";
import {planDetails} from "../../../i18n/plan-details.js";
import {plans} from "../../../i18n/plans.js";
import {kindOf} from "./plan.js";

const OTHER_PLANS = {reach: planDetails.reaching, live: planDetails.living};

/** What the answer is for: the plan, the market, tax and inflation. */
export function planBasis(scenario: Scenario): string {
  const kind = kindOf(scenario);
  const {orders, currency, tax, inflation} = scenario;
  const plan = planOf(orders);
  const sums = plan && {
    amount: roundMoney(plan.amount, currency),
    topUp: roundMoney(plan.topUp, currency),
    period: period(plan.months),
  };
  const parts = [
    sums && (kind === "save" ? (Number(plan.topUp) ? planDetails.saving : planDetails.lump) : OTHER_PLANS[kind])(sums),
    plan?.rise && planDetails.rising({percent: percent(plan.rise)}),
    !plan?.rise && plan?.draw && inflation !== undefined && plans.notRising(),
    navPathText(scenario),
    tax === "auto" ? plans.afterTax() : plans.beforeTax(),
    scenario.iis && iisWords.included(),
    inflation !== undefined && plans.inTodays(),
  ];
  return parts.filter(Boolean).join(" · ");
}
