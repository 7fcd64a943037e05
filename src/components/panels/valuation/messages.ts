import type {ValuationOperands, ValuationStep} from "fundcost/inside";
import {messages, type Wording} from "../../../i18n/language.js";

/** A step's operands, and what `valuationLine` makes of those that it has. */
type Given<Operands> = Operands &
  Record<
    | "result"
    | ("face" extends keyof Operands ? "scale" : never)
    | ("average" extends keyof Operands ? "averaged" : never)
    | ("days" extends keyof Operands ? "count" : never),
    string
  >;

/** `{scale}` is what turns a price into money, and `{average}` the average cost, where there is one. */
export const valuationSteps = messages({
  sum: ["Counted at its sum: **{result}**", "Учитывается по сумме: **{result}**"],
  overdue: [
    "{amount} was due on {date} and is unpaid, so it counts as **{result}**",
    "Срок оплаты {amount} истёк {date}, поэтому в расчёт идёт **{result}**",
  ],
  "previous-close": [
    "Closing price on the previous working day, {date}: **{result}**",
    "Цена закрытия предыдущего рабочего дня, {date}: **{result}**",
  ],
  "last-close": [
    "There is no price for the previous working day, so the last one is used, of {date}: **{result}**",
    "За предыдущий рабочий день цены нет, поэтому берётся последняя, за {date}: **{result}**",
  ],
  "last-valuation": [
    "There is no closing price, so that of the last valuation is used: **{result}**",
    "Цены закрытия нет, поэтому берётся цена последней переоценки: **{result}**",
  ],
  "deal-price": [
    "Bought on the day, at the deal's price: {quantity} × {price}{scale} = **{result}**",
    "Купленное в этот день — по цене сделки: {quantity} × {price}{scale} = **{result}**",
  ],
  "at-price": [
    "Value: {quantity} × {price}{scale} = **{result}**",
    "Стоимость: {quantity} × {price}{scale} = **{result}**",
  ],
  "with-purchases": ["Together: **{result}**", "Всего: **{result}**"],
  "sold-out": ["None is held, so the value is **{result}**", "Остатка нет, стоимость — **{result}**"],
  bought: [
    "{date}: bought {quantity} at {price}, making **{result}**{averaged}",
    "{date}: покупка {quantity} шт. по {price}, всего **{result}**{averaged}",
  ],
  sold: [
    "{date}: sold {quantity}. Gain or loss against the average cost: {quantity} × ({price} − {average}){scale} = **{result}**",
    "{date}: продажа {quantity} шт. Результат по средневзвешенной цене: {quantity} × ({price} − {average}){scale} = **{result}**",
  ],
  split: [
    "{date}: a split, {to} for {from}. The {quantity} held become **{result}**",
    "{date}: дробление, {to} за {from}. Было {quantity} шт., стало **{result}**",
  ],
  consolidated: [
    "{date}: a consolidation, {from} into {to}. The {quantity} held become **{result}**",
    "{date}: консолидация, {from} в {to}. Было {quantity} шт., стало **{result}**",
  ],
  "split-price": [
    "The new shares have no quote yet: {price} × {from} ÷ {to} = **{result}**",
    "Котировки новых акций ещё нет: {price} × {from} ÷ {to} = **{result}**",
  ],
  "consolidated-price": [
    "The consolidated shares have no quote yet: {price} × {from} ÷ {to} = **{result}**",
    "Котировки после консолидации ещё нет: {price} × {from} ÷ {to} = **{result}**",
  ],
  "unpaid-for-now": [
    "The principal due on {date} is unpaid. The market's price holds for {days}, through **{result}**",
    "Основной долг со сроком {date} не выплачен. Рыночная цена действует ещё {days}, по **{result}**",
  ],
  unpaid: [
    "The principal due on {date} has been unpaid for over {days}, so the value is **{result}**",
    "Основной долг со сроком {date} не выплачен и спустя {days}, поэтому стоимость — **{result}**",
  ],
  "issuer-price": [
    "The principal due on {date} has been unpaid for over {days}, and the issuer has set the price: **{result}**",
    "Основной долг со сроком {date} не выплачен и спустя {days}; цену установил эмитент: **{result}**",
  ],
  bankrupt: [
    "The issuer's bankruptcy was published on {date}, so the value is **{result}**",
    "{date} опубликовано сообщение о банкротстве эмитента, поэтому стоимость — **{result}**",
  ],
  "frozen-for-now": [
    "Delisted and frozen on {date}. The market's price holds for {days}, through **{result}**",
    "Делистинг с заморозкой {date}. Рыночная цена действует ещё {days}, по **{result}**",
  ],
  frozen: [
    "Delisted on {date} and frozen for over {days}, so the value is **{result}**",
    "Делистинг {date}; заморозка не снята и спустя {days}, поэтому стоимость — **{result}**",
  ],
  "spun-off": [
    "Shares of a spun-off company count as **{result}** until they are quoted",
    "Пока у акций выделенного общества нет котировки, их стоимость — **{result}**",
  ],
  interest: [
    "Accrued since {from}, and counted among the receivables: {principal} × {rate}% × {count} ÷ {year} = **{result}**",
    "Начислено с {from} и входит в дебиторскую задолженность: {principal} × {rate}% × {count} ÷ {year} = **{result}**",
  ],
  "lost-coupon": ["The accrued coupon counts as **{result}**", "Накопленный купон принимается равным **{result}**"],
  "day-off": [
    "{date} is a day off, so it carries the value of **{result}**",
    "{date} — нерабочий день, поэтому действует оценка на **{result}**",
  ],
  fee: [
    "The fee for the days since the previous working day, on its net assets: {base} × {rate}% × {count} ÷ {year} = **{result}**",
    "Вознаграждение за дни после предыдущего рабочего, от СЧА на тот день: {base} × {rate}% × {count} ÷ {year} = **{result}**",
  ],
  "fee-converted": [
    "It is taken at the official rate: {fee} × {rate} = **{result} {currency}**",
    "Оно взимается по официальному курсу: {fee} × {rate} = **{result} {currency}**",
  ],
  "net-assets": [
    "Net assets are assets less liabilities: {assets} − {liabilities} = **{result}**",
    "СЧА — это активы за вычетом обязательств: {assets} − {liabilities} = **{result}**",
  ],
  "unit-price": [
    "The unit's price: {netAssets} ÷ {units} = **{result}**",
    "Стоимость пая: {netAssets} ÷ {units} = **{result}**",
  ],
}) satisfies {[Code in ValuationStep["operation"]]: Wording<Given<ValuationOperands<Code>>>};

export const valuationStepParts = messages({
  ofFace: ["% of {face}", "% от {face}"],
  averaged: [" at an average cost of {average}", " по средней цене {average}"],
});
