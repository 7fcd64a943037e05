import {withHoldings} from "fundcost";
import {useMemo} from "preact/hooks";
import {plan, selected} from "../../document/plan.js";
import {columnsOf} from "../../kit/columns.js";
import {useOutcomes} from "../../kit/ledger/use.js";

/** The plan in the selected fund alone. There is no outcome until it answers this very plan and fund. */
export function useSelected() {
  const [whole, place] = [plan.value, selected.value];
  const alone = useMemo(() => withHoldings(whole, [place]), [whole, place]);
  const {job, scenario, outcomes: [run] = []} = useOutcomes(alone);
  const column = columnsOf(whole.holdings)[place];
  return {job, scenario: alone, outcome: run && column && scenario === alone ? {...run, column} : undefined};
}
