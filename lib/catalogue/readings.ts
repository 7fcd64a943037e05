import type {LocalText} from "../basics/fields.js";

const text = (en: string, ru: string): LocalText => ({en, ru});

/** A place on a ladder, in words. */
export type Label = (step: number) => LocalText;
const comma = (decimal: string) => decimal.replace(".", ",");
export const russianDate = (date: string): string => date.split("-").reverse().join(".");

/** How we read what the showcase leaves unclear. */
export const READINGS = {
  edge: (at: LocalText, percent: string) =>
    text(
      `Two lines meet at ${at.en}: ${percent}% is taken there.`,
      `На границе (${at.ru}) подходят две строки: принята ставка ${comma(percent)}%.`,
    ),
  gap: (at: LocalText, percent: string) =>
    text(
      `The lines leave a gap from ${at.en}: the neighbouring ${percent}% is taken there.`,
      `В строках есть пропуск (начало: ${at.ru}): принята соседняя ставка ${comma(percent)}%.`,
    ),
  beyond: (at: LocalText) =>
    text(
      `No rate is listed from ${at.en} on: none is charged.`,
      `Дальше последней строки (начало: ${at.ru}) ставка не указана: принят ноль.`,
    ),
  skipped: (words: string[]) =>
    text(
      `These words are taken not to change the rate: «${words.join("», «")}».`,
      `Принято, что эти слова не меняют ставку: «${words.join("», «")}».`,
    ),
  narrower: text(
    "Where lines overlap, the narrower one is read as an exception to the wider.",
    "Где строки пересекаются, более узкая считается исключением из общей.",
  ),
  list: text(
    "A line that lists a term or sum and then nominees or trustees is read as separate cases.",
    "Строка, где после срока или суммы названы номинальные держатели или доверительные управляющие, прочитана как перечень отдельных случаев.",
  ),
  months: text(
    "Months are counted in days, at 365 to the year.",
    "Месяцы пересчитаны в дни из расчёта 365 дней в году.",
  ),
  ceiling: text("A rate given as a maximum is taken in full.", "Ставка, указанная как предельная, взята полностью."),
  newcomer: text(
    "Existing holders may pay less: a newcomer's rate is taken for every purchase.",
    "Для владельцев паёв ставка может быть ниже: ко всем покупкам применена ставка для нового пайщика.",
  ),
  amended: text(
    "The showcase does not date the amendment: all units are taken as bought after it.",
    "Дата изменений в витрине не указана: все паи считаются купленными после них.",
  ),
  boundaryDay: (date: string) =>
    text(
      `Units bought on ${date} itself take the later rates.`,
      `К паям, купленным ровно ${russianDate(date)}, применены более поздние ставки.`,
    ),
  dated: text(
    "Only the rates in force just after the showcase's date are used.",
    "Учтены только ставки, действующие сразу после даты витрины.",
  ),
  past: text(
    "Rates that had ended by the showcase's date are left out.",
    "Ставки, которые к дате витрины уже не действовали, не учтены.",
  ),
  special: text(
    "Lines for special cases, such as a life policy, a particular way to pay or a named intermediary, are left out.",
    "Строки для особых случаев (например, страхование жизни, отдельный способ оплаты или посредник) не учтены.",
  ),
  ownRates: text(
    "Separate rates for nominees, trustees or companies are not modelled.",
    "Отдельные ставки для номинальных держателей, доверительных управляющих и юридических лиц не моделируются.",
  ),
  unlisted: text(
    "No line charges an individual who applies this way: nothing is charged.",
    "Для физического лица при таком способе подачи заявки ставка не указана: принят ноль.",
  ),
  likeManager: text(
    "No line names this way to apply: the management company's rates are taken.",
    "Этот способ подачи заявки не назван: приняты ставки для заявок в управляющую компанию.",
  ),
  notDirect: text(
    "The lines give no terms for applying to the management company, so another way comes first.",
    "Условия для заявок в управляющую компанию не указаны, поэтому первым идёт другой способ.",
  ),
  dropped: text("Left out, as its lines do not give one clear rate.", "Не учтено: строки не дают однозначной ставки."),
  conflict: text(
    "These lines do not give an individual one clear rate.",
    "Эти строки не дают однозначной ставки для физического лица.",
  ),
  size: text(
    "The showcase does not give the fund's size: the rate for the smallest is taken until you enter it.",
    "Размера фонда в витрине нет: пока он не задан, принята ставка для наименьшего.",
  ),
  exchange: text(
    "The premium and discount are for authorised persons, and do not apply on the exchange.",
    "Надбавка и скидка относятся к уполномоченным лицам и на бирже не взимаются.",
  ),
  quarterly: text(
    "Payouts come less often, but are modelled each quarter.",
    "Доход выплачивается реже, но в модели выплаты ежеквартальные.",
  ),
  settled: text("Settled by you, not read from the showcase.", "Задано вами, а не прочитано из витрины."),
};
