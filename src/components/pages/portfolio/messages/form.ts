import {messages} from "../../../../i18n/language.js";

export const form = messages({
  value: ["Value today", "Стоимость сегодня"],
  when: ["First bought", "Когда купили"],
  whenExample: ["mm.yyyy", "мм.гггг"],
  whenHint: ["A year, a month or a day", "Год, месяц или день"],
  takenAs: ["Taken as {date}", "Считаем, что {date}"],
  notADate: ["Type it as 2024, 03.2024 or 15.03.2024", "Введите так: 2024, 03.2024 или 15.03.2024"],
  future: ["That day has not come yet", "Этот день ещё не наступил"],
  amount: ["Bought for", "На какую сумму"],
  amountHint: ["Without the top-ups", "Без пополнений"],
  topUp: ["Monthly top-up", "Пополнение в месяц"],
  topUpHint: ["Each month since then", "Со дня покупки"],
  required: ["Fill this in", "Заполните это поле"],
  positive: ["Enter a sum above zero", "Введите сумму больше нуля"],
  where: ["Where it is held", "Где хранятся паи"],
  account: ["Account", "Счёт"],
  another: ["Another account", "Другой счёт"],
  name: ["Name of the account", "Название счёта"],
  optional: ["Optional", "Необязательно"],
  salary: ["Yearly pay", "Зарплата за год"],
  salaryHint: ["Before tax, for the refund", "До налога, для вычета"],
  opened: ["IIS opened", "Когда открыт ИИС"],
  openedHint: ["If before the first purchase", "Если раньше первой покупки"],
  holds: ["What the fund holds", "Во что вкладывает фонд"],
  unknown: ["I do not know", "Не знаю"],
  channel: ["Bought through", "Где покупали"],
  add: ["Add to my portfolio", "Добавить в портфель"],
  save: ["Save", "Сохранить"],
});

export const places = messages({
  manager: ["With the manager", "В УК"],
  broker: ["At a broker", "У брокера"],
  iis: ["On an IIS", "На ИИС"],
});
