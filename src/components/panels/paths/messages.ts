import {messages} from "../../../i18n/language.js";

export const editing = messages({
  target: ["Path for", "Сценарий для"],
  kind: ["NAV path", "Динамика цены пая"],
  growth: ["Growth", "Рост"],
  currency: ["The market's currency", "Валюта рынка"],
  scenarioCurrency: ["The scenario's", "Как у вложений"],
  paste: ["Or paste a table of dates and values", "Или вставьте таблицу дат и значений"],
  importNote: [
    "CSV, Excel, JSON or the Bank of Russia's XML. You can also drop a file on the page.",
    "CSV, Excel, JSON или XML Банка России. Файл можно и перетащить на страницу.",
  ],
  presetNote: [
    "An illustration stretched over your orders, not a forecast or a real history.",
    "Условный пример на весь срок ваших заявок, а не прогноз и не исторические данные.",
  ],
  drawNote: [
    "Drag a point, click to add one, or type below. The points are joined smoothly.",
    "Перетащите точку, щёлкните, чтобы добавить новую, или введите значения ниже. Точки соединяются плавно.",
  ],
  points: ["Points", "Точки"],
  level: ["Level", "Уровень"],
  adjusted: ["These prices are already adjusted for splits", "Дробление в этих ценах уже учтено"],
  replay: ["Replay this history from my first order's date", "Повторить эту историю с даты моей первой заявки"],
  replayFrom: ["Start the history at", "Начать историю с"],
  outside: ["The history runs from {first} to {last}", "Данные есть с {first} по {last}"],
  publishedNote: [
    "Published prices are already net of fees, so none is taken again.",
    "В опубликованных ценах расходы уже учтены и повторно не списываются.",
  ],
  marketNote: [
    "A market before fees: each fund's fees are taken from it.",
    "Это динамика самого рынка: расходы каждого фонда вычитаются из неё.",
  ],
  chart: ["The path, with your orders", "Динамика рынка и ваши заявки"],
  rateUnit: ["Roubles per dollar", "Рублей за доллар"],
  imported: ["Imported", "Из файла"],
  steadyNote: ["Your own assumption, not a forecast.", "Это ваше предположение, а не прогноз."],
  change: ["From start to end: {change}.", "От начала до конца: {change}."],
  slider: ["Market return, {percent}% a year", "Доходность рынка, {percent} % в год"],
});
