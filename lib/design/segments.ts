import type {Clients} from "./clients.js";
import {type Cohort, runCohort} from "./cohort.js";
import {type Schedule, servingChannel} from "./schedule.js";
import type {Setup} from "./stay.js";
import {type Cut, type Tallies, type Tally, totalOf} from "./tally.js";

export interface Group {
  readonly years: Tallies;
  readonly total: Tally;
}

/** What the ledger makes of a segment, whatever its counts. */
export interface ClientOutcome {
  readonly channel: string;
  /** By the year of joining. */
  readonly cohorts: readonly Cohort[];
  /** For one client on the first day, and for one newcomer on each anniversary. */
  readonly first: Group;
  readonly later: Group;
}

const MOST_REMEMBERED = 4000;
/** By the fund's terms and the market, with the latest used last; then by channel and segment. */
const remembered = new Map<string, Map<string, ClientOutcome>>();

function recall(terms: string): Map<string, ClientOutcome> {
  const outcomes = remembered.get(terms) ?? new Map<string, ClientOutcome>();
  remembered.delete(terms);
  // A fund's text weighs about as much as ten outcomes.
  let size = [...remembered.values(), outcomes].reduce((all, one) => all + one.size + 10, 0);
  for (const [oldest, forgotten] of remembered) {
    if (size <= MOST_REMEMBERED) break;
    remembered.delete(oldest);
    size -= forgotten.size + 10;
  }
  if (size > MOST_REMEMBERED) outcomes.clear();
  remembered.set(terms, outcomes);
  return outcomes;
}

/** Each segment's outcome. They are remembered, as an edit or a step of a goal seek leaves most of them as they were. */
export function clientOutcomes(schedule: Schedule, clients: Clients, cut: Cut = "calendar"): ClientOutcome[] {
  const {channels, ...terms} = schedule.fund;
  const {start, years, currency, marketPercent, usdRub} = clients;
  const known = recall(JSON.stringify([terms, start, years, currency, marketPercent, usdRub, cut]));
  const setup: Setup = {schedule, clients, values: Array.from({length: years}, () => new Map())};
  return clients.segments.map((segment) => {
    const {name, count, newEachYear, channel: wanted, ...client} = segment;
    const channel = servingChannel(channels, wanted);
    const earlier = schedule.earlier?.map((then) => [then.before, servingChannel(then.channels, wanted)]);
    const key = JSON.stringify([client, !newEachYear, channel, earlier ?? []]);
    let outcome = known.get(key);
    if (!outcome) {
      const [first, later]: [Tallies, Tallies] = [new Map(), new Map()];
      const cohorts = Array.from({length: newEachYear ? years : 1}, (_, year) =>
        runCohort(setup, segment, year, cut, year ? later : first),
      );
      const group = (tallies: Tallies) => ({years: tallies, total: totalOf(tallies)});
      outcome = {channel: channel.id, cohorts, first: group(first), later: group(later)};
      known.set(key, outcome);
    }
    return outcome;
  });
}
