import {countOrders, type Scenario} from "fundcost";
import {statementCheck} from "../../jobs/statement-check.js";
import {useWork, Worked} from "../../kit/ui/job.js";
import {Findings} from "./findings.js";

/** The check tries other channels and days, so it leaves the page sooner than the ledger does. */
const MOST_INSTANT_ORDERS = 60;

interface Props {
  scenario: Scenario;
  /** Takes the scenario with the settings that explain its statement better. Left out, they are not offered. */
  onBetter?: ((scenario: Scenario) => void) | undefined;
  /** Only the count and the total of the differences are shown, and nothing if there are none. */
  isBrief?: boolean;
}

/** Whether the stated figures of a scenario's real holding follow its fund's rules. */
export default function StatementCheck({scenario, ...view}: Props) {
  const job = useWork("statementCheck", statementCheck, scenario, countOrders(scenario.orders) > MOST_INSTANT_ORDERS);
  return <Worked job={job}>{(check, checked) => <Findings check={check} scenario={checked} {...view} />}</Worked>;
}
