import {withHoldings} from "fundcost";
import {useMemo} from "preact/hooks";
import {list} from "../../../i18n/format.js";
import {planDetails} from "../../../i18n/plan-details.js";
import {ReturnsMost} from "../../kit/explain/ranking-note.js";
import {useOutcomes} from "../../kit/ledger/use.js";
import {useJob} from "../../kit/ui/job.js";
import type {Contest, Rival} from "./standings.js";

const LEVELS = {ceilings: planDetails.atCeilings, typical: planDetails.atTypical, fixed: planDetails.atFixed};

/** What could make the fund that the headline calls cheapest the wrong choice among the `offers`. */
export default function Caveats({contest: {scenario}, offers}: {contest: Contest; offers: readonly Rival[]}) {
  const outcomes = offers.flatMap(({outcome}) => outcome ?? []);
  const places = outcomes.map(({column}) => column.index);
  const request = useMemo(() => ({...withHoldings(scenario, places), deposit: undefined}), [scenario, places.join()]);
  const {outcomes: alone = [], scenario: run} = useOutcomes(request);
  // A standing's lead is in the money of its own day, and before any sale of what is still held.
  const isAsShown = scenario.inflation === undefined && !offers.some(({costOfSelling}) => Number(costOfSelling));
  const {done} = useJob("weighing", request);
  const cheapest = done?.request === request ? done.value.cheapest : undefined;
  const now = cheapest?.[scenario.fees ?? "ceilings"] ?? [];
  const level = (Object.keys(LEVELS) as (keyof typeof LEVELS)[]).find((other) =>
    cheapest?.[other].some((place) => !now.includes(place)),
  );
  const names = level && cheapest?.[level].map((place) => outcomes[place]?.column.name ?? "");
  return (
    <span class="depends">
      {run === request && isAsShown && <ReturnsMost outcomes={alone} />}{" "}
      {names && planDetails.dependsOn({level: LEVELS[level](), fund: list(names)})}
    </span>
  );
}
