import {defaultRates, getFund, type Holding, planOf} from "fundcost";
import {brokerIn, type Notebook, withBroker} from "fundcost/notebook";
import {accounts} from "../../../i18n/common.js";
import {date, money, number, percent, today} from "../../../i18n/format.js";
import {pathText} from "../../../i18n/paths.js";
import {plans} from "../../../i18n/plans.js";
import {persons, settings} from "../../../i18n/settings.js";
import {columnsOf} from "../../kit/columns.js";
import {chips} from "./messages.js";
import {postponedPlanOf} from "./postponed.js";

/** What the bar can open below itself. */
export type Drawer = "more" | "paths";

export interface Chip {
  readonly text: string;
  /** Where the setting is changed. */
  readonly drawer: Drawer;
}

const MOST_NAMED = 2;

type Broker = NonNullable<Holding["broker"]>;

const differs = (one: string, other: string) => Number(one) !== Number(other);
const isOtherBroker = (one: Broker, other: Broker) =>
  differs(one.percent, other.percent) || differs(one.spread, other.spread);
const hasAny = (values: object = {}) => Object.values(values).some((value) => value !== undefined);

function hasOwnTerms(holding: Holding, broker: Broker): boolean {
  const {fund, channel, exitChannel, startPrice, running, charges, payouts} = holding;
  return !!(
    channel !== getFund(fund).channels[0]?.id ||
    (exitChannel && exitChannel !== channel) ||
    startPrice ||
    hasAny(running) ||
    hasAny(charges) ||
    payouts?.percent ||
    payouts?.use === "keep" ||
    (holding.broker && isOtherBroker(holding.broker, broker))
  );
}

function ownPathChips(holdings: readonly Holding[]): string[] {
  const own = columnsOf(holdings).flatMap(({name, holding}) => {
    const path = holding.prices ?? holding.market;
    return path ? `${name}: ${pathText(path)}` : [];
  });
  // A lone fund's path is on the bar itself.
  if (holdings.length === 1) return [];
  return own.length > MOST_NAMED ? [chips.paths({count: number(own.length)})] : own;
}

function rateChip({usdRub}: Notebook["scenario"]): string | undefined {
  if (usdRub?.kind !== "growth") return usdRub && chips.rate({path: pathText(usdRub)});
  const parts = [
    differs(usdRub.start, defaultRates.usdRub.value) && money(usdRub.start, "RUB"),
    Number(usdRub.percent) && pathText(usdRub),
  ].filter(Boolean);
  return parts.length ? chips.rate({path: parts.join(", ")}) : undefined;
}

/** Every setting that the bar has no field for, and that is not as in a new document. */
export function chipsOf(notebook: Notebook): Chip[] {
  const [scenario, broker] = [withBroker(notebook), brokerIn(notebook)];
  const {orders, holdings, investor, deposit, inflation, fees = "ceilings", end, tax, taxRates, iis} = scenario;
  const plan = scenario.account === undefined ? planOf(orders) : undefined;
  const postponed = scenario.account === undefined && postponedPlanOf(orders);
  const withTerms = holdings.filter((holding) => hasOwnTerms(holding, broker)).length;
  const more = [
    plan?.rise && chips.rise({percent: percent(plan.rise)}),
    plan?.draw && !plan.rise && inflation !== undefined && plans.notRising(),
    plan && plan.start !== today() && chips.start({date: date(plan.start)}),
    postponed && chips.saleOn({date: date(postponed.saleOn)}),
    end && chips.end({date: date(end)}),
    inflation !== undefined && chips.real({percent: percent(inflation)}),
    deposit
      ? differs(deposit.percent, defaultRates.deposit.percent) && plans.depositAt({percent: percent(deposit.percent)})
      : chips.noDeposit(),
    fees !== "typical" && chips[fees](),
    isOtherBroker(broker, defaultRates.broker) &&
      chips.broker({percent: percent(broker.percent), spread: percent(broker.spread)}),
    investor.person !== "individual" && persons[investor.person](),
    investor.account !== "owner" && accounts[investor.account](),
    !investor.resident && chips.nonResident(),
    investor.qualified && settings.qualified(),
    scenario.processing === "slowest" && chips.slowest(),
    tax !== "none" && (hasAny(taxRates) || deposit?.allowance) && chips.taxRates(),
    (iis?.opened || iis?.usedElsewhere || iis?.keyRate) && chips.iis(),
    withTerms && chips.funds({count: number(withTerms)}),
  ];
  const paths = [...ownPathChips(holdings), rateChip(scenario)];
  const of = (drawer: Drawer, texts: readonly unknown[]) =>
    texts.flatMap((text) => (text && typeof text === "string" ? [{text, drawer}] : []));
  return [...of("more", more), ...of("paths", paths)];
}
