import {type Day, toIso} from "../basics/day.js";
import type {Book, Held} from "./book.js";
import type {Intent} from "./moves.js";
import type {Destination} from "./offers.js";
import {valuationDay} from "./pricing.js";
import type {Lead, Sketch, Ways} from "./sketch.js";

/** A later sale's money might not be in the other fund by the horizon. */
export const DAYS_TO_MOVE = 45;
/** Every fund is tried on one day in this many. The best few, if near the leader, are then tried on every day. */
const STRIDE = 40;
const SHORTLIST = 3;
/** As a share of the row's value. */
const NEAR = 0.002;

/** A move that is worth running, with its gain by the sketch. */
export interface Choice extends Intent {
  readonly estimate: number;
  readonly paysFrom: () => string | null;
}

/** The best of each kind of move. `first` is on the first day on which all the units can be sold. */
export interface Choices {
  readonly first: Choice | undefined;
  readonly later: Choice | undefined;
  readonly newMoney: Choice | undefined;
}

const bestOf = <Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined =>
  items.map((item) => ({item, score: score(item)})).sort((a, b) => b.score - a.score)[0]?.item;

/** The days to file a sale of all a row's units: the first on which that can be done, and each later day that takes orders. */
export function daysToSell({outlook}: Book, {ledger: {position}}: Held): Day[] {
  const {timetable, lots} = position;
  let first = outlook.today;
  while (lots.nextEntry(timetable.planned("sell", first).accepted) !== undefined) first++;
  const days = [first];
  for (let day = timetable.planned("sell", first).accepted + 1; day <= outlook.horizon - DAYS_TO_MOVE; day++)
    if (timetable.takesOrders(day)) days.push(day);
  return days;
}

export function choicesFor(book: Book, sketch: Sketch, held: Held, destinations: readonly Destination[]): Choices {
  const {today, horizon} = book.outlook;
  const {account, row, ledger, later} = held;
  const {calendar} = ledger.position;
  const waysTo = sketch.waysOf(held);
  const all = destinations.map((destination) => ({destination, ways: waysTo(destination)}));

  const choice = (destination: Destination, lead: Lead, from: Day, sold?: Day): Choice => ({
    ...{account, row, ...destination},
    sale: sold === undefined ? null : {date: toIso(sold)},
    estimate: lead(horizon),
    paysFrom() {
      let pays: Day | undefined;
      for (let day = horizon; day >= from && lead(day) > 0; day = calendar.onOrBefore(day - 1)) pays = day;
      return pays === undefined ? null : toIso(pays);
    },
  });
  const moveOn = (day: Day, {destination, ways}: {destination: Destination; ways: Ways}) => {
    const {lead, from} = ways.movedOn(day);
    return choice(destination, lead, from, day);
  };
  const best = (choices: readonly Choice[]) => bestOf(choices, ({estimate}) => estimate);
  const bestDay = (days: readonly Day[], {ways}: {ways: Ways}) =>
    days.reduce(
      (found, day) => {
        const gain = ways.movedOn(day).lead(horizon);
        return gain > found.gain ? {day, gain} : found;
      },
      {day: today, gain: -Infinity},
    );

  const [first = today, ...days] = daysToSell(book, held);
  const some = days.filter((_, i) => i % STRIDE === 0);
  const ranked = all.map((one) => ({one, gain: bestDay(some, one).gain})).sort((a, b) => b.gain - a.gain);
  const least =
    (ranked[0]?.gain ?? 0) -
    NEAR * ledger.journal.worthOn(ledger.position, valuationDay(ledger, today)).value.toNumber();
  const shortlist = days.length ? ranked.filter(({gain}) => gain >= least).slice(0, SHORTLIST) : [];
  return {
    first: best(all.map((one) => moveOn(first, one))),
    later: best(shortlist.map(({one}) => moveOn(bestDay(days, one).day, one))),
    newMoney: best(later.length ? all.map(({destination, ways}) => choice(destination, ways.newMoney, today)) : []),
  };
}
