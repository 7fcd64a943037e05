import {funds} from "fundcost";
import {leversOf} from "fundcost/design";
import {useMemo} from "preact/hooks";
import {effect} from "../../../i18n/effect.js";
import {currencySign, rate, signed} from "../../../i18n/format.js";
import {StackedBars} from "../../kit/charts/bars.js";
import {MapOfCosts, mapGrid} from "../../kit/charts/cost-map.js";
import {JobStatus} from "../../kit/ui/job.js";
import {Section} from "../../kit/ui/layout.js";
import {useSettled} from "../../kit/ui/settled.js";
import {type Answers, type Study, useDesignJob} from "./request.js";
import {leverName} from "./wording.js";

const MOST_BARS = 6;

function Ranking({study, map}: {study: Study; map: Answers["context"]["map"]}) {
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

function Sensitivity({
  study: {
    proposal,
    clients: {currency},
  },
  sensitivity,
}: {
  study: Study;
  sensitivity: Answers["context"]["sensitivity"];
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

/** The ranking and the sensitivity, which take many runs and so wait until the editing pauses. */
export function Context({study}: {study: Study}) {
  const settled = useSettled(study, 500);
  const job = useDesignJob(
    useMemo(() => ({task: "context" as const, study: settled, grid: mapGrid(settled.clients.currency)}), [settled]),
  );
  const {request, value} = job.done ?? {};
  return (
    <div class="pair" data-stale={request?.study !== study}>
      <Section id="ranking" title={effect.ranking()} note={effect.rankingNote()}>
        {request && value && <Ranking study={request.study} map={value.map} />}
      </Section>
      <Section id="sensitivity" title={effect.sensitivity()} note={effect.sensitivityNote()}>
        {request && value && <Sensitivity study={request.study} sensitivity={value.sensitivity} />}
        <JobStatus job={job} />
      </Section>
    </div>
  );
}
