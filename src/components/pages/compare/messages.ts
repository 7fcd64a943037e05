import {messages} from "../../../i18n/language.js";

/** The arithmetic that the table's figures add to a fund's own. */
export const arithmetic = messages({
  runsOut: [
    "On **{date}** there is no longer enough for the whole monthly sum.",
    "**{date}** денег впервые не хватит на всю ежемесячную сумму.",
  ],
  lasts: [
    "Every monthly sum is paid in full, and **{left}** is left to take at the end.",
    "Каждая ежемесячная сумма выплачена полностью, и в конце можно забрать ещё **{left}**.",
  ],
});
