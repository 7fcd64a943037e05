import {group, least} from "d3";
import type {Scenario} from "fundcost";
import type {MapCell} from "fundcost/analysis";
import {useState} from "preact/hooks";
import {common} from "../../../../i18n/common.js";
import {number, rate} from "../../../../i18n/format.js";
import {staying} from "../../../../i18n/holding-period.js";
import {isOpenToAll} from "../../../document/own-funds.js";
import {MapOfCosts, mapGrid} from "../../../kit/charts/cost-map.js";
import {Legend} from "../../../kit/charts/lines.js";
import {columnsOf} from "../../../kit/columns.js";
import {Select} from "../../../kit/ui/choices.js";
import {Worked} from "../../../kit/ui/job.js";
import {useAnalysis} from "./use-analysis.js";

/** A yearly cost from which a tile is at its darkest. */
const DARKEST = 0.15;

export function CostMap({scenario}: {scenario: Scenario}) {
  const columns = columnsOf(scenario.holdings);
  const open = columns.filter(({fund}) => isOpenToAll(fund));
  const hasRestricted = open.length > 0 && open.length < columns.length;
  const [chosen, choose] = useState(hasRestricted ? "open" : "all");
  const result = useAnalysis("map", {scenario, ...mapGrid(scenario.currency)});
  const single = columns[+chosen];
  const among = single ? [single] : chosen === "open" && hasRestricted ? open : columns;
  const tilesOf = (cells: readonly MapCell[]) =>
    [
      ...group(
        cells.filter(({holding}) => among.some(({index}) => index === holding)),
        ({amount, months}) => `${amount} ${months}`,
      ).values(),
    ].flatMap((rivals) => {
      const cell = least(rivals, ({rank}) => rank);
      const column = cell && columns[cell.holding];
      if (!column) return [];
      const look = single
        ? {
            strength: Math.sqrt(Math.min(1, Math.max(0, cell.yearlyCost / DARKEST))),
            text: number(cell.yearlyCost * 100, cell.yearlyCost < 0.1 ? 1 : 0),
          }
        : {strength: 0.7, text: column.symbol};
      return {
        ...cell,
        ...look,
        color: column.color,
        title: `${column.name}: ${common.perYear({rate: rate(cell.yearlyCost)})}`,
      };
    });
  const options = [
    ["all", staying.byCheapest()],
    ...(hasRestricted ? [["open", staying.byCheapestOpen()]] : []),
    ...columns.map(({index, name}) => [String(index), staying.byCost({fund: name})]),
  ];
  return (
    <>
      <div class="fields">
        <div class="double">
          <Select label={staying.colourBy()} value={chosen} onChange={choose} options={options as [string, string][]} />
        </div>
      </div>
      <Legend items={among} />
      <Worked job={result}>
        {(cells) => <MapOfCosts label={staying.map()} currency={scenario.currency} tiles={tilesOf(cells)} />}
      </Worked>
    </>
  );
}
