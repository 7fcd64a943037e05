import {greatest} from "d3";
import type {Scenario} from "fundcost";
import type {Switch, SwitchAdvice} from "fundcost/analysis";
import {advice} from "../../../../i18n/advice.js";
import {common} from "../../../../i18n/common.js";
import {currencySign, date, number, roundMoney} from "../../../../i18n/format.js";
import {staying} from "../../../../i18n/holding-period.js";
import {refusalText} from "../../../../i18n/outcomes.js";
import {pageUrl} from "../../../document/address.js";
import {Lines} from "../../../kit/charts/lines.js";
import {type Column, columnsOf} from "../../../kit/columns.js";
import {Citing} from "../../../kit/explain/clause.js";
import {groundsOf} from "../../../kit/explain/grounds.js";
import {FundName, Notes} from "../../../kit/ui/layout.js";
import {Rich} from "../../../kit/ui/rich.js";
import {Table} from "../../../kit/ui/table.js";

type Option = Switch & {readonly column: Column};
type Sum = (value: number) => string;

const bestGain = ({wait, gain}: Switch) => wait?.gain ?? gain;
const endOf = ({points}: Switch) => date(points.at(-1)?.date ?? "");

function Verdict({best, sum}: {best: Option; sum: Sum}) {
  const {paysFrom, gain, wait} = best;
  const values = {fund: best.column.name, end: endOf(best)};
  const waiting = wait && {...values, date: date(wait.date), gain: sum(wait.gain)};
  if (!paysFrom) return <Rich text={waiting ? advice.onlyLater : advice.stay} values={waiting ?? values} />;
  return (
    <>
      <Rich text={advice.pays} values={{...values, date: date(paysFrom), gain: sum(gain)}} />
      {waiting ? <Rich text={advice.waitBetter} values={waiting} /> : advice.noWait()}
    </>
  );
}

function Options({options, best, sum}: {options: readonly Option[]; best: Option; sum: Sum}) {
  const anyWait = options.some(({wait}) => wait);
  const head = [common.fund(), advice.paysFrom(), advice.gainBy({end: endOf(best)})];
  const rows = options.map(({column, paysFrom, gain, wait}) => [
    <FundName of={column} />,
    paysFrom ? date(paysFrom) : advice.doesNotPay(),
    sum(gain),
    ...(anyWait ? [wait ? date(wait.date) : "—", wait ? sum(wait.gain) : "—"] : []),
  ]);
  return (
    <Table
      class="stacks"
      label={advice.title()}
      head={anyWait ? [...head, advice.betterDay(), advice.gainThen()] : head}
      rows={rows}
    />
  );
}

export function Switching({result, scenario}: {result: SwitchAdvice; scenario: Scenario}) {
  const {switches, marketEnds, basis} = result;
  const {currency, holdings} = scenario;
  const sum = (value: number) => roundMoney(value, currency);
  const columns = columnsOf(holdings);
  const all = switches.flatMap((one) => {
    const column = columns[one.holding];
    return column ? {...one, column} : [];
  });
  const options = all.filter(({points}) => points.length).sort((a, b) => bestGain(b) - bestGain(a));
  const best = greatest(options, bestGain);
  const series = options.map(({column, points}) => ({
    ...column,
    points: points.map(({date: day, stay, switched}) => [day, switched - stay] as const),
  }));
  const refusals = all.flatMap(({refusal, column}) =>
    refusal && refusal.reason !== "qualified-only"
      ? `${column.name}: ${refusalText(refusal, column.fund, currency)}`
      : [],
  );
  const notes = [
    advice.modelled(),
    ...options.flatMap((one) =>
      one !== best && groundsOf(one.column, scenario) ? `${one.column.name}: ${groundsOf(one.column, scenario)}` : [],
    ),
    ...refusals,
    ...(marketEnds ? [advice.marketEnds({date: date(marketEnds)})] : []),
    ...(basis.tried < basis.of ? [staying.fewerDays({tried: number(basis.tried), of: number(basis.of)})] : []),
  ];
  return (
    <>
      <p class="verdict">{best ? <Verdict best={best} sum={sum} /> : advice.noOthers()}</p>
      {best && (
        <>
          {groundsOf(best.column, scenario) && (
            <p class="notice">
              {best.column.name}: <Citing text={groundsOf(best.column, scenario)} fund={best.column.fund} />
            </p>
          )}
          <Lines
            label={advice.chart()}
            unit={advice.lead({sign: currencySign(currency)})}
            series={series}
            format={sum}
            zero
            under={(Plot) => [Plot.ruleY([0], {stroke: "var(--ink)"})]}
          />
          <Options options={options} best={best} sum={sum} />
        </>
      )}
      <p>
        <a href={pageUrl("catalogue")}>{advice.more()}</a>
      </p>
      <Notes items={best ? notes : refusals} />
    </>
  );
}
