import type {Progress} from "../analysis/basis.js";
import {toIso} from "../basics/day.js";
import {Dec, moneyText, sum, ZERO} from "../basics/decimal.js";
import {getFund} from "../funds/built-in.js";
import {parsePortfolio} from "../portfolio/schema.js";
import type {Advice, Asked, KeepReason, Move, RowAdvice} from "./answers.js";
import {Book, type Held} from "./book.js";
import {type Choice, choicesFor} from "./choices.js";
import {type AtHorizon, Horizon} from "./horizon.js";
import {type Entered, enter, isAt} from "./moves.js";
import {Offers, percentOf} from "./offers.js";
import {portfolioNow} from "./portfolio.js";
import {valuationDay} from "./pricing.js";
import {costAt, jointCost, totalOf} from "./review.js";
import {Sketch} from "./sketch.js";

/** A move must gain this share of what the row brings, and so must a wait over acting now. Less is within a weekend's growth. */
export const WORTHWHILE = 0.001;

interface Advising {
  readonly book: Book;
  readonly offers: Offers;
  readonly sketch: Sketch;
  readonly horizon: Horizon;
  readonly kept: AtHorizon;
}

/** The sale's discount and tax and the purchase's charge; or, with no sale, nothing. */
function costOf({sale, added}: Entered, run: AtHorizon): Move["cost"] {
  const purchase = sale ? run.dealsOf(added).find(({order}) => order === 0) : undefined;
  const {discount = "0.00", tax = "0.00"} = sale ?? {};
  const entry = purchase?.status === "done" ? purchase.charge : "0.00";
  return {discount, tax, entry, total: moneyText(totalOf([discount, tax, entry]))};
}

/** A choice on the exact ledger. Null if a fund would refuse any of its orders. */
function run({book, horizon, kept}: Advising, choice: Choice | undefined): Move | null {
  if (!choice) return null;
  const {mine, entered} = enter(book, [choice]);
  const [made] = entered;
  const moved = horizon.of(mine);
  if (!made || !made.sale !== !choice.sale || moved.dealsOf(made.added).some(({status}) => status !== "done"))
    return null;
  const {added, ...move} = made;
  const gain = moved.total.minus(kept.total);
  return {
    ...move,
    cost: costOf(made, moved),
    moved: moneyText(kept.cashOf(made).plus(gain)),
    gain: moneyText(gain),
    paysFrom: gain.gt(0) ? choice.paysFrom() : null,
  };
}

function reasonNotToLook({offers}: Advising, {account, given, ledger, later}: Held): KeepReason | undefined {
  if (ledger.position.lots.isEmpty) return "empty";
  if (later.some(({type}) => type !== "buy")) return "planned";
  if (!offers.isKnown(given)) return "unknown-kind";
  return offers.like(account, given).length ? undefined : "no-like";
}

function adviseRow(advising: Advising, held: Held): RowAdvice {
  const {book, offers, sketch, kept} = advising;
  const {account, row, given} = held;
  const stay = kept.cashOf(held);
  const common = {
    account,
    row,
    stay: moneyText(stay),
    ...(getFund(given.fund).payouts && {ignoresPayouts: true as const}),
  };
  const cheaper = offers.cheaper(account, given, percentOf(book.asked, given, book.outlook.today));
  const reason = reasonNotToLook(advising, held) ?? (cheaper.length ? undefined : "cheapest");
  if (reason) return {...common, verdict: "keep", reason, best: null, today: null, newMoney: null};

  const choices = choicesFor(book, sketch, held, cheaper);
  const [first, newMoney] = [run(advising, choices.first), run(advising, choices.newMoney)];
  const margin = stay.toNumber() * WORTHWHILE;
  const gainOf = (move: Move | null) => Number(move?.gain ?? 0);
  const better = gainOf(first) > gainOf(newMoney) ? first : newMoney;
  const now = gainOf(better) > margin ? better : null;
  const isWorthWaiting = (gain: number) => gain > gainOf(now) + margin;
  const later = isWorthWaiting(choices.later?.estimate ?? 0) ? run(advising, choices.later) : null;
  const best = isWorthWaiting(gainOf(later)) ? later : now;
  const others = {today: first === best ? null : first, newMoney: newMoney === best ? null : newMoney};
  if (!best) return {...common, verdict: "keep", reason: "not-worth-it", best, ...others};
  const verdict = !best.sale ? "new-money" : best.sale.date === book.today ? "move" : "wait";
  return {...common, verdict, best, ...others};
}

function proposal({book, horizon, kept}: Advising, rows: readonly Held[], moves: readonly Move[]): Advice["proposed"] {
  if (!moves.length) return null;
  const {today} = book.outlook;
  const {mine, entered} = enter(book, moves);
  const moved = horizon.of(mine);
  const steps = entered.flatMap((made) =>
    moves.filter((move) => isAt(move, made)).map((move) => ({...move, sale: made.sale, cost: costOf(made, moved)})),
  );
  const held = rows.map((row) => {
    const {ledger, given} = row;
    const {value} = ledger.journal.worthOn(ledger.position, valuationDay(ledger, today));
    const to = moves.find((move) => move.sale && isAt(move, row))?.to;
    return {value, cost: costAt(value, to?.percent ?? percentOf(book.asked, given, today))};
  });
  return {
    moved: moneyText(moved.total),
    gain: moneyText(moved.total.minus(kept.total)),
    cost: moneyText(sum(steps.map(({cost}) => new Dec(cost.total)))),
    yearly: jointCost(
      held.map(({cost}) => cost),
      sum(held.map(({value}) => value)),
    ),
    moves: steps,
  };
}

/** Keep, move or wait, for each counted row. It may take a second or two, so it belongs in a job. */
export function adviseMine(asked: Asked, onProgress?: Progress): Advice {
  const book = new Book(asked);
  const {today, percent, years} = book.outlook;
  const assumes = {percent, years, horizon: toIso(book.outlook.horizon)};
  const held = book.heldIn();
  if (!held.length) return {assumes, rows: [], stay: moneyText(ZERO), proposed: null};
  // What the law does not allow on an ИИС is turned down here, as in the review.
  parsePortfolio(portfolioNow(book, held).portfolio);
  const horizon = new Horizon(book);
  const kept = horizon.of(asked.mine);
  const advising = {book, horizon, kept, offers: new Offers(asked, today), sketch: new Sketch(book, held)};
  const rows = held.map((row, i) => {
    onProgress?.(i / held.length);
    return adviseRow(advising, row);
  });
  const moves = rows.flatMap(({best}) => best ?? []);
  return {assumes, rows, stay: moneyText(kept.total), proposed: proposal(advising, held, moves)};
}
