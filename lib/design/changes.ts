import {afterWait} from "../basics/dates.js";
import {date} from "../basics/fields.js";
import {record, validate} from "../basics/validate.js";
import type {AssetLimit} from "../funds/assets-schema.js";
import {type Fund, RUNNING_FEES} from "../funds/schema.js";
import type {Channel} from "../funds/terms-schema.js";
import {differences, type FieldChange} from "./differences.js";
import {
  chargesAnyone,
  type Direction,
  entryDirection,
  exitDirection,
  feeDirection,
  rateDirection,
} from "./directions.js";
import {substance} from "./proposal.js";

/** The terms that have a name, by where they are in a definition. Any other field is listed as "other". */
const PLACES = {
  manager: "running.manager",
  depositary: "running.depositary",
  expenses: "running.expenses",
  cap: "running.cap",
  windUpFee: "events.windUp.feePercent",
  accrual: "running.accrual",
  netAssets: "netAssets",
  payouts: "payouts",
  kind: "kind",
  jurisdiction: "jurisdiction",
  calendar: "calendar",
  currency: "currency",
  payment: "payment",
  access: "access",
  startPrice: "startPrice",
  rounding: "rounding",
  dealing: "dealing",
  laterPurchase: "laterPurchase",
  minimumSale: "minimumSale",
  assets: "assets",
} as const;
type PlacedTerm = keyof typeof PLACES;
const PLACED_TERMS = Object.keys(PLACES) as PlacedTerm[];

/** These say which document this is, not what its terms are. */
const LABELS = ["$schema", "version", "id", "basedOn", "listed", "onSale", "shortName", "edition"];
const CHANNEL_TERMS = ["minimum", "entry", "exit"] as const;

export interface Change {
  readonly term: PlacedTerm | "channel" | (typeof CHANNEL_TERMS)[number] | "limit" | "other";
  /** For a channel's term: the channels that change in the same way. */
  readonly channels: readonly string[];
  /** For an asset limit: its name. */
  readonly name?: AssetLimit["name"];
  /** What differs. Paths start at the channel or the limit for their terms, and otherwise at the fund. */
  readonly fields: readonly FieldChange[];
  /** For the investor. "mixed" is higher for some and lower for others. */
  readonly direction: Direction;
  /** Missing when the original has no amendment clauses, and for the fund's size, which is not in its rules. */
  readonly effective?: {
    readonly date: string;
    readonly on: "announcement" | "registration" | "filing";
    readonly months: number;
    readonly clause?: string | undefined;
  };
}

type Found = Omit<Change, "effective">;

const without = (part: object | undefined, keys: readonly string[]) =>
  part && Object.fromEntries(Object.entries(part).filter(([key]) => !keys.includes(key)));

function channelChanges(original: Fund, proposal: Fund): Found[] {
  const groups = new Map<string, Found>();
  const find = ({channels}: Fund, id: string): Channel | undefined => channels.find((channel) => channel.id === id);
  for (const id of new Set([...original.channels, ...proposal.channels].map((channel) => channel.id))) {
    const note = (key: string, term: Change["term"], direction: Direction, fields: FieldChange[]) => {
      const channels = [...(groups.get(term + key)?.channels ?? []), id];
      if (fields.length) groups.set(term + key, {term, direction, fields, channels});
    };
    const [before, after] = [find(original, id), find(proposal, id)];
    // A new channel's discount is a new discount.
    const newDiscount = !before && after && chargesAnyone(after.exit);
    const [own, newOwn] = [before, after].map((channel) => without(channel, CHANNEL_TERMS));
    note(id, "channel", newDiscount ? "higher" : "other", differences(own, newOwn));
    if (!before || !after) continue;
    const directions = {
      minimum: () => "other" as const,
      entry: () => entryDirection(before.entry, after.entry, proposal),
      exit: () => exitDirection(before.exit, after.exit),
    };
    for (const term of CHANNEL_TERMS) {
      const fields = differences(before[term], after[term], [term]);
      if (fields.length) note(substance(before[term]) + substance(after[term]), term, directions[term](), fields);
    }
  }
  return [...groups.values()];
}

