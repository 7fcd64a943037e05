import {type Day, toDay} from "../basics/day.js";
import {Dec, moneyText, sum, ZERO} from "../basics/decimal.js";
import type {Ledger} from "../ledger/ledger.js";
import {originOf} from "../ledger/positions.js";
import {IisAccount} from "../tax/iis-account.js";
import {type IisLife, type IisOutcome, iisFlows, iisOutcome} from "../tax/iis-refunds.js";
import type {IisFigures, IisResult} from "./result.js";
import type {StillHeld} from "./still-held.js";

/** A reinvested payout is no contribution, and is not among the ledger's deals. */
const contributionsOf = ({deals}: Ledger): IisLife["contributions"] =>
  deals.flatMap((deal) =>
    deal.status === "done" && deal.type === "buy" ? [[toDay(deal.acceptedDate), new Dec(deal.cash)] as const] : [],
  );

function withRealNet({scenario}: Ledger, outcome: IisOutcome): IisFigures {
  if (scenario.inflation === undefined) return outcome;
  const [yearly, origin] = [1 + Number(scenario.inflation) / 100, originOf(scenario)];
  const real = iisFlows(outcome).map(([day, cash]) => new Dec(cash).div(yearly ** ((day - origin) / 365)));
  return {...outcome, realNet: moneyText(sum(real))};
}

function figuresOf(ledger: Ledger, closing: IisLife["closing"]): IisFigures | undefined {
  if (!ledger.iis) return undefined;
  const {terms, account} = ledger.iis;
  const life = {terms, opened: account.opened, contributions: contributionsOf(ledger), closing};
  return withRealNet(ledger, iisOutcome(life));
}

/** The figures of a holding that has an ИИС to itself. `held` is what it still holds on `end`. */
export function iisOf(ledger: Ledger, held: StillHeld, end: Day | undefined): IisResult | undefined {
  const closing = ledger.iis?.account.closing;
  const figures = figuresOf(ledger, closing);
  if (!figures || closing || end === undefined) return figures;
  const supposed = held.account instanceof IisAccount ? held.account.closing : undefined;
  return {...figures, ifClosed: figuresOf(ledger, supposed ?? {day: end, tax: ZERO, steps: []})};
}

/** What closing would have to be paid back at once: the refunds received, with their penalty. */
export const owedOnClosing = (iis: IisResult | undefined): Dec =>
  iis?.ifClosed ? new Dec(iis.ifClosed.repaid).plus(iis.ifClosed.penalty) : ZERO;

/** What the refunds add to money back, in today's money if there is inflation. */
export const shownNet = (iis: IisFigures | undefined): string => iis?.realNet ?? iis?.net ?? "0";

/** How much less the refunds come to than if the account had stayed open. */
export function refundsLost(ledger: Ledger, iis: IisResult, inTodaysMoney: boolean): Dec {
  const net = (figures: IisFigures | undefined) => (inTodaysMoney ? shownNet(figures) : (figures?.net ?? "0"));
  return new Dec(net(figuresOf(ledger, undefined))).minus(net(iis.ifClosed ?? iis));
}
