import {messages} from "../../../../i18n/language.js";

export const sheetNames = messages({
  orders: ["Orders", "Заявки"],
  months: ["By month", "По месяцам"],
  terms: ["Terms", "Условия"],
});

export const sheets = messages({
  sheets: ["Sheets", "Листы"],
  costs: ["Costs take **{costs}**.", "Издержки составят **{costs}**."],
  buysOn: [
    "Row {row} goes on buying after you sell everything on {date}, and the totals include those later purchases.",
    "По строке {row} покупки продолжаются и после продажи всех паёв {date}; они тоже входят в итоги.",
  ],
  stopBuying: ["Stop buying before the sale", "Закончить покупки до продажи"],
  aboutRise: ["Row {row}, rise a year: {note}.", "Строка {row}, рост в год. {note}."],
  help: ["Help", "Справка"],
  functions: ["Functions", "Функции"],
  helpTitle: ["Working in a sheet", "Работа с таблицей"],
  typing: [
    "You type in the blue cells, and a formula starts with =. Select any other cell to see its arithmetic.",
    "Синие ячейки заполняете вы; формула начинается со знака =. Выберите любую другую ячейку, чтобы увидеть её расчёт.",
  ],
});

/** What each key does in a sheet. */
export const sheetKeys = messages({
  Enter: ["Edits the cell", "Изменить ячейку"],
  "Shift + ← ↑ → ↓": ["Selects several cells", "Выделить несколько ячеек"],
  Delete: ["Clears the selected cells", "Очистить выделенные ячейки"],
  "Ctrl + C, Ctrl + V": [
    "Copies and pastes, also with Excel and Google Sheets",
    "Скопировать и вставить, в том числе из Excel и Google Таблиц",
  ],
  "Ctrl + Z": ["Undoes the last change", "Отменить последнее изменение"],
  "Ctrl + D": ["Fills the orders down", "Заполнить заявки вниз"],
  "Alt + S": ["Sorts the orders by this column", "Отсортировать заявки по этому столбцу"],
  Escape: ["Leaves the sheet", "Выйти из таблицы"],
});
