import {type Scenario, withHoldings} from "fundcost";
import {useMemo} from "preact/hooks";
import {iis} from "../../jobs/iis.js";
import {dealCount} from "../../jobs/ledgers.js";
import {useWork} from "../../kit/ui/job.js";

/** The answer takes about ten runs of the ledger. */
const MOST_INSTANT_DEALS = 400;

/** What the ИИС does for one holding. There is no benefit until it answers this very plan and fund. */
export function useBenefit(scenario: Scenario, place: number) {
  const alone = useMemo(() => withHoldings(scenario, [place]), [scenario, place]);
  const {done} = useWork("iis", iis, alone, dealCount(alone) > MOST_INSTANT_DEALS);
  return {alone, benefit: done?.request === alone ? done.value : undefined};
}
