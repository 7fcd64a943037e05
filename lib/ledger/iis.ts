import {toDay} from "../basics/day.js";
import {fail} from "../basics/problems.js";
import {getFund} from "../funds/built-in.js";
import {firstOrderDate, type Holding, type Scenario} from "../scenario/schema.js";
import {OrdinaryAccount, type TaxAccount} from "../tax/account.js";
import {IisAccount} from "../tax/iis-account.js";
import {type IisBar, type IisTerms, iisBar} from "../tax/iis-terms.js";
import type {DoneDeal} from "./deal.js";

/** Why a holding cannot be on an ИИС, if so. An exchange must not take it off the account either. */
export const holdingBar = ({fund, sister}: Holding): IisBar | undefined =>
  iisBar(getFund(fund)) ?? iisBar(getFund(sister?.fund ?? fund));

/** A fresh tax account for one of a scenario's holdings, with the terms of its ИИС if it is on one. */
export function accountFor({iis, orders}: Scenario, holding: Holding): {tax: TaxAccount; iis?: IisTerms} {
  const opened = iis && !holdingBar(holding) && (iis.opened ?? firstOrderDate(orders));
  return opened ? {tax: new IisAccount(toDay(opened)), iis} : {tax: new OrdinaryAccount()};
}

const turnDown = ({order, date}: DoneDeal, code: "iis-early-sale" | "iis-units-left") =>
  fail(`orders[${order}]`, code, {date});

/** Holds a holding that has an ИИС to itself to the rule that money cannot leave without closing it. */
export class IisGuard {
  readonly terms: IisTerms;
  readonly account: IisAccount;
  private readonly orders: Scenario["orders"];
  private sale: DoneDeal | undefined;

  constructor(terms: IisTerms, account: IisAccount, orders: Scenario["orders"]) {
    this.terms = terms;
    this.account = account;
    this.orders = orders;
  }

  /** Turns down a sale of a part, and a sale that another deal follows. Both funds of a holding may be sold on one day. */
  see(deal: DoneDeal): void {
    const {sale} = this;
    const paysOut = deal.type === "sell" || deal.type === "wind-up";
    if (sale && (deal.type === "buy" || (paysOut && deal.date !== sale.date))) turnDown(sale, "iis-early-sale");
    if (!paysOut) return;
    const order = this.orders[deal.order];
    const asksAll = order?.type === "sell" && (order.units === "all" || Number(order.share) === 100);
    if (Number(deal.balance) && !asksAll) turnDown(deal, "iis-early-sale");
    this.sale = deal;
  }

  /**
   * Turns down a final sale that left units behind. The analyses do not ask this, as they suppose a sale on any day,
   * and count what it leaves as sold with it.
   */
  checkEmptied(holdsUnits: boolean): void {
    const {sale} = this;
    if (sale && holdsUnits) turnDown(sale, Number(sale.balance) ? "iis-units-left" : "iis-early-sale");
  }
}
