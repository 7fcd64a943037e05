import {toDay, toIso} from "../../basics/day.js";
import {Dec, moneyText, sum} from "../../basics/decimal.js";
import type {DoneDeal} from "../../ledger/deal.js";
import type {Ledger} from "../../ledger/ledger.js";
import {kindOfPrices} from "../../market/unit-values.js";
import {type Form, formsOf} from "./forms.js";
import {dealsOf, figureOf, isPurchase, isRedemption, ledgerOf, type Paper, paidFor, worth} from "./paper.js";

type Draft = Omit<Paper, "kind" | "prices">;
type Drafter = (ledger: Ledger, deals: readonly DoneDeal[], form: Form) => Draft[];

const application = (deal: DoneDeal, more: Paper["figures"] = {}): Draft => ({
  date: deal.date,
  figures: {
    filed: figureOf(deal.date, "date"),
    accepted: figureOf(deal.acceptedDate, "date"),
    units: figureOf(deal.units, "units"),
    ...more,
  },
});

const purchase: Drafter = (ledger, deals, {fields}) => {
  const {paidIn, fund, setting} = ledger.position;
  return deals.filter(isPurchase).map((deal) => ({
    ...application(deal, {
      amount: figureOf(paidFor(ledger, deal, paidIn), paidIn),
      charge: figureOf(deal.charge, fund.currency),
    }),
    converted: paidIn !== setting.currency && fields.includes("amount"),
  }));
};

/** Units taken back from an unqualified holder are redeemed without an application. */
const redemption: Drafter = ({scenario}, deals) =>
  deals.flatMap((deal) => {
    const order = scenario.orders[deal.order];
    if (order?.type !== "sell" || order.unqualified) return [];
    return application(deal, {wantsSecurities: figureOf(order.inSecurities ? "yes" : "no", "word")});
  });

const exchange: Drafter = (_, deals) => deals.filter(({type}) => type === "exchange").map((deal) => application(deal));

/** Each deal cancels the last certificate, and one that leaves no units gives no new one. */
const certificate: Drafter = ({position: {fund, calendar}}, deals, {workingDays}) =>
  deals.flatMap((deal, i) => {
    if (!Number(deal.balance) || deal.notes.includes("opening-lot")) return [];
    const before = deals[i - 1];
    return {
      date: deal.entryDate,
      issueBy: workingDays ? toIso(calendar.add(toDay(deal.entryDate), workingDays)) : undefined,
      figures: {
        value: figureOf(worth(deal.balance, deal.price), fund.currency),
        balance: figureOf(deal.balance, "units"),
        price: figureOf(deal.price, fund.currency),
        replaces: before && Number(before.balance) ? figureOf(before.entryDate, "date") : figureOf("no", "word"),
      },
    };
  });

const profit: Drafter = ({position: {fund, prices}}, deals) => {
  // A lot is known by its day, so two prices on one day leave its cost unknown.
  const boughtAt = new Map<string, string | undefined>();
  for (const {type, entryDate, price} of deals)
    if (type === "buy")
      boughtAt.set(entryDate, boughtAt.has(entryDate) && boughtAt.get(entryDate) !== price ? undefined : price);
  return deals.filter(isRedemption).map((deal) => {
    const scale = prices.scaleOn(toDay(deal.entryDate));
    const lots = (deal.lots ?? []).flatMap(({entryDate: date, units}) => {
      const price = boughtAt.get(date);
      if (!price) return [];
      return {date, units, value: moneyText(prices.scaleOn(toDay(date)).times(units).times(price).div(scale))};
    });
    const isKnown = sum(lots.map(({units}) => new Dec(units))).eq(deal.units);
    const cost = isKnown ? sum(lots.map(({value}) => new Dec(value))) : undefined;
    const gross = worth(deal.units, deal.price);
    const date = deal.paidDate ?? deal.entryDate;
    return {
      date,
      lots: isKnown ? lots : [],
      figures: {
        paid: figureOf(date, "date"),
        units: figureOf(deal.units, "units"),
        price: figureOf(deal.price, fund.currency),
        gross: figureOf(gross, fund.currency),
        cost: figureOf(cost && moneyText(cost), fund.currency),
        profit: figureOf(cost && moneyText(Dec.max(0, new Dec(gross).minus(cost))), fund.currency),
      },
    };
  });
};

const consent: Drafter = ({position: {fund}}, deals) =>
  deals.filter(isRedemption).flatMap(({securities, type, entryDate, units, price, charge}) => {
    if (!securities?.length) return [];
    const due = new Dec(worth(units, price)).minus(charge);
    const handed = sum(securities.map(({value}) => new Dec(value)));
    return {
      date: entryDate,
      securities,
      figures: {
        ground: figureOf(type, "word"),
        units: figureOf(units, "units"),
        due: figureOf(moneyText(due), fund.currency),
        inSecurities: figureOf(moneyText(handed), fund.currency),
        remainder: figureOf(moneyText(due.minus(handed)), fund.currency),
      },
    };
  });

const DRAFTERS = {purchase, redemption, exchange, certificate, profit, consent};

/** Every document that a holding's deals give rise to under its fund's rules. A statement is asked for separately. */
export function draftPapers(scenario: unknown, holding = 0): Paper[] {
  const ledger = ledgerOf(scenario, holding);
  const {fund, terms} = ledger.position;
  const deals = dealsOf(ledger);
  const prices = kindOfPrices(terms.source);
  return (formsOf(fund)?.forms ?? []).flatMap((form) => {
    const {kind} = form;
    return kind === "statement" ? [] : DRAFTERS[kind](ledger, deals, form).map((draft) => ({...draft, kind, prices}));
  });
}
