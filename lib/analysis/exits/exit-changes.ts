import {at} from "../../basics/arrays.js";
import type {Day} from "../../basics/day.js";
import {Dec, sum} from "../../basics/decimal.js";
import {clockStart, lotLadder, waiverFor} from "../../dealing/discount.js";
import type {Lot} from "../../dealing/lots.js";
import type {Position} from "../../dealing/position.js";
import {exitTierEnds} from "../../funds/tiers.js";
import type {Ledger} from "../../ledger/ledger.js";
import {reliefFrom} from "../../tax/regime.js";

/** An entry day from which the largest lot has another exit rate, or the relief. */
interface Change {
  readonly entry: Day;
  readonly kind: "discount" | "relief";
  readonly percent?: string;
}

/** No sale is entered later than this after it is filed. */
const LONGEST_LAG = 120;

/** Where the units are: in the holding's own fund, unless all have gone to its sister. */
export const heldPosition = ({position, sister}: Ledger): Position => (position.lots.isEmpty && sister) || position;

/** What a sale of everything is worth if entered on a day up to `last`. The ledger's own prices may end sooner. */
function worthOfAll(ledger: Ledger, last: Day): (entry: Day) => Dec {
  const position = heldPosition(ledger);
  const {timetable} = position;
  const prices = position.prices.until(last + LONGEST_LAG);
  return (entry) => {
    const {accepted, price} = timetable.planned("sell", timetable.firstFilingDay(entry));
    const lots = position.lots.all().filter(({entryDay}) => entryDay <= accepted);
    return sum(lots.map(({units}) => units)).times(lots.length && prices.valueOn(price));
  };
}

function discountChanges(ledger: Ledger, lot: Lot, last: Day): Change[] {
  const position = heldPosition(ledger);
  const {largeSales = []} = position.terms.exitChannel.exit;
  const ladders = ["0", ...largeSales.map(({from}) => from)].map((gross) => lotLadder(position, lot, new Dec(gross)));
  const worth = largeSales.length ? worthOfAll(ledger, last) : undefined;
  // A ladder's step is on the curve only if the sale of that day takes that ladder.
  const applies = (from: string | undefined, entry: Day) =>
    !worth || (entry <= last && lotLadder(position, lot, worth(entry)).from === from);
  return ladders
    .filter(({from}, i) => !i || from !== at(ladders, i - 1).from)
    .flatMap((ladder) =>
      exitTierEnds(ladder, clockStart(position, lot))
        .slice(0, -1)
        .map((end, i): Change => ({entry: end + 1, kind: "discount", percent: at(ladder.tiers, i + 1).percent}))
        .filter(({entry}) => applies(ladder.from, entry)),
    )
    .sort((a, b) => a.entry - b.entry);
}

/** The steps of a holding's exit curve, which ends on `last`. */
export function changesOf(ledger: Ledger, last: Day): Change[] {
  const position = heldPosition(ledger);
  const [lot] = position.lots.all().sort((a, b) => b.units.cmp(a.units));
  if (!lot) return [];
  const changes = waiverFor(position, lot.units) ? [] : discountChanges(ledger, lot, last);
  return ledger.regime ? [...changes, {entry: reliefFrom(ledger.regime, lot.taxDay), kind: "relief"}] : changes;
}
