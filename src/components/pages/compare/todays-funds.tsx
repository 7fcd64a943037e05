import {useEffect, useState} from "preact/hooks";
import {Boundary} from "../../kit/ui/boundary.js";
import {firstFetches, lazy} from "../../kit/ui/lazy.js";

const CostFrom = lazy(() => import("./adding/cost-from.js"));

/** Points to today's funds of the selected fund's kind. Nothing is fetched for it until the answer has all it needs. */
export function TodaysFunds() {
  const [isTime, setTime] = useState(false);
  useEffect(() => void firstFetches().then(() => setTime(true)), []);
  return (
    <p class="todays-funds">
      <Boundary>{isTime && <CostFrom />}</Boundary>
    </p>
  );
}
