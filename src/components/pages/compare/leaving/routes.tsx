import type {Scenario} from "fundcost";
import type {Departure} from "fundcost/analysis";
import {common, costLines} from "../../../../i18n/common.js";
import {date, money, percent} from "../../../../i18n/format.js";
import {leaving, staying} from "../../../../i18n/holding-period.js";
import {channelName, refusalText} from "../../../../i18n/outcomes.js";
import {settings} from "../../../../i18n/settings.js";
import {editHolding} from "../../../document/scenario.js";
import type {Column} from "../../../kit/columns.js";
import {Worked} from "../../../kit/ui/job.js";
import {Table} from "../../../kit/ui/table.js";
import {useAnalysis} from "./use-analysis.js";

type Route = Departure & {readonly rank: number | null};

const areAlike = (routes: readonly Route[]) =>
  routes.filter(({rank}) => rank === 1).length > 1 && routes.every(({rank}) => (rank ?? 1) === 1);

export function Routes({scenario, column: {index, fund, holding}}: {scenario: Scenario; column: Column}) {
  const result = useAnalysis("routes", {scenario, holding: index});
  const amount = (value: string) => money(value, scenario.currency);
  const cells = ({channel, exitChannel, rank, refusal, ...route}: Route) => {
    const inUse = channel === holding.channel && exitChannel === (holding.exitChannel ?? holding.channel);
    const use = () => editHolding(index, {channel, exitChannel: exitChannel === channel ? undefined : exitChannel});
    return [
      rank ?? "—",
      channelName(fund, channel),
      channelName(fund, exitChannel),
      ...[route.entry, route.discount, route.costs, route.receive].map((value) => (refusal ? "—" : amount(value))),
      refusal ? (
        refusalText(refusal, fund, scenario.currency)
      ) : (
        <button type="button" class="small" aria-pressed={inUse} onClick={use}>
          {inUse ? `✓ ${staying.inUse()}` : staying.use()}
        </button>
      ),
    ];
  };
  // A refusal is said once for its channel, and routes that all cost the same are shown by channel alone.
  const distinct = (routes: readonly Route[]) =>
    routes.filter(({channel, exitChannel, refusal}) => channel === exitChannel || !(refusal || areAlike(routes)));
  const head = [
    "#",
    settings.channel(),
    settings.exitChannel(),
    costLines.entry(),
    costLines.exit(),
    common.totalCost(),
    leaving.receive(),
    staying.remark(),
  ];
  return (
    <Worked job={result}>
      {({routes, hints}) => (
        <>
          {hints.slice(0, 1).map((hint) => (
            <p key={hint.order} class="notice good">
              {staying.hint({
                date: date(hint.date),
                amount: amount(hint.amount),
                betterAmount: amount(hint.betterAmount),
                saving: amount(hint.saving),
                percent: percent(hint.percent),
                betterPercent: percent(hint.betterPercent),
              })}{" "}
              {scenario.inflation !== undefined && staying.hintNominal()}
            </p>
          ))}
          {areAlike(routes) && <p class="verdict">{staying.sameRoutes()}</p>}
          {routes.length ? (
            <Table
              class="remarks stacks"
              label={staying.routes()}
              head={head}
              rows={distinct(routes).map(cells)}
              words={[1, 2, 7]}
            />
          ) : (
            <p>{staying.noRoutes()}</p>
          )}
        </>
      )}
    </Worked>
  );
}
