import {type Currency, shiftDate} from "fundcost";
import type {Departure, LeavingAdvice} from "fundcost/analysis";
import {currencySign, roundMoney, toDate} from "../../../../i18n/format.js";
import {leaving, staying} from "../../../../i18n/holding-period.js";
import type {Marks} from "../../../kit/charts/chart.js";
import {Lines} from "../../../kit/charts/lines.js";
import type {Column} from "../../../kit/columns.js";

/** What a sale loses to the discount and tax by its day. The best day is where the dashed line is lowest. */
export function ChargesChart({
  advice: {charges, withFees, selling, best},
  column,
  currency,
}: {
  advice: LeavingAdvice;
  column: Column;
  currency: Currency;
}) {
  if (!selling) return null;
  const last = shiftDate((best ?? selling).date, {months: 18});
  const [taken = [], waiting = []] = [charges, withFees].map((curve) => curve.filter(([day]) => day <= last));
  const highest = Math.max(Number(selling.discount) + Number(selling.tax), ...taken.map(([, amount]) => amount));
  if (highest < 1) return null;
  // The fees of a long wait would flatten the steps that the chart is about.
  const top = highest * 1.3;
  const beyond = waiting.findLastIndex(([, amount]) => amount <= top) + 1;
  const series = [
    {...column, dash: undefined, name: leaving.taken(), points: taken},
    {
      color: "var(--muted)",
      symbol: "┄",
      dash: "4 3",
      thin: true,
      name: leaving.withFees(),
      points: waiting.slice(0, beyond),
    },
  ];
  const dot = (Plot: Marks, {date, discount, tax}: Departure, text: string, isBest: boolean) => {
    const place = [[toDate(date), Number(discount) + Number(tax)]];
    const halo = {fill: "var(--ink)", stroke: "var(--panel)", fontWeight: 700};
    return [
      Plot.dot(place, {r: 5, stroke: "var(--ink)", fill: isBest ? "var(--ink)" : "var(--panel)"}),
      Plot.text(place, {...halo, text: () => text, dy: -12, dx: isBest ? 6 : -6, textAnchor: isBest ? "start" : "end"}),
    ];
  };
  return (
    <Lines
      label={leaving.chart()}
      unit={staying.withUnit({name: leaving.chart(), unit: currencySign(currency)})}
      series={series}
      format={(value) => roundMoney(value, currency)}
      domain={[0, top]}
      height={260}
      over={(Plot) => [
        ...dot(Plot, selling, leaving.asPlanned(), false),
        ...(best ? dot(Plot, best, leaving.best(), true) : []),
      ]}
    />
  );
}
