import {at} from "../basics/arrays.js";
import {type Day, toDay, toIso} from "../basics/day.js";
import {getFund} from "../funds/built-in.js";
import {defaultRates} from "../funds/defaults.js";
import type {Order} from "../scenario/order-schema.js";
import type {Holding} from "../scenario/schema.js";
import {IIS_LAW, iisBar} from "../tax/iis-terms.js";
import {type Regime, regimeFor} from "../tax/regime.js";
import {holdingOf} from "./account-scenario.js";
import type {Asked, UncountedRow} from "./answers.js";
import {type Outlook, outlookOf} from "./outlook.js";
import {pastOf, roughPurchase} from "./past.js";
import {type Priced, priceRow, type Unpriced} from "./pricing.js";
import {splitOn, topUpsOf} from "./row-orders.js";
import type {Mine, MyAccount, MyRow, RowPlace} from "./schema.js";

/** A later purchase might not be entered in time for the sale on the horizon. */
const DAYS_TO_ENTER = 21;

/** A row that counts in the figures. */
export interface Held extends RowPlace, Priced {
  /** As the user entered it. */
  readonly given: MyRow;
  /** Its plans and top-ups before the horizon, each turn by itself. */
  readonly later: readonly Order[];
  /** How many of its own orders are plans, before the horizon or after it. */
  readonly planned: number;
}

type Read = Omit<Held, keyof RowPlace> | Unpriced;

export const isHeld = (row: Held | UncountedRow): row is Held => !row.needs;

/** Whether a row may have a sale or a payout that is paid in a year or later, besides its sale on the horizon. */
export function isTaxedFrom({past, later}: Held, year: number): boolean {
  const since = `${year - 1}-10-01`;
  const isIncome = ({type}: Order) => type !== "buy" && type !== "opening";
  return [...past, ...later].some((order) => isIncome(order) && (order.until ?? order.date) >= since);
}

function isBarredFrom(account: MyAccount, {fund, sister}: MyRow, orders: readonly Order[]): boolean {
  if (account.kind !== "iis") return false;
  const opened = account.opened ?? IIS_LAW.openedFrom;
  return [fund, sister?.fund ?? fund].some((one) => iisBar(getFund(one))) || orders.some(({date}) => date < opened);
}

/** Reads the user's rows, and copies of them with moves entered. A past that they share is priced once. */
export class Book {
  readonly asked: Asked;
  readonly outlook: Outlook;
  /** How the person is taxed on open-ended and exchange-traded funds. */
  readonly regime: Regime;
  /** The last day for a purchase that counts. */
  readonly lastPurchase: Day;
  private readonly pasts = new Map<string, Priced | Unpriced>();
  private readonly read = new Map<string, {given: MyRow; read: Read}>();

  constructor(asked: Asked) {
    this.asked = asked;
    this.outlook = outlookOf(asked);
    this.regime = regimeFor({jurisdiction: "RU", kind: "open-ended"}, asked.plan.investor);
    this.lastPurchase = this.outlook.horizon - DAYS_TO_ENTER;
  }

  /** A row's terms on an account. Payouts that no statement shows are taken to stay in the fund. */
  holdingOn(account: MyAccount | undefined, row: MyRow): Holding {
    const holding = {...holdingOf(row), payouts: {percent: "0"}};
    if (getFund(row.fund).kind !== "exchange-traded") return holding;
    const accounts = account && account.kind !== "manager" ? account.broker : undefined;
    const {percent, spread} = row.broker ?? accounts ?? this.asked.broker ?? defaultRates.broker;
    return {...holding, broker: {percent, spread}};
  }

  private readRow(account: MyAccount, row: MyRow): Read {
    const {outlook} = this;
    const {today, horizon} = outlook;
    const holding = this.holdingOn(account, row);
    const entered = [...roughPurchase(outlook, holding, row), ...(row.orders ?? [])];
    const [own, topUps] = [splitOn(entered, today), splitOn(topUpsOf(row, today, this.lastPurchase), today)];
    if (!entered.length && (row.value || !row.topUp)) return {needs: "purchase"};
    const past = [...own.past, ...topUps.past];
    const later = [...own.later, ...topUps.later].filter(
      ({type, date}) => toDay(date) <= (type === "buy" ? this.lastPurchase : horizon),
    );
    if (isBarredFrom(account, row, [...past, ...later])) return {needs: "other-account"};
    const key = JSON.stringify([holding, past, row.value]);
    const priced = this.pasts.get(key) ?? priceRow(outlook, pastOf(outlook, holding, past), row.value);
    this.pasts.set(key, priced);
    return priced.needs ? priced : {...priced, given: row, later, planned: own.later.length};
  }

  rowsOf(mine: Mine = this.asked.mine): (Held | UncountedRow)[] {
    return mine.accounts.flatMap((one, account) =>
      one.rows.map((given, row) => {
        const known = this.read.get(`${account} ${row}`);
        const read = known?.given === given ? known.read : this.readRow(one, given);
        if (!known) this.read.set(`${account} ${row}`, {given, read});
        return {...read, account, row};
      }),
    );
  }

  heldIn(mine?: Mine): Held[] {
    return this.rowsOf(mine).filter(isHeld);
  }

  accountOf({account}: RowPlace, mine: Mine = this.asked.mine): MyAccount {
    return at(mine.accounts, account);
  }

  get today(): string {
    return toIso(this.outlook.today);
  }
}
