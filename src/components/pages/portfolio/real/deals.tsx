import type {Scenario} from "fundcost";
import type {RowPlace} from "fundcost/mine";
import {useRef} from "preact/hooks";
import {account} from "../../../../i18n/account.js";
import {number} from "../../../../i18n/format.js";
import {mine} from "../../../document/mine.js";
import {change, opened} from "../../../document/open.js";
import {isSame} from "../../../document/patch.js";
import {findRow, partsFor, scenarioAt, sheetUrl} from "../../../document/row-sheet.js";
import {lazy} from "../../../kit/ui/lazy.js";

const StatementCheck = lazy(() => import("../../../panels/real/check.js"));

/** The same object for as long as the row is the same, so that another row's edit does not check this one again. */
function useScenarioAt(place: RowPlace): Scenario | undefined {
  const last = useRef<Scenario | undefined>(undefined);
  const scenario = scenarioAt(opened.value.notebook, place);
  if (!isSame(scenario, last.current)) last.current = scenario;
  return last.current;
}

/** What a row with deals of its own adds: the way to its sheet, and the check of its statement. A closed row shows only an alarm. */
export function RealDeals({place, isOpen}: {place: RowPlace; isOpen: boolean}) {
  const scenario = useScenarioAt(place);
  const row = findRow(mine.value, place);
  if (!row?.orders) return null;
  const isStated = row.orders.some((order) => "stated" in order);
  const take = (better: Scenario) => change(partsFor(opened.peek().notebook, place, {scenario: better}));
  return (
    <div class="real-deals screen-only">
      {scenario && isStated && <StatementCheck scenario={scenario} onBetter={take} isBrief={!isOpen} />}
      {isOpen && (
        <p>
          <a href={sheetUrl(place)}>{account.openDeals({count: number(row.orders.length)})}</a>{" "}
          {row.drafts && account.someUnfinished({count: number(row.drafts.length)})}
        </p>
      )}
    </div>
  );
}
