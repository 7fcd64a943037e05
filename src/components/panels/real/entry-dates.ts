import {messages} from "../../../i18n/language.js";

/** The offer to read a statement's dates as those of the register's entries. */
export const entryDates = messages({
  offer: [
    "The statement's dates look like the days of entry in the register, not the days you filed the orders. We can move each order back to its filing day.",
    "Похоже, в выписке стоят даты записей в реестре, а не даты подачи заявок. Можно перенести каждую заявку на день подачи.",
  ],
  also: ["These settings change too: {settings}.", "Изменятся и настройки: {settings}."],
  channel: ["bought through “{name}”", "покупка — «{name}»"],
  exitChannel: ["sold through “{name}”", "погашение — «{name}»"],
  processing: ["processing “{name}”", "сроки — «{name}»"],
  left: ["Differences left: {count}.", "Останется расхождений: {count}."],
  apply: ["Move the dates", "Перенести даты"],
});
