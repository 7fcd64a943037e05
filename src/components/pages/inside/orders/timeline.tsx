import type {Currency, Fund} from "fundcost";
import type {Moment} from "fundcost/inside";
import {count, date, daysBetween, money, unitCount} from "../../../../i18n/format.js";
import {orderTypes} from "../../../../i18n/order-types.js";
import {reasons} from "../../../../i18n/outcomes.js";
import {Clause} from "../../../kit/explain/clause.js";
import {life, moments as words} from "../messages/order-life.js";

interface Props {
  readonly moments: readonly Moment[];
  readonly fund: Fund;
  readonly currency: Currency;
}

function detailOf({kind, deal}: Moment, fund: Fund, currency: Currency): string | undefined {
  if (kind === "filed") return orderTypes[deal.type]();
  if (deal.status === "refused") {
    if (kind === "refused") return reasons[deal.reason]();
    return kind === "returned" && deal.returned ? money(deal.returned.amount, currency) : undefined;
  }
  if (deal.status === "noted") return undefined;
  if (kind === "priced") return life.atPrice({price: money(deal.price, fund.currency, fund.rounding.price.decimals)});
  if (kind === "entered") return (deal.type === "sell" ? "−" : "+") + unitCount(deal.units);
  return kind === "paid" ? money(deal.cash, currency) : undefined;
}

/** An order's days down a line, with the time between them. */
export function Timeline({moments, fund, currency}: Props) {
  return (
    <ol class="timeline" aria-label={life.days()}>
      {moments.map((moment, i) => {
        const gap = daysBetween(moments[i - 1]?.date ?? moment.date, moment.date);
        const detail = detailOf(moment, fund, currency);
        return (
          <li key={i} data-kind={moment.kind}>
            {gap > 0 && <span class="gap note">{life.later({days: count(gap, "day")})}</span>}
            <time dateTime={moment.date}>{date(moment.date)}</time>
            <span>
              {words[moment.kind]()} <Clause of={moment} />
              {detail && <b>{detail}</b>}
            </span>
          </li>
        );
      })}
    </ol>
  );
}
