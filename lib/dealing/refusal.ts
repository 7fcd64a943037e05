import {toIso} from "../basics/day.js";
import type {Currency} from "../basics/fields.js";
import type {Obstacle} from "../funds/handling-schema.js";
import {barrier, openChannels} from "../funds/investor.js";
import type {Channel} from "../funds/terms-schema.js";
import type {Desk} from "./desk.js";

export type RefusalReason =
  | "qualified-only"
  | "not-eligible"
  | "no-units"
  | "below-minimum"
  | "no-price"
  | "suspended"
  | "no-new-contracts"
  | "forming"
  | "formation-full"
  | "formation-failed"
  | "lapsed"
  | "fund-closed"
  | "not-provided"
  | "not-triggered"
  | "means-not-taken"
  | "outside-window"
  | "stale-appraisal"
  | "units-pending"
  | Obstacle;

/** What would be accepted instead. */
export type Remedy =
  | {readonly kind: "qualified-investor" | "resident-company" | "buy-first" | "positive-price" | "none"}
  | {readonly kind: "owner-account" | "in-person"}
  | {readonly kind: "pay-on" | "appraised-from"; readonly date: string}
  | {readonly kind: "trigger"; readonly percent: string}
  | {readonly kind: "channels"; readonly channels: readonly string[]}
  /** `amount` is in the scenario's currency; `minimum` is the fund's own figure, in `currency`. */
  | {readonly kind: "amount"; readonly amount: string; readonly minimum: string; readonly currency: Currency}
  | {readonly kind: "units"; readonly units: string}
  | {readonly kind: "from-date"; readonly date: string}
  | {readonly kind: "priced-date"; readonly first: string; readonly last: string};

export interface Refusal {
  readonly status: "refused";
  readonly reason: RefusalReason;
  readonly clause?: string | undefined;
  readonly remedy: Remedy;
}

export const refuse = (reason: RefusalReason, remedy: Remedy, clause?: string): Refusal => ({
  status: "refused",
  reason,
  clause,
  remedy,
});

export function ineligible({fund, setting}: Desk, channel: Channel): Refusal | undefined {
  const barred = barrier(fund, channel, setting.investor);
  if (!barred) return undefined;
  if (barred.reason === "qualified-only") return refuse(barred.reason, {kind: "qualified-investor"}, barred.clause);
  if (fund.access.ownersOnly && setting.investor.account !== "owner")
    return refuse(barred.reason, {kind: "owner-account"}, barred.clause);
  const channels = openChannels(fund, setting.investor).map(({id}) => id);
  const forResidents = !channels.length && fund.access.residentCompaniesOnly;
  return refuse(barred.reason, forResidents ? {kind: "resident-company"} : {kind: "channels", channels}, barred.clause);
}

export function unpriced(desk: Desk): Refusal {
  const {source} = desk.terms;
  if (source.kind === "modelled") return refuse("no-price", {kind: "positive-price"});
  return refuse("no-price", {
    kind: "priced-date",
    first: toIso(source.path.days[0] ?? 0),
    last: toIso(source.path.lastDay),
  });
}
