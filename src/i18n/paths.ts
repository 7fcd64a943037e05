import type {MarketPath, RatePath} from "fundcost";
import {common} from "./common.js";
import {date, percent} from "./format.js";
import {messages} from "./language.js";

export const paths = messages({
  fold: ["Market paths, real prices and exchange rate", "Сценарии рынка, реальные цены и курс"],
  target: ["Path for", "Сценарий для"],
  allFunds: ["All funds", "Всех фондов"],
  kind: ["Kind", "Вид"],
  growth: ["Growth", "Рост"],
  currency: ["The market's currency", "Валюта рынка"],
  scenarioCurrency: ["The scenario's", "Как у вложений"],
  importFile: ["Import a file", "Загрузить файл"],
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
  random: ["a random path, not real prices", "случайный сценарий, а не реальные цены"],
  adjusted: ["These prices are already adjusted for splits", "Дробление в этих ценах уже учтено"],
  replay: ["Replay this history from my first order's date", "Повторить эту историю с даты моей первой заявки"],
  replayFrom: ["Start the history at", "Начать историю с"],
  outside: ["The history runs from {first} to {last}", "Данные есть с {first} по {last}"],
  asMarket: ["Use these prices as a market before fees", "Считать эти цены динамикой рынка без учёта расходов"],
  publishedNote: [
    "Published prices are already net of fees, so none is taken again.",
    "В опубликованных ценах расходы уже учтены и повторно не списываются.",
  ],
  marketNote: [
    "A market before fees: each fund's fees are taken from it.",
    "Это динамика самого рынка: расходы каждого фонда вычитаются из неё.",
  ],
  chart: ["The path, with your orders", "Динамика рынка и ваши заявки"],
  index: ["Level", "Уровень"],
  rateUnit: ["Roubles per dollar", "Рублей за доллар"],
  history: ["{name}, {first} – {last}", "{name}, {first} – {last}"],
  replayed: ["{name}, replayed from {from}", "{name}, повтор с {from}"],
  current: ["Market: {path}.", "Рынок: {path}."],
  useGrowth: ["Use constant growth", "Задать постоянный рост"],
});

export const pathKinds = messages({
  shared: ["The same as for all funds", "Как у всех фондов"],
  growth: ["Steady", "Ровный рост"],
  crash: ["Crash and recovery", "Обвал и восстановление"],
  flat: ["Flat", "Без изменений"],
  rally: ["Late rally", "Рост в конце срока"],
  curve: ["Drawn by points", "По точкам"],
  table: ["Imported history", "Загруженная история"],
  prices: ["Published prices", "Опубликованные цены"],
});

/** A path in a few words. */
export function pathText(path: MarketPath | RatePath): string {
  if (path.kind === "growth") return common.perYear({rate: percent(path.percent)});
  if (path.kind === "curve")
    return pathKinds[
      path.preset && Object.hasOwn(pathKinds, path.preset) ? (path.preset as keyof typeof pathKinds) : "curve"
    ]();
  if ("random" in path && path.random) return paths.random();
  const name = path.label || pathKinds.table();
  if (path.kind === "replay") return paths.replayed({name, from: date(path.from)});
  return paths.history({name, first: date(path.points[0]?.[0] ?? ""), last: date(path.points.at(-1)?.[0] ?? "")});
}
