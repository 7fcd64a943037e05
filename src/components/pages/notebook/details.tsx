import {type HoldingResult, simulate, withHoldings} from "fundcost";
import {useMemo} from "preact/hooks";
import {common} from "../../../i18n/common.js";
import {compare} from "../../../i18n/compare.js";
import {explain} from "../../../i18n/explain.js";
import {count, currencySign, date, money, number, percent, rate, toDate, today} from "../../../i18n/format.js";
import {notebook} from "../../../i18n/notebook.js";
import {figures} from "../../../i18n/steps.js";
import {attempt} from "../../document/attempt.js";
import {plan} from "../../document/plan.js";
import {isLong} from "../../jobs/ledgers.js";
import {dealMarks} from "../../kit/charts/deal-marks.js";
import {Lines} from "../../kit/charts/lines.js";
import {Clause} from "../../kit/explain/clause.js";
import {TaxYears} from "../../kit/explain/figure.js";
import {doneDeals, type Outcome} from "../../kit/explain/outcome.js";
import {Section} from "../../kit/ui/layout.js";
import {Table} from "../../kit/ui/table.js";

/** An account's lots are as old as they are today, however old its latest price is. */
function useLotsNow({column, result}: Outcome): Pick<HoldingResult, "lots" | "end"> {
  const given = plan.value;
  const isPast = given.account === column.index && !given.end && !!result.lots.length && (result.end ?? "") < today();
  const run = () => simulate({...withHoldings(given, [column.index]), deposit: undefined, end: today()}).holdings[0];
  return useMemo(() => (isPast && !isLong(given) && attempt(run).value) || result, [result]);
}

export function OpenLots({id, ...outcome}: Outcome & {id?: string}) {
  const {lots, end} = useLotsNow(outcome);
  const hasRelief = lots.some(({reliefFileDate}) => reliefFileDate);
  const head = [
    figures.entryDate(),
    common.units(),
    explain.daysHeld(),
    explain.rate(),
    notebook.cheaper(),
    notebook.cheaperRate(),
    ...(hasRelief ? [notebook.reliefFrom()] : []),
  ];
  const rows = lots.map(({in: place, entryDate, units, daysHeld, percent: rate, cheaper, reliefFileDate}) => [
    place ? notebook.sisterLot({date: date(entryDate)}) : date(entryDate),
    number(units),
    number(daysHeld),
    percent(rate),
    cheaper ? date(cheaper.fileDate) : "—",
    cheaper ? percent(cheaper.percent) : "—",
    ...(hasRelief ? [reliefFileDate ? date(reliefFileDate) : "—"] : []),
  ]);
  return (
    <Section
      id={id}
      title={notebook.openLots()}
      note={lots.length && end ? notebook.openLotsNote({date: date(end)}) : notebook.noLots()}
    >
      {lots.length > 0 && <Table label={notebook.openLots()} head={head} rows={rows} />}
    </Section>
  );
}

function PriceChart({column, result}: Outcome) {
  const {dates, price} = result.history;
  const deals = doneDeals(result).filter((deal) => !deal.in);
  const points = new Map([
    ...dates.map((day, i) => [day, price[i] ?? 0] as const),
    ...deals.map((deal) => [deal.priceDate, Number(deal.price)] as const),
  ]);
  return (
    <Lines
      label={notebook.prices()}
      unit={notebook.priceUnit({sign: currencySign(result.currency), kind: compare[result.prices]()})}
      height={280}
      series={[{...column, points: [...points].sort()}]}
      format={(value) => money(value, result.currency)}
      over={(Plot) => [
        Plot.ruleX(result.priceMoves, {x: (move) => toDate(move.date), stroke: "var(--warn)", strokeDasharray: "2 3"}),
        dealMarks(Plot, deals, (deal) => Number(deal.price)),
      ]}
    />
  );
}

function PriceMoves({column: {fund}, result: {priceMoves}}: Outcome) {
  const rule = fund.events?.suspension?.priceMove;
  if (!rule || !priceMoves.length) return null;
  return (
    <Section
      id="moves"
      title={notebook.moves()}
      note={
        <>
          {notebook.movesNote({percent: percent(rule.percent), days: count(rule.days, "day")})} <Clause of={rule} />
        </>
      }
    >
      <Table
        class="compact"
        label={notebook.moves()}
        head={[common.date(), notebook.move()]}
        rows={priceMoves.map((move) => [date(move.date), rate(move.change)])}
      />
    </Section>
  );
}

/** One holding's prices, open lots and tax. */
export function Details(outcome: Outcome) {
  return (
    <>
      <Section title={`${notebook.prices()}: ${outcome.column.name}`} note={notebook.marks()}>
        <PriceChart {...outcome} />
      </Section>
      <PriceMoves {...outcome} />
      {outcome.result.lots.length > 0 && <OpenLots id="open-lots" {...outcome} />}
      {outcome.result.taxYears.length > 0 && (
        <Section title={explain.taxYears()} note={explain.taxEstimate()}>
          <TaxYears {...outcome} />
        </Section>
      )}
    </>
  );
}
