import {messages} from "../../../i18n/language.js";

/** The arithmetic that the table's figures add to a fund's own. */
export const arithmetic = messages({
  back: [
    "Received from sales {received} + the units still held, if sold on {date} after the exit discount and tax, {left} = **{result}**",
    "Получено от погашений {received} + оставшиеся паи, если погасить их {date}, за вычетом скидки и налога {left} = **{result}**",
  ],
  cost: [
    "Costs while the units are held {held} + the exit discount and tax on selling the rest {selling} = **{result}**",
    "Издержки за время владения {held} + скидка и налог при погашении остатка {selling} = **{result}**",
  ],
  realCost: [
    "In today's money the costs come to **{result}**.",
    "В сегодняшних деньгах издержки составят **{result}**.",
  ],
  unsold: [
    "This rate leaves out the exit discount and tax on the units still held.",
    "В эту ставку не входят скидка и налог по ещё не погашенным паям.",
  ],
  runsOut: [
    "On **{date}** there is no longer enough for the whole monthly sum.",
    "**{date}** денег впервые не хватит на всю ежемесячную сумму.",
  ],
  lasts: [
    "Every monthly sum is paid in full, and **{left}** is left to take at the end.",
    "Каждая ежемесячная сумма выплачена полностью, и в конце можно забрать ещё **{left}**.",
  ],
});
