import {getFund, planOf, withoutBackOffice} from "fundcost";
import type {Notebook} from "fundcost/notebook";
import {pages} from "../../i18n/common.js";
import {date, number, period, roundMoney} from "../../i18n/format.js";
import {titles} from "../../i18n/keep.js";
import {local} from "../../i18n/language.js";
import {defaultPlan} from "./blank.js";
import {isSame} from "./patch.js";

function describeOrders({scenario, shown}: Notebook): string {
  const {orders, currency, holdings, target} = scenario;
  const plan = planOf(orders);
  if (plan) {
    const sums = {
      amount: roundMoney(plan.amount, currency),
      topUp: roundMoney(plan.topUp, currency),
      period: period(plan.months),
    };
    if (plan.draw) return titles.drawing({...sums, draw: roundMoney(plan.draw, currency)});
    if (target) return titles.reaching({...sums, target: roundMoney(target, currency)});
    return (!Number(plan.topUp) ? titles.once : Number(plan.amount) ? titles.both : titles.monthly)(sums);
  }
  const [first] = orders.map((order) => order.date).sort();
  if (!first) return titles.empty();
  const holding = holdings[shown ?? (holdings.length === 1 ? 0 : -1)];
  const text = titles.orders({count: number(orders.length), date: date(first)});
  return holding ? `${local(getFund(holding.fund).shortName)}: ${text}` : text;
}

type Mine = NonNullable<Notebook["mine"]>;

export const myFundNames = ({accounts}: Mine): string[] => [
  ...new Set(accounts.flatMap(({rows}) => rows.map(({label, fund}) => label || local(getFund(fund).shortName)))),
];

const MOST_NAMED = 2;

function describeMine(mine: Mine): string | undefined {
  const names = myFundNames(mine);
  const named = {funds: names.slice(0, MOST_NAMED).join(", "), count: number(names.length - MOST_NAMED)};
  return names.length ? (names.length > MOST_NAMED ? titles.mineAndMore : titles.mine)(named) : undefined;
}

export const givenName = ({scenario}: Notebook): string | undefined => scenario.name;

/** The name that the user gave a document, or else one that says what is in it. */
export function titleOf(notebook: Notebook): string {
  const {scenario, study, mine} = notebook;
  if (scenario.name) return scenario.name;
  const asked = withoutBackOffice(scenario);
  const others = [
    mine && describeMine(mine),
    study && titles.study({fund: local(study.draft.shortName)}),
    Object.entries(scenario).some(([field, value]) => value && !(field in asked)) && pages.inside(),
  ].filter(Boolean);
  const plan = planOf(scenario.orders);
  const isUntouched = plan && isSame(plan, {...defaultPlan(), start: plan.start});
  const text = [...others, ...(others.length && isUntouched ? [] : [describeOrders(notebook)])].join("; ");
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export const renamed = (notebook: Notebook, name: string): Notebook => ({
  ...notebook,
  scenario: {...notebook.scenario, name: name.slice(0, 200) || undefined},
});
