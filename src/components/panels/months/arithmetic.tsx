import {type PeriodMeasure, type PeriodRow, type PeriodSale, periodSale, periodsOf} from "fundcost/analysis";
import {useMemo} from "preact/hooks";
import {money, number, percent} from "../../../i18n/format.js";
import {iisWords} from "../../../i18n/iis.js";
import {causeText} from "../../../i18n/problems.js";
import {attempt} from "../../document/attempt.js";
import {model} from "../../document/model.js";
import {stepLines} from "../../kit/explain/steps.js";
import {Rich} from "../../kit/ui/rich.js";
import {isFormula} from "../../kit/ui/typed.js";
import {changeText, levelText, type MonthsView} from "./columns.js";
import {placeOf, typedAt, typedText} from "./levels.js";
import {measures, sums, months as words} from "./messages.js";

const Note = ({children}: {children: string}) => <p class="note">{children}</p>;

/** One line, as a bar that grew on the first click of a double click would move the row above under the pointer. */
export function LevelArithmetic({view: {scenario, rows, unread}, line}: {view: MonthsView; line: number}) {
  const {month, level} = rows[line] ?? {};
  const cause = unread[month ?? -1]?.cause;
  if (cause) return <p class="fault">{cause}</p>;
  if (level === undefined) return <Note>{words.noPath()}</Note>;
  if (month === 0) return <Note>{words.firstRow()}</Note>;
  const [typed, text = "", fault] = [typedAt(month), typedText(month), model.value.faults[placeOf(month)]];
  const since = Math.max(0, (month ?? 0) - (typed?.over ?? 1));
  const before = (typed ? periodsOf(scenario)[since] : rows[line - 1])?.level ?? level;
  const values = {
    before: levelText(before),
    change: changeText(level / before - 1),
    month: number(since),
    result: levelText(level),
  };
  return (
    <p>
      {isFormula(text) && <code>{text} </code>}
      {fault && <span class="fault">{causeText(fault)} </span>}
      <Rich text={!typed ? sums.followed : typed.level ? sums.typed : sums.changed} values={values} />
      {month === undefined && <span class="note"> {words.partRow()}</span>}
    </p>
  );
}

export function PaidArithmetic({view: {scenario}, row}: {view: MonthsView; row: PeriodRow}) {
  const sum = (value: string) => money(value, scenario.currency);
  return (
    <p>
      <Rich text={sums.paid} values={{paidIn: sum(row.paidIn), takenOut: sum(row.takenOut), result: sum(row.paid)}} />{" "}
      {row.sellsUnits && <span class="note">{sums.sellsUnits()}</span>}
    </p>
  );
}

type Money = Exclude<PeriodMeasure, "price">;

/** The lines that lead to a sum's parts, and the parts. */
function partsOf(
  measure: Money,
  {sales, rest, earlier, costs, refunds = "0"}: PeriodSale,
  sum: (value: string) => string,
) {
  if (measure === "fees") {
    const fees = Object.entries({entry: costs.entry, ...costs.runningParts}).filter(([, fee]) => Number(fee));
    const lines = fees.map(([name, fee]) => sums[name as keyof typeof costs.runningParts]({result: sum(fee)}));
    return {lines, parts: fees.map(([, fee]) => fee)};
  }
  const left = Number(rest.value)
    ? [sums.rest({value: sum(rest.value), discount: sum(rest.discount), ifSold: sum(rest.ifSold)})]
    : [];
  const stepsOf = (...figures: string[]) =>
    stepLines(sales.flatMap(({deal}) => deal.steps.filter(({figure}) => figures.includes(figure))));
  if (measure === "discount")
    return {lines: [...stepsOf("charge"), ...left], parts: [...sales.map(({discount}) => discount), rest.discount]};
  if (measure === "received") {
    const before = Number(earlier) ? [sums.earlier({result: sum(earlier)})] : [];
    const parts = [earlier, ...sales.map(({deal}) => deal.cash), rest.ifSold, refunds];
    const refunded = Number(refunds) ? [`${iisWords.net()}: ${sum(refunds)}`] : [];
    return {lines: [...stepsOf("charge", "tax", "cash"), ...before, ...left, ...refunded], parts};
  }
  const worths = sales.map(({deal: {units, price, returned}, worth}) =>
    sums[returned ? "worth" : "plainWorth"]({units: number(units), price: number(price), result: sum(worth)}),
  );
  return {lines: [...worths, ...left], parts: [...sales.map(({worth}) => worth), rest.value]};
}

/** The sale of that day is run on the exact ledger, with its steps, when its cell is selected. */
export function FundArithmetic({view, row, holding}: {view: MonthsView; row: PeriodRow; holding: number}) {
  const {scenario, measure} = view;
  const sale = useMemo(
    () => attempt(() => periodSale(scenario, holding, row.date)).value,
    [scenario, holding, row.date],
  );
  const refused = row.funds[holding]?.refused && <Note>{words.refusedNote()}</Note>;
  const result = sale?.figures[measure];
  if (!sale || !result) return refused || <Note>{words.nothingHeld()}</Note>;
  const sum = (value: string) => money(value, scenario.currency);
  const linesOf = (measure: Money) => {
    const {lines, parts} = partsOf(measure, sale, sum);
    const [shown, nominal] = [parts.filter(Number).map(sum), sum(sale.nominal[measure])];
    const total = {measure: measures[measure](), parts: shown[1] ? `${shown.join(" + ")} = ` : "", result: nominal};
    const real = scenario.inflation && {percent: percent(scenario.inflation), nominal, result: sum(result)};
    return [
      ...lines,
      <Rich key="total" text={sums.total} values={total} />,
      ...(real ? [<Rich key="real" text={sums.real} values={real} />] : []),
    ];
  };
  return (
    <>
      {refused}
      <ol class="steps">
        {(measure === "price" ? stepLines(sale.priceSteps) : linesOf(measure)).map((line, i) => (
          <li key={i}>{line}</li>
        ))}
      </ol>
    </>
  );
}
