import {at} from "../basics/arrays.js";
import {type Day, toDay, toIso} from "../basics/day.js";
import {date} from "../basics/fields.js";
import {record, validate} from "../basics/validate.js";
import {stepInForce} from "../funds/running.js";
import {type Fund, paymentCurrencies, RUNNING_FEES} from "../funds/schema.js";
import type {Channel} from "../funds/terms-schema.js";
import {type Change, listChanges} from "./changes.js";
import {afterYears, type Clients} from "./clients.js";

/** A fund's terms over a study. Its fees carry their own dates. */
export interface Schedule {
  readonly fund: Fund;
  /** By rising day: the channels that take the place of the fund's for orders filed before it. */
  readonly earlier?: readonly {readonly before: Day; readonly channels: readonly Channel[]}[];
}

/** The changes that are not yet in force on the study's first day, and the fund that they amend. */
export interface Phasing {
  readonly original: Fund;
  readonly waiting: readonly (Change & {from: string})[];
}

export const announcedIn = ({start}: Clients, announced = start): string =>
  validate(record({announced: date}), {announced}).announced;

/** Where the original has no amendment clauses, a change applies from its announcement. */
export function phasingOf(original: Fund, proposal: Fund, {start}: Clients, announced: string): Phasing {
  const dated = listChanges(original, proposal, announced).map((change) => ({
    ...change,
    from: change.effective?.date ?? announced,
  }));
  return {original, waiting: dated.filter(({from}) => from > start)};
}

/** A fund that lacks a channel serves its clients through the first one. */
export const servingChannel = (channels: readonly Channel[], id: string): Channel =>
  channels.find((channel) => channel.id === id) ?? at(channels, 0);

/** The channels as they stand just before a date. */
function channelsBefore(day: string, fund: Fund, {original, waiting}: Phasing): Channel[] {
  const waits = (term: Change["term"], id: string) =>
    waiting.some((change) => change.term === term && change.channels.includes(id) && change.from >= day);
  const closing = original.channels.some(({id}) => waits("channel", id));
  const both = closing ? [...original.channels, ...fund.channels] : [...fund.channels, ...original.channels];
  const channels = [...new Set(both.map(({id}) => id))].flatMap((id) => {
    const [was, is] = [original, fund].map((one) => one.channels.find((channel) => channel.id === id));
    if (!was || !is) return (waits("channel", id) ? was : is) ?? [];
    const side = (term: Change["term"]) => (waits(term, id) ? was : is);
    return {...side("channel"), minimum: side("minimum").minimum, entry: side("entry").entry, exit: side("exit").exit};
  });
  // The last channel does not close before its successor opens.
  return channels.length ? channels : original.channels;
}

/** An exchange has no channels' terms, and tiers in another currency do not fit. */
const dealAlike = (a: Fund, b: Fund) =>
  ![a.kind, b.kind].includes("exchange-traded") &&
  paymentCurrencies(b).every((one) => paymentCurrencies(a).includes(one));

/** `sizes` are the net assets that set each study year's fees, in the fund's currency. */
export function scheduleOf(fund: Fund, clients: Clients, phasing?: Phasing, sizes?: readonly string[]): Schedule {
  const running = {...fund.running};
  const years = sizes?.map((size, year) => ({size, from: toIso(afterYears(clients, year))})) ?? [];
  for (const name of RUNNING_FEES) {
    const wait = phasing?.waiting.find(({term}) => term === name)?.from;
    const old = wait && phasing ? phasing.original : fund;
    if (!wait && !(sizes && running[name].bySize?.length)) continue;
    const rateOn = (day: string) => {
      const inForce = wait && day < wait ? old : fund;
      const size = years.findLast(({from}) => from <= day)?.size ?? inForce.netAssets;
      return stepInForce(inForce.running[name], size, day).percent;
    };
    const dated = [...years, ...[old, fund].flatMap((one) => one.running[name].changes ?? [])];
    const days = [...dated.map(({from}) => from), ...(wait ? [wait] : [])].filter((day) => day > clients.start).sort();
    const changes = days
      .map((from) => ({from, percent: rateOn(from)}))
      .filter(({percent}, i) => percent !== rateOn(days[i - 1] ?? clients.start));
    running[name] = {...running[name], percent: rateOn(clients.start), changes, bySize: undefined};
  }
  if (!phasing || !dealAlike(phasing.original, fund)) return {fund: {...fund, running}};
  const days = new Set(phasing.waiting.filter(({channels}) => channels.length).map(({from}) => from));
  const earlier = [...days].sort().map((day) => ({before: toDay(day), channels: channelsBefore(day, fund, phasing)}));
  return {fund: {...fund, running}, earlier};
}
