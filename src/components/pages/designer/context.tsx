import {funds} from "fundcost";
import {leversOf} from "fundcost/design";
import {useMemo} from "preact/hooks";
import {currencySign, rate, signed} from "../../../i18n/format.js";
import type {Study} from "../../jobs/design.js";
import type {ResultOf} from "../../jobs/registry.js";
import {StackedBars} from "../../kit/charts/bars.js";
import {MapOfCosts, mapGrid} from "../../kit/charts/cost-map.js";
import {useJob, Worked} from "../../kit/ui/job.js";
import {useSettled} from "../../kit/ui/settled.js";
import {effect} from "./messages/effect.js";
import {leverName} from "./wording.js";

const MOST_BARS = 6;
/** These views take many runs, so they wait until the editing pauses. */
const PAUSE_MS = 500;

function Places({study, map}: {study: Study; map: ResultOf<"places">}) {
  const tiles = map
    .filter(({holding}) => holding === funds.length)
    .map((cell) => {
      const all = map.filter(({amount, months}) => amount === cell.amount && months === cell.months).length;
      return {
        ...cell,
        color: "var(--accent)",
        strength: 1 - (cell.rank - 1) / funds.length,
        text: String(cell.rank),
        title: effect.place({rank: cell.rank, all, rate: rate(cell.yearlyCost)}),
      };
    });
  return <MapOfCosts label={effect.ranking()} currency={study.clients.currency} tiles={tiles} />;
}

function Bars({
  study: {
    proposal,
    clients: {currency},
  },
  sensitivity,
}: {
  study: Study;
  sensitivity: ResultOf<"sensitivity">;
}) {
  const levers = leversOf(proposal);
  const bars = sensitivity.flatMap(({lever: id, change}) =>
    levers
      .filter((lever) => lever.id === id)
      .map((lever) => ({
        name: leverName(lever, proposal),
        values: [Number(change)],
        total: signed(Number(change), currency),
      })),
  );
  return (
    <StackedBars
      label={effect.sensitivity()}
      unit={currencySign(currency)}
      parts={[{name: effect.difference(), color: "var(--part-running)"}]}
      bars={bars.slice(0, MOST_BARS)}
      format={(value) => signed(value, currency)}
      table={() => ({head: [effect.term(), effect.difference()], rows: bars.map(({name, total}) => [name, total])})}
    />
  );
}

export function Ranking({study}: {study: Study}) {
  const settled = useSettled(study, PAUSE_MS);
  const job = useJob(
    "places",
    useMemo(() => ({study: settled, grid: mapGrid(settled.clients.currency)}), [settled]),
  );
  return (
    <div data-stale={settled !== study}>
      <p class="note">{effect.rankingNote()}</p>
      <Worked job={job}>{(map, request) => <Places study={request.study} map={map} />}</Worked>
    </div>
  );
}

export function Sensitivity({study}: {study: Study}) {
  const settled = useSettled(study, PAUSE_MS);
  const job = useJob("sensitivity", settled);
  return (
    <div data-stale={settled !== study}>
      <p class="note">{effect.sensitivityNote()}</p>
      <Worked job={job}>{(sensitivity, asked) => <Bars study={asked} sensitivity={sensitivity} />}</Worked>
    </div>
  );
}
