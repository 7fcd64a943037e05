import {at} from "../basics/arrays.js";
import type {Day} from "../basics/day.js";
import {areAlike, type Holds, likenessOf} from "../catalogue/alike.js";
import {builtInCatalogue} from "../catalogue/built-in.js";
import type {CatalogueFund} from "../catalogue/entry.js";
import {assetKindOf} from "../funds/asset-kind.js";
import {getFund} from "../funds/built-in.js";
import {feeSchedule, periodOn} from "../funds/fee-schedule.js";
import {barrier} from "../funds/investor.js";
import type {Holding} from "../scenario/schema.js";
import type {Asked, Move, Offer} from "./answers.js";
import type {MyAccount, MyRow} from "./schema.js";

/** An offer, and where the user would hold it. */
export type Destination = Pick<Move, "to" | "into">;

/** A holding's running fees on a day, in percent a year. */
export const percentOf = ({plan}: Asked, {fund, running}: Pick<Holding, "fund" | "running">, day: Day): string =>
  periodOn(feeSchedule(getFund(fund), plan.fees, running), day).total;

/** The funds on sale today, as they concern the user's rows. */
export class Offers {
  private readonly asked: Asked;
  private readonly byId: ReadonlyMap<string | undefined, CatalogueFund>;
  /** The lowest running fees come first. */
  private readonly onSale: readonly {entry: CatalogueFund; to: Offer}[];

  constructor(asked: Asked, today: Day) {
    const {catalogue = builtInCatalogue.funds, plan} = asked;
    this.asked = asked;
    this.byId = new Map(catalogue.map((entry) => [(entry.fund ?? entry.draft)?.id, entry]));
    this.onSale = catalogue
      .flatMap((entry) => {
        const {fund, number, notModelled, type} = entry;
        // An interval fund may take no order today, and the size of a fund's payouts is only assumed.
        if (!fund || notModelled || fund.onSale === false || type === "interval" || fund.payouts) return [];
        if (barrier(fund, at(fund.channels, 0), plan.investor)) return [];
        return {entry, to: {number, fund, percent: percentOf(asked, {fund}, today)}};
      })
      .sort((a, b) => Number(a.to.percent) - Number(b.to.percent));
  }

  /** A catalogue's fund is modelled in roubles whatever it holds, so its definition alone cannot say what it is like. */
  private holdsOf(row: MyRow): Holds {
    const fund = getFund(row.fund);
    const listed = this.byId.get(fund.id);
    if (listed && likenessOf(listed)) return listed;
    const own = {assets: assetKindOf(fund), otherCurrency: fund.currency};
    return row.holds ?? (fund.listed ? {assets: "unknown"} : own);
  }

  isKnown(row: MyRow): boolean {
    return likenessOf(this.holdsOf(row)) !== undefined;
  }

  private isWith({name, rows}: MyAccount, manager: string): boolean {
    return name === manager || rows.some(({fund}) => this.byId.get(getFund(fund).id)?.manager === manager);
  }

  /** Money stays on an ИИС. From any other account it goes to a broker, or to the fund's own manager. */
  private accountFor(from: number, {type, manager}: CatalogueFund): Move["into"] | undefined {
    const {accounts} = this.asked.mine;
    const own = at(accounts, from);
    if (own.kind === "iis")
      return !own.atManager || (type === "open-ended" && this.isWith(own, manager)) ? from : undefined;
    const isTraded = type === "exchange-traded";
    const takes = (one: MyAccount) =>
      isTraded ? one.kind === "broker" : one.kind === "manager" && this.isWith(one, manager);
    if (takes(own)) return from;
    if (accounts.some(takes)) return accounts.findIndex(takes);
    return isTraded ? {kind: "broker"} : {kind: "manager", name: manager};
  }

  /** The funds like a row's, its own among them, that its money may go to. The lowest running fees come first. */
  like(account: number, row: MyRow): Destination[] {
    const holds = this.holdsOf(row);
    if ((this.asked.mine.currency ?? "RUB") !== "RUB" || getFund(row.fund).jurisdiction !== "RU") return [];
    return this.onSale.flatMap(({entry, to}) => {
      const into = areAlike(holds, entry) ? this.accountFor(account, entry) : undefined;
      return into === undefined ? [] : {to, into};
    });
  }

  /** Those of `like` whose running fees are below `percent`. */
  cheaper(account: number, row: MyRow, percent: string): Destination[] {
    const {id} = getFund(row.fund);
    return this.like(account, row).filter(({to}) => to.fund.id !== id && Number(to.percent) < Number(percent));
  }
}
