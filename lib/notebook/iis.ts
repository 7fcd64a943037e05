import type {Order} from "../scenario/order-schema.js";
import {firstOrderDate, type Scenario} from "../scenario/schema.js";
import {checkIis, type IisTerms} from "../tax/iis-terms.js";
import type {Notebook} from "./schema.js";

/** The terms of the reader's ИИС, and whether they ask for the plan to be on it. */
export type IisChoice = NonNullable<Notebook["iisAside"]>;

export type IisObstacle =
  "iis-needs-roubles" | "iis-needs-resident" | "iis-too-old" | "iis-opened-late" | "iis-early-sale";

export const iisChoiceIn = ({scenario, iisAside}: Pick<Notebook, "scenario" | "iisAside">): IisChoice | undefined =>
  scenario.iis ? {terms: scenario.iis, isChosen: true} : iisAside;

/** Whether any sale is other than a sale of everything with no deal after it. */
const withdraws = (orders: readonly Order[]): boolean =>
  orders.some(
    (sale, place) =>
      sale.type === "sell" &&
      (sale.every ||
        !(sale.units === "all" || Number(sale.share) === 100) ||
        orders.some(({type, date, until = date}, i) =>
          type === "buy"
            ? until > sale.date || (until === sale.date && i > place)
            : type === "sell" && date > sale.date,
        )),
  );

/** Why a plan cannot be on an ИИС, if so. */
export function iisObstacle(scenario: Scenario, terms: IisTerms): IisObstacle | undefined {
  const found: IisObstacle[] = [];
  const holder = {...scenario, firstOrder: firstOrderDate(scenario.orders)};
  checkIis(terms, holder, [], (_, code) => void found.push(code as IisObstacle));
  return found[0] ?? (withdraws(scenario.orders) ? "iis-early-sale" : undefined);
}

/** Puts the scenario on the ИИС if that is chosen and the plan allows it. Otherwise the terms wait beside it. */
export function withIis<Given extends Scenario>(given: Given, choice: IisChoice | undefined) {
  if (!choice) return {scenario: given};
  const {iis: _, ...ordinary} = given;
  const {terms} = choice;
  const isChosen = choice.isChosen && given.tax === "auto";
  return isChosen && !iisObstacle(given, terms)
    ? {scenario: {...given, iis: terms}, iisAside: undefined}
    : {scenario: ordinary, iisAside: {terms, isChosen}};
}
