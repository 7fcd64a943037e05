import type {Currency, Fund, Scenario} from "fundcost";
import {type Departure, type LeavingAdvice, saleMovedTo} from "fundcost/analysis";
import {costLines} from "../../../../i18n/common.js";
import {date, money, number} from "../../../../i18n/format.js";
import {leaving, staying} from "../../../../i18n/holding-period.js";
import {iisWords} from "../../../../i18n/iis.js";
import {channelName, refusalText} from "../../../../i18n/outcomes.js";
import {edit, scenario as stored} from "../../../document/scenario.js";
import {columnsOf} from "../../../kit/columns.js";
import {Citing} from "../../../kit/explain/clause.js";
import {Notes} from "../../../kit/ui/layout.js";
import {Rich} from "../../../kit/ui/rich.js";
import {Table} from "../../../kit/ui/table.js";
import {ChargesChart} from "./charges-chart.js";

interface View {
  advice: LeavingAdvice;
  name: string;
  fund: Fund;
  currency: Currency;
}

/** A sum that can be read back exactly. */
const Figure = ({name, value, currency}: {name: string; value: string; currency: Currency}) => (
  <strong data-figure={name} data-value={value}>
    {money(value, currency)}
  </strong>
);

function routeText(fund: Fund, {channel, exitChannel}: Departure): string {
  const names = {buy: channelName(fund, channel), sell: channelName(fund, exitChannel)};
  return channel === exitChannel ? leaving.oneChannel(names) : leaving.twoChannels(names);
}

function Sentence({advice: {planned, selling, best}, name, fund, currency}: View) {
  if (!selling && planned.runsOut)
    return <Rich text={leaving.runsOut} values={{fund: name, date: date(planned.runsOut)}} />;
  if (!selling) return <Rich text={leaving.noSale} values={{fund: name, date: date(planned.date)}} />;
  const way = best ?? selling;
  const values = {fund: name, date: date(way.date), route: fund.channels.length > 1 ? routeText(fund, way) : ""};
  if (!best) {
    const isFree = !Number(selling.discount) && !Number(selling.tax) && !Number(selling.refundsLost ?? 0);
    return <Rich text={isFree ? leaving.free : leaving.stay} values={values} />;
  }
  const text = best.entry === selling.entry ? leaving.better : leaving.betterEntry;
  if (Number(best.saving) <= 0) return <Rich text={leaving.cheaper} values={values} />;
  return <Rich text={text} values={{...values, saving: money(best.saving, currency)}} />;
}

function Ways({advice: {planned, selling, best}, currency}: View) {
  if (!selling) return null;
  const ways = best ? [selling, best] : [selling];
  const isPlanned = !!planned.sale;
  const row = (title: string, key: "entry" | "discount" | "tax" | "refunds") => [
    title,
    ...ways.map((way) => money(way[key] ?? 0, currency)),
  ];
  const rows = [
    [leaving.day(), ...ways.map((way) => date(way.date))],
    ...(best && best.entry !== selling.entry ? [row(costLines.entry(), "entry")] : []),
    row(leaving.discount(), "discount"),
    row(costLines.tax(), "tax"),
    ...(selling.refunds ? [row(iisWords.net(), "refunds")] : []),
    [
      leaving.receive(),
      ...ways.map((way) => (
        <Figure
          name={way === best ? "best-receive" : isPlanned ? "receive" : "sold-receive"}
          value={way.receive}
          currency={currency}
        />
      )),
    ],
  ];
  const head = [leaving.sale(), isPlanned ? leaving.asPlanned() : leaving.atEnd(), ...(best ? [leaving.best()] : [])];
  return <Table class="ways" label={leaving.sale()} head={head} rows={rows} />;
}

/** Gives the plan the advised day and channels, in one step that can be undone. */
function follow(holding: number, {date: day, channel, exitChannel}: Departure, isLater: boolean): void {
  const now = stored.peek();
  const {orders, end} = isLater ? saleMovedTo(now, day) : now;
  const route = {channel, exitChannel: exitChannel === channel ? undefined : exitChannel};
  edit({orders, end, holdings: now.holdings.map((one, i) => (i === holding ? {...one, ...route} : one))});
}

export function BestDay({
  advice,
  scenario,
  holding,
  isCurrent,
}: {
  advice: LeavingAdvice;
  scenario: Scenario;
  holding: number;
  isCurrent: boolean;
}) {
  const column = columnsOf(scenario.holdings)[holding];
  if (!column) return null;
  const {planned, best, basis} = advice;
  const {currency, inflation, target} = scenario;
  const view = {advice, name: column.name, fund: column.fund, currency};
  const amount = (value: string) => money(value, currency);
  const isLater = !!best && best.date !== planned.date;
  const isUnsold = !planned.sale;
  const growth = best && {growth: amount(best.growth.replace("-", "")), fees: amount(best.waitingFees)};
  const notes = [
    ...(growth && Number(best.growth)
      ? [(!isLater ? leaving.rest : Number(best.growth) > 0 ? leaving.growth : leaving.fall)(growth)]
      : []),
    ...(best?.safeDate ? [leaving.safe({date: date(best.safeDate)})] : []),
    ...(inflation === undefined ? [] : [leaving.real()]),
    ...(basis.tried < basis.of ? [staying.fewerDays({tried: number(basis.tried), of: number(basis.of)})] : []),
  ];
  // A sum to reach would find another payment for the new day, and a plan with no final sale has none to move.
  const canFollow = best && !isUnsold && !target;
  return (
    <section class="panel">
      <p class="verdict" aria-live="polite">
        <Sentence {...view} />
      </p>
      {planned.refusal && (
        <p class="notice">
          {leaving.refused({date: date(planned.refusal.date)})}{" "}
          <Citing text={refusalText(planned.refusal, column.fund, currency)} fund={column.fund} />
        </p>
      )}
      {isUnsold && Number(planned.receive) > 0 && (
        <p>
          {leaving.receive()}: <Figure name="receive" value={planned.receive} currency={currency} />.{" "}
          {Number(planned.left) > 0 && leaving.left({left: amount(planned.left)})}
        </p>
      )}
      <ChargesChart advice={advice} column={column} currency={currency} />
      <Ways {...view} />
      <Notes items={notes} />
      {canFollow && (
        <div class="actions">
          <button type="button" class="primary" disabled={!isCurrent} onClick={() => follow(holding, best, isLater)}>
            {leaving.follow()}
          </button>
        </div>
      )}
    </section>
  );
}
