import {shiftDate} from "../basics/dates.js";
import {toDay} from "../basics/day.js";
import {Dec} from "../basics/decimal.js";
import {date} from "../basics/fields.js";
import {record, validate} from "../basics/validate.js";
import {type Fund, paymentCurrencies, RUNNING_FEES, type RunningFee} from "../funds/schema.js";
import type {Channel, EntryCharge, ExitCharge} from "../funds/terms-schema.js";
import {entryPercent, exitPercent, exitTierEnds} from "../funds/tiers.js";
import {substance} from "./proposal.js";

export type Direction = "higher" | "lower" | "mixed" | "other";
const OTHER_TERMS = [
  "kind",
  "jurisdiction",
  "calendar",
  "currency",
  "payment",
  "access",
  "startPrice",
  "rounding",
  "dealing",
  "laterPurchase",
  "minimumSale",
] as const;

export interface Change {
  readonly term:
    | RunningFee
    | "cap"
    | "accrual"
    | "channel"
    | "minimum"
    | "entry"
    | "exit"
    | (typeof OTHER_TERMS)[number];
  /** For a channel's term: the channels that change in the same way. */
  readonly channels: readonly string[];
  /** For the investor. "mixed" is higher for some and lower for others. */
  readonly direction: Direction;
  /** Missing when the original has no amendment clauses. */
  readonly effective?: {
    readonly date: string;
    readonly on: "announcement" | "registration" | "filing";
    readonly months: number;
    readonly clause?: string | undefined;
  };
}

function directionOf(signs: readonly number[]): Direction {
  const [higher, lower] = [signs.some((sign) => sign > 0), signs.some((sign) => sign < 0)];
  return higher && lower ? "mixed" : higher ? "higher" : lower ? "lower" : "other";
}

const ACCOUNTS = ["owner", "nominee", "trustee"] as const;

/** The sign of each account's change in rate, at each probe. */
function signsFor<Charge extends EntryCharge | ExitCharge, Probe>(
  before: Charge,
  after: Charge,
  probes: Probe[],
  rate: (charge: Charge, probe: Probe) => string,
): number[] {
  return ACCOUNTS.flatMap((account) =>
    probes.map((probe) => {
      const [was, is] = [before, after].map((charge) =>
        charge.waivedFor.includes(account) ? "0" : rate(charge, probe),
      );
      return new Dec(is ?? 0).cmp(was ?? 0);
    }),
  );
}

function exitDirection(before: ExitCharge, after: ExitCharge): Direction {
  // A lot that crosses a leap day, and one that does not, tell years from days.
  const probes = ["2021-03-01", "2023-03-01"].map(toDay).flatMap((since) =>
    [
      since,
      ...[before, after].flatMap((exit) =>
        exitTierEnds(exit, since)
          .slice(0, -1)
          .flatMap((end) => [end, end + 1]),
      ),
    ].map((entry) => ({since, entry})),
  );
  const charges = after.tiers.some(({percent}) => Number(percent));
  const waiver = Number(after.waivedFromUnits ?? Infinity) - Number(before.waivedFromUnits ?? Infinity);
  // Each lot's own clock never runs ahead of the first entry's.
  const clock = before.clock === after.clock ? 0 : after.clock === "lot" ? 1 : -1;
  return directionOf([
    ...signsFor(before, after, probes, (exit, {since, entry}) => exitPercent(exit, since, entry)),
    ...(charges ? [waiver, clock] : []),
  ]);
}

function entryDirection(before: EntryCharge, after: EntryCharge, fund: Fund): Direction {
  const probes = paymentCurrencies(fund)
    .filter((currency) => before.tiers[currency])
    .flatMap((currency) =>
      [before, after]
        .flatMap(({tiers}) => tiers[currency] ?? [])
        .flatMap(({from}) => [new Dec(from), new Dec(from).plus("0.01")].map((sum) => ({currency, sum}))),
    );
  return directionOf(signsFor(before, after, probes, (entry, {currency, sum}) => entryPercent(entry, currency, sum)));
}

type Found = Omit<Change, "effective">;

function channelChanges(original: Fund, proposal: Fund): Found[] {
  const groups = new Map<string, Found>();
  const note = (key: string, id: string, term: Change["term"], direction: Direction) =>
    groups.set(term + key, {term, direction, channels: [...(groups.get(term + key)?.channels ?? []), id]});
  const find = ({channels}: Fund, id: string): Channel | undefined => channels.find((channel) => channel.id === id);
  for (const id of new Set([...original.channels, ...proposal.channels].map((channel) => channel.id))) {
    const [before, after] = [find(original, id), find(proposal, id)];
    // A new channel's discount is a new discount.
    if (!before || !after || before.individualsOnly !== after.individualsOnly)
      note(id, id, "channel", !before && after?.exit.tiers.some(({percent}) => Number(percent)) ? "higher" : "other");
    if (!before || !after) continue;
    for (const term of ["minimum", "entry", "exit"] as const) {
      const [was, is] = [substance(before[term]), substance(after[term])];
      if (was === is) continue;
      note(
        was + is,
        id,
        term,
        term === "exit"
          ? exitDirection(before.exit, after.exit)
          : term === "entry"
            ? entryDirection(before.entry, after.entry, proposal)
            : "other",
      );
    }
  }
  return [...groups.values()];
}

/**
 * What differs from the original, and the earliest day on which each change could take effect under the original's
 * amendment clauses. Registration or filing is taken to fall on the day of the announcement.
 */
export function listChanges(original: Fund, proposal: Fund, announced: string): Change[] {
  validate(record({announced: date}), {announced});
  const differs = (before: unknown, after: unknown) => substance(before) !== substance(after);
  const rates = [...RUNNING_FEES, "cap" as const].filter((term) =>
    differs(original.running[term], proposal.running[term]),
  );
  const found: Found[] = [
    ...rates.map((term) => ({
      term,
      channels: [],
      direction: directionOf([
        new Dec(proposal.running[term]?.percent ?? 100).cmp(original.running[term]?.percent ?? 100),
      ]),
    })),
    ...channelChanges(original, proposal),
    ...[
      ...(differs(original.running.accrual, proposal.running.accrual) ? ["accrual" as const] : []),
      ...OTHER_TERMS.filter((term) => differs(original[term], proposal[term])),
    ].map((term) => ({term, channels: [], direction: "other" as const})),
  ];
  return found.map((change) => {
    // A higher premium needs no notice: it touches only those who choose to buy afterwards.
    const rises = (change.direction === "higher" || change.direction === "mixed") && change.term !== "entry";
    const rule = original.amendments?.[rises ? "rise" : change.direction === "lower" ? "cut" : "other"];
    return rule
      ? {
          ...change,
          effective: {
            date: shiftDate(announced, {months: rule.months}),
            on: rule.on,
            months: rule.months,
            clause: rule.clause,
          },
        }
      : change;
  });
}
