import {withHoldings} from "fundcost";
import {useMemo} from "preact/hooks";
import {list} from "../../../i18n/format.js";
import {plans} from "../../../i18n/plans.js";
import {attempt} from "../../document/attempt.js";
import {ReturnsMost} from "../../kit/explain/ranking-note.js";
import {useJob} from "../../kit/ui/job.js";
import type {Contest, Rival} from "./standings.js";

const LEVELS = {ceilings: plans.atCeilings, typical: plans.atTypical, fixed: plans.atFixed};

/** What could make the fund that the headline calls cheapest the wrong choice among the `offers`. */
export default function Caveats({contest: {scenario}, offers}: {contest: Contest; offers: readonly Rival[]}) {
  const outcomes = offers.flatMap(({outcome}) => outcome ?? []);
  const places = outcomes.map(({column}) => column.index);
  const request = useMemo(
    () => attempt(() => ({...withHoldings(scenario, places), deposit: undefined})).value,
    [scenario, places.join()],
  );
  const {done} = useJob("weighing", request);
  const cheapest = done?.request === request ? done?.value.cheapest : undefined;
  const now = cheapest?.[scenario.fees ?? "ceilings"] ?? [];
  const level = (Object.keys(LEVELS) as (keyof typeof LEVELS)[]).find((other) =>
    cheapest?.[other].some((place) => !now.includes(place)),
  );
  const names = level && cheapest?.[level].map((place) => outcomes[place]?.column.name ?? "");
  return (
    <span class="depends">
      <ReturnsMost outcomes={outcomes} /> {names && plans.dependsOn({level: LEVELS[level](), fund: list(names)})}
    </span>
  );
}
