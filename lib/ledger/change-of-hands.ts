import {toIso} from "../basics/day.js";
import {type Step, step} from "../basics/step.js";
import {type Refusal, refuse} from "../dealing/refusal.js";
import type {TransferOrder} from "../scenario/order-schema.js";
import type {TimedOrder} from "./agenda.js";

/** Passes all the units to another account, which the ledger follows from then on. Their cost and date for tax stay. */
export function changeHands({position, day, barred}: TimedOrder, {by}: TransferOrder): Step[] | Refusal {
  const {fund, lots} = position;
  const rules = fund.handling?.transfer;
  if (!rules) return refuse("not-provided", {kind: "none"});
  if (barred) return barred;
  if (lots.isEmpty) return refuse("no-units", {kind: "buy-first"});
  const awaited = lots.pending(day).at(-1);
  if (awaited) return refuse("units-pending", {kind: "from-date", date: toIso(awaited.entryDay)});
  const isOwn = by === "own-account";
  const restarts = !isOwn || !!rules.ownAccounts;
  if (restarts) position.passOn(day, !isOwn);
  const units = position.unitsText(lots.units);
  return [
    step("entryDate", restarts ? "changed-hands" : "same-hands", {units}, toIso(day), rules),
    ...(isOwn ? [] : [step("tax", "transfer-tax", {}, "0.00")]),
  ];
}
