import {type Day, dayOf, toDay, toIso, yearOf} from "../basics/day.js";
import {Dec, fraction, moneyText, round, sum, ZERO} from "../basics/decimal.js";
import type {Flow} from "../ledger/journal.js";
import {withoutRealHolding} from "../ledger/narrow.js";
import {originOf} from "../ledger/positions.js";
import {Rates} from "../market/rates.js";
import {datedOrders} from "../scenario/orders.js";
import type {Scenario} from "../scenario/schema.js";
import {taxOn} from "../tax/assessment.js";
import {depositAllowance, depositRegime} from "../tax/regime.js";
import {inTodaysMoney, type Real} from "./real.js";
import {yearlyRate} from "./xirr.js";

/** One calendar year of a deposit, in the scenario's currency but for `allowance`, which is in roubles. */
export interface DepositYear {
  readonly year: number;
  readonly paid: string;
  readonly interest: string;
  /** Absent where the year's interest is not taxed at all. */
  readonly allowance?: string | undefined;
  readonly tax: string;
  readonly received: string;
  readonly balance: string;
}

/** What the scenario's payments and withdrawals come to in a deposit. */
export interface DepositResult {
  readonly percent: string;
  readonly paid: string;
  /** Withdrawals, plus the balance on `end` after that year's tax. */
  readonly moneyBack: string;
  readonly value: string;
  readonly tax: string;
  readonly end: string;
  readonly xirr: number | null;
  readonly runsOut?: string | undefined;
  readonly real?: Real;
  readonly years: readonly DepositYear[];
}

const emptyYear = (year: number) => ({year, paid: ZERO, interest: ZERO, tax: ZERO, received: ZERO, balance: ZERO});

class Deposit {
  readonly flows: Flow[] = [];
  readonly years: ReturnType<typeof emptyYear>[] = [];
  private balance = ZERO;
  private day: Day;
  private year: ReturnType<typeof emptyYear>;
  private readonly scenario: Scenario;
  private readonly yearly: number;
  private readonly rates: Rates;

  constructor(scenario: Scenario, percent: string, opened: Day) {
    this.scenario = scenario;
    this.yearly = 1 + Number(percent) / 100;
    this.rates = Rates.open(scenario.usdRub, originOf(scenario));
    this.day = opened;
    this.year = emptyYear(yearOf(opened));
  }

  allowance(year: number): string | undefined {
    const {tax, investor, deposit} = this.scenario;
    if (tax === "none") return undefined;
    return investor.person === "company" ? "0" : depositAllowance(year, deposit?.allowance);
  }

  /** The tax on this year's interest so far that has not been taken yet. */
  private taxDue(): Dec {
    const {investor, taxRates, currency} = this.scenario;
    const {year, interest, tax} = this.year;
    const allowance = this.allowance(year);
    if (allowance === undefined) return ZERO;
    const {rates} = this;
    const base = Dec.max(0, rates.convert(round(interest), currency, "RUB", this.day).minus(allowance));
    const {due} = taxOn(depositRegime(investor, taxRates), year, base);
    return rates.convert(due, "RUB", currency, this.day).minus(tax).clamp(0, round(this.balance));
  }

  private takeTax(): void {
    const due = this.taxDue();
    this.year.tax = this.year.tax.plus(due);
    this.balance = Dec.max(0, this.balance.minus(due));
  }

  private earn(until: Day): void {
    const interest = this.balance.times(this.yearly ** ((until - this.day) / 365) - 1);
    this.year.interest = this.year.interest.plus(interest);
    this.balance = this.balance.plus(interest);
    this.day = until;
  }

  /** Takes the year's tax and files the year. Returns the balance. */
  closeYear(): Dec {
    this.takeTax();
    this.years.push({...this.year, balance: this.balance});
    this.year = emptyYear(this.year.year + 1);
    return round(this.balance);
  }

  moveTo(day: Day): void {
    while (this.year.year < yearOf(day)) {
      this.earn(dayOf(this.year.year, 12, 31));
      this.closeYear();
    }
    this.earn(day);
  }

  pay(amount: Dec): void {
    this.balance = this.balance.plus(amount);
    this.year.paid = this.year.paid.plus(amount);
    this.flows.push([this.day, -amount.toNumber()]);
  }

  /** Takes out a sum or a share. Returns whether it was there; a withdrawal that leaves no room for the tax closes the deposit. */
  withdraw(size: {amount: string} | {share: string}): boolean {
    const asked = "amount" in size ? new Dec(size.amount) : round(this.balance.times(fraction(size.share)));
    const closes = asked.gte(round(this.balance).minus(this.taxDue()));
    if (closes) this.takeTax();
    const taken = closes ? round(this.balance) : asked;
    this.balance = closes ? ZERO : this.balance.minus(taken);
    this.year.received = this.year.received.plus(taken);
    this.flows.push([this.day, taken.toNumber()]);
    return "share" in size || taken.gte(asked);
  }
}

/** The scenario's deposit. There is none without a purchase, or if a sale names a number of units and no account turns that into a sum. */
export function runDeposit(given: Scenario): DepositResult | undefined {
  if (!given.deposit) return undefined;
  const scenario = withoutRealHolding(given);
  const orders = datedOrders(scenario.orders).filter(({order}) => order.type === "buy" || order.type === "sell");
  const [first, last] = [orders[0], orders.at(-1)];
  const inUnits = orders.some(({order}) => order.type === "sell" && order.units && order.units !== "all");
  if (!first || !last || inUnits || !orders.some(({order}) => order.type === "buy")) return undefined;

  const {percent} = given.deposit;
  const deposit = new Deposit(scenario, percent, first.day);
  let runsOut: string | undefined;
  for (const {day, order} of orders) {
    deposit.moveTo(day);
    if (order.type === "buy") deposit.pay(new Dec(order.amount));
    else if (
      order.type === "sell" &&
      !deposit.withdraw(order.amount ? {amount: order.amount} : {share: order.share ?? "100"})
    )
      runsOut ??= toIso(day);
  }
  const end = Math.max(last.day, scenario.end ? toDay(scenario.end) : last.day);
  deposit.moveTo(end);
  const value = deposit.closeYear();
  const flows: Flow[] = [...deposit.flows, [end, value.toNumber()]];
  const xirr = yearlyRate(flows);
  const total = (figure: "paid" | "tax" | "received") => sum(deposit.years.map((year) => year[figure]));
  return {
    percent,
    paid: moneyText(total("paid")),
    moneyBack: moneyText(total("received").plus(value)),
    value: moneyText(value),
    tax: moneyText(total("tax")),
    end: toIso(end),
    xirr,
    ...(runsOut && {runsOut}),
    ...(scenario.inflation !== undefined && {real: inTodaysMoney(flows, xirr, scenario.inflation, originOf(scenario))}),
    years: deposit.years.map(({year, paid, interest, tax, received, balance}) => ({
      year,
      paid: moneyText(paid),
      interest: moneyText(interest),
      allowance: deposit.allowance(year),
      tax: moneyText(tax),
      received: moneyText(received),
      balance: moneyText(balance),
    })),
  };
}
