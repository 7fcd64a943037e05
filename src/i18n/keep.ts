import {messages} from "./language.js";

export const keep = messages({
  open: ["Share", "Поделиться"],
  link: ["Link", "Ссылка"],
  copy: ["Copy the link", "Скопировать ссылку"],
  copied: ["Copied.", "Скопировано."],
  copyByHand: ["Select the link and copy it.", "Выделите ссылку и скопируйте её."],
  download: ["Download the document", "Скачать документ"],
  downloadCopy: ["Download a copy", "Скачать копию"],
  onlyHere: ["Saved only in this browser.", "Хранится только в этом браузере."],
  print: ["Print", "Печать"],
  documents: ["Documents", "Документы"],
  restored: [
    "Documents added from the backup: {count} of {all}. Any that were here already are not doubled.",
    "Из резервной копии добавлено документов: {count} из {all}. Те, что уже были, не дублируются.",
  ],
  restore: ["Bring it back", "Восстановить"],
  undo: ["Undo", "Отменить"],
  redo: ["Redo", "Вернуть"],
  notChanged: [
    "The change was not made, because the document could not be saved with it.",
    "Изменение не внесено: с ним документ нельзя было бы сохранить.",
  ],
  cannotUndo: [
    "This step could not be undone. The document and its history are as they were. Skip the step to reach earlier ones.",
    "Это действие не удалось отменить. Документ и история изменений остались прежними. Пропустите его, чтобы перейти к более ранним.",
  ],
  cannotRedo: [
    "This step could not be redone. The document and its history are as they were. Skip the step to reach later ones.",
    "Это действие не удалось вернуть. Документ и история изменений остались прежними. Пропустите его, чтобы перейти к более поздним.",
  ],
  skipStep: ["Skip this step", "Пропустить действие"],
  copyOf: ["{name} (copy)", "{name} (копия)"],
  thisTabs: ["{name} (second version)", "{name} (вторая версия)"],
  bothKept: [
    "Another tab changed the same thing, so both versions are kept under Documents. This one is now “{name}”.",
    "То же самое изменили в другой вкладке, поэтому в «Документах» сохранены обе версии. Эта теперь называется «{name}».",
  ],
  keptAs: [
    "This is another document. “{name}” is still under Documents.",
    "Открыт другой документ. Прежний, «{name}», остался в «Документах».",
  ],
  notKept: [
    "What you had before may not be saved. You can go back to it until you leave this page.",
    "Прежний документ мог не сохраниться. Вернуться к нему можно, пока вы на этой странице.",
  ],
  goBack: ["Go back to it", "Вернуться к нему"],
  storageFailed: [
    "This browser's storage is full or blocked, so your work may be lost when you leave the page. Download the document to keep it.",
    "Хранилище браузера заполнено или заблокировано, поэтому при уходе со страницы данные могут пропасть. Скачайте документ, чтобы их сохранить.",
  ],
  unreadable: [
    "A stored document could not be opened. It is still under Documents.",
    "Сохранённый документ не удалось открыть. Он остался в «Документах».",
  ],
  fundAdded: ["The fund “{name}” is added to yours.", "Фонд «{name}» добавлен к вашим."],
  notOpened: [
    "It could not be opened, and your work is unchanged.",
    "Открыть не удалось; ваши данные остались прежними.",
  ],
});

/** The names of documents that the user has not named. */
export const titles = messages({
  once: ["{amount} for {period}", "{amount} на {period}"],
  monthly: ["{topUp} a month for {period}", "{topUp} в месяц, {period}"],
  both: ["{amount} and {topUp} a month for {period}", "{amount} и {topUp} в месяц, {period}"],
  drawing: ["{draw} a month from {amount}", "{draw} в месяц из {amount}"],
  reaching: ["{target} in {period}", "цель {target}, {period}"],
  orders: ["orders from {date} ({count})", "заявки с {date} ({count})"],
  empty: ["no orders", "без заявок"],
  mine: ["my portfolio: {funds}", "мой портфель: {funds}"],
  mineAndMore: ["my portfolio: {funds} and {count} more", "мой портфель: {funds} и ещё {count}"],
  study: ["fees of {fund}", "тариф «{fund}»"],
  lesson: ["Lesson: {title}", "Урок: {title}"],
  randomPath: ["Random market {number}: {name}", "Сценарий рынка № {number}: {name}"],
  pastStart: ["The market from {date}: {name}", "Рынок с {date}: {name}"],
});

