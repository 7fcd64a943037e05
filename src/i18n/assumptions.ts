import {messages} from "./language.js";

/** What is assumed about every fund. The Method page and an exported workbook both list these. */
export const sharedAssumptions = messages({
  arrival: [
    "Money and documents reach the fund on the day of acceptance. An order on a day off waits for the next working day.",
    "Деньги и документы поступают в фонд в день приёма заявки. Заявка, поданная в выходной, ждёт рабочего дня.",
  ],
  holding: [
    "A holding period ends at the sale's entry, though only two of the rulebooks say so.",
    "Срок владения кончается записью о погашении, хотя прямо это сказано лишь в правилах двух фондов.",
  ],
  formation: [
    "A fund is past its formation unless the scenario says otherwise. One “resident” setting serves for both currency law and tax.",
    "Фонд считается сформированным, если вы не указали иное. Отметка «резидент» означает и валютное, и налоговое резидентство.",
  ],
  fees: [
    "A fee stated as “up to” is charged in full; you can lower each one. The rules fix only the decimals of units: all other rounding is ours.",
    "Если в правилах сказано «не более», берётся максимальная ставка; любую из них можно снизить. Правила задают только точность дробного числа паёв, в остальном порядок округления выбрали мы.",
  ],
});