/** Limits have no ids: those that say the same are paired first, and the rest by name. */
function limitChanges({limits: original = []}: Fund, {limits: proposed = []}: Fund): Found[] {
  const unpaired = [...proposed];
  const take = (matches: (limit: AssetLimit) => boolean) => {
    const i = unpaired.findIndex(matches);
    return i < 0 ? undefined : unpaired.splice(i, 1)[0];
  };
  const change = ({name}: AssetLimit, fields: FieldChange[]): Found => ({
    term: "limit",
    channels: [],
    name,
    fields,
    direction: "other",
  });
  const changedOrGone = original
    .filter((limit) => !take((other) => !differences(limit, other).length))
    .map((limit) => {
      const successor = take(({name}) => name.en === limit.name.en);
      return change(limit, differences(limit, successor));
    });
  return [...changedOrGone, ...unpaired.map((limit) => change(limit, differences(undefined, limit)))];
}

const isRate = (term: Change["term"]): term is (typeof RUNNING_FEES)[number] | "cap" =>
  term === "cap" || RUNNING_FEES.some((fee) => fee === term);

function directionOf(term: Change["term"], original: Fund, proposal: Fund): Direction {
  const of = (rate: (fund: Fund) => string) => rateDirection(rate(original), rate(proposal));
  if (term === "cap") return of(({running}) => running.cap?.percent ?? "100");
  if (isRate(term)) return feeDirection(original.running[term], proposal.running[term]);
  if (term === "windUpFee") return of(({events}) => events?.windUp?.feePercent ?? "0");
  // Units that no longer keep their date through an exchange bear a higher discount.
  const restarts = original.dealing.exchange?.keepsClock && proposal.dealing.exchange?.keepsClock === false;
  return term === "dealing" && restarts ? "higher" : "other";
}

/** Walks whatever the definitions hold, so a field that nothing here names is still listed. */
function fundChanges(original: Fund, proposal: Fund): Found[] {
  const [before, after] = [original, proposal].map((fund) => without(fund, [...LABELS, "channels", "limits"]));
  const groups = new Map<string, Found>();
  for (const field of differences(before, after)) {
    const place = `${field.path.join(".")}.`;
    const term = PLACED_TERMS.find((one) => place.startsWith(`${PLACES[one]}.`)) ?? "other";
    const key = term === "other" ? `other ${field.path.slice(0, 2)}` : term;
    const fields = [...(groups.get(key)?.fields ?? []), field];
    groups.set(key, {term, channels: [], fields, direction: directionOf(term, original, proposal)});
  }
  return [...groups.values()];
}

function ruleFor({term, direction, fields}: Found): keyof NonNullable<Fund["amendments"]> {
  // What a fund may hold waits like a higher fee, whichever way it changes.
  if (term === "limit" || term === "assets" || fields[0]?.path[0] === "assetRules") return "rise";
  if (direction === "lower") return "cut";
  // A higher premium needs no notice: it touches only those who choose to buy afterwards.
  return direction === "other" || term === "entry" ? "other" : "rise";
}

/**
 * What differs from the original, and the earliest day on which each change could take effect under the original's
 * amendment clauses. Registration or filing is taken to fall on the day of the announcement.
 */
export function listChanges(original: Fund, proposal: Fund, announced: string): Change[] {
  validate(record({announced: date}), {announced});
  const ofFund = fundChanges(original, proposal);
  return [
    ...ofFund.filter(({term}) => isRate(term)),
    ...channelChanges(original, proposal),
    ...ofFund.filter(({term}) => !isRate(term)),
    ...limitChanges(original, proposal),
  ].map((change) => {
    const rule = original.amendments?.[ruleFor(change)];
    if (!rule || change.term === "netAssets") return change;
    const {on, months, clause} = rule;
    return {...change, effective: {date: afterWait(announced, months), on, months, clause}};
  });
}