/** What a link carries. */
export const goes = messages({
  mine: [
    "Your portfolio, with its accounts, values, purchases and deals: {funds}",
    "Ваш портфель со счетами, стоимостью паёв, покупками и сделками: {funds}",
  ],
  mineSalary: ["The yearly pay that you gave for your IIS", "Годовой доход, который вы указали для ИИС"],
  leftOut: ["The names of your other securities ({count})", "Названия остальных ваших бумаг ({count})"],
  mineSettings: ["The settings for the investor, fees and market", "Настройки инвестора, расходов и рынка"],
  journey: ["The date and sum of your example order", "Дата и сумма вашей заявки-примера"],
  iis: ["Your salary, and the other terms of your IIS", "Ваша зарплата и другие параметры ИИС"],
  broker: ["Your broker's commission and the spread", "Комиссия вашего брокера и спред"],
  name: ["The name “{name}”", "Название «{name}»"],
  orders: [
    "Your orders ({count}), with the settings for the investor, market and tax",
    "Ваши заявки ({count}) и настройки инвестора, рынка и налога",
  ],
  funds: ["The funds compared: {funds}", "Сравниваемые фонды: {funds}"],
  changedTerms: [
    "Terms that were changed, and are not the funds' rules: {funds}",
    "Изменённые условия, которых нет в правилах фондов: {funds}",
  ],
  ownFunds: ["All the terms of {funds}", "Все условия ваших фондов: {funds}"],
  tables: ["Your tables of prices or rates ({count})", "Ваши таблицы цен и курсов ({count})"],
  securities: ["The list of securities", "Список ценных бумаг"],
  valuation: ["The assets and liabilities that you value", "Активы и обязательства для оценки"],
  cases: ["Your figures for the fund’s start and end", "Ваши данные о формировании и прекращении фонда"],
  book: ["The fund's books, with the investors' names", "Учёт фонда с именами инвесторов"],
  portfolio: ["The fund's portfolio", "Портфель фонда"],
  drafts: ["Unfinished rows ({count})", "Недозаполненные строки ({count})"],
  names: ["Your named values: {names}", "Ваши именованные значения: {names}"],
  formulas: ["The formulas in orders and settings ({count})", "Формулы в заявках и настройках ({count})"],
  blocks: ["Your texts, results and other blocks ({count})", "Ваши тексты, результаты и другие блоки ({count})"],
  answers: [
    "The questions' hints and right answers, which anyone who edits a copy can see",
    "Подсказки и правильные ответы: их увидит любой, кто станет править свою копию",
  ],
  solutions: ["The questions' solutions, which a reader can open", "Решения к вопросам: читатель сможет их открыть"],
  risk: ["The settings of Risk", "Настройки вкладки «Риск»"],
  riskHistory: ["The history imported for Risk", "История, загруженная для оценки риска"],
  study: [
    "The fee schedule “{fund}”, and the client segments ({count}) with their assumptions",
    "Тариф «{fund}» и сегменты клиентов ({count}) с допущениями",
  ],
  variants: ["The other variants: {funds}", "Остальные варианты: {funds}"],
  baseline: ["The baseline “{fund}”, with all its terms", "База для сравнения «{fund}» со всеми условиями"],
  lesson: [
    "The lesson “{title}”, with its controls and exercise as they stand",
    "Урок «{title}» с текущими настройками и вариантом задачи",
  ],
});
