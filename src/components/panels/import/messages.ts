import {messages} from "../../../i18n/language.js";

export const importing = messages({
  title: ["Import {name}", "Импорт: {name}"],
  pasted: ["the pasted table", "вставленная таблица"],
  what: ["What is this?", "Что это?"],
  sheet: ["Sheet", "Лист"],
  whichSheet: [
    "The sheets hold different prices for the same dates. Choose one.",
    "На листах разные цены за одни и те же даты. Выберите лист.",
  ],
  instrument: ["Fund or currency", "Фонд или валюта"],
  dateColumn: ["Dates are in", "Столбец дат"],
  valueColumn: ["Values are in", "Столбец значений"],
  column: ["Column {number}", "Столбец {number}"],
  dateOrder: ["Date order", "Формат даты"],
  decimalMark: ["Decimal mark", "Десятичный разделитель"],
  duplicates: ["Of rows with one date, take", "Из строк с одной датой брать"],
  allInstruments: ["All rows: it is the same one", "Все строки: это одно и то же"],
  auto: ["—", "—"],
  seriesFound: ["Rows read: {count}, from {first} to {last}.", "Прочитано строк: {count}, с {first} по {last}."],
  nominal: ["Each value is divided by its nominal.", "Каждое значение разделено на номинал."],
  ordersFound: ["Orders read: {count}.", "Прочитано заявок: {count}."],
  value: ["Value", "Значение"],
  preview: ["Preview", "Предпросмотр"],
  asFound: ["The file's first rows", "Первые строки файла"],
  skipped: ["Rows skipped: {count}", "Пропущено строк: {count}"],
  jumps: ["Suspicious jumps: {count}", "Подозрительных скачков: {count}"],
  jumpsNote: [
    "These are kept as they are. A fault in the file or a redenomination would distort every figure.",
    "Они оставлены как есть. Ошибка в файле или деноминация исказят все цифры.",
  ],
  row: ["Row", "Строка"],
  why: ["Why", "Причина"],
  text: ["Content", "Содержимое"],
  from: ["From", "Было"],
  to: ["To", "Стало"],
  ofMine: ["My portfolio: {fund}", "Мой портфель: {fund}"],
  pricesOf: ["These are the prices of", "Это цены фонда"],
  pricesIn: ["They are taken to be in {currency}.", "Считаем, что они в {currency}."],
  forRisk: [
    "This history is for the Risk tab alone. Your plan keeps its NAV path.",
    "Эта история нужна только вкладке «Риск». Динамика пая в плане не изменится.",
  ],
  marketOf: ["Use this market for", "Применить этот рынок к"],
  marketCurrency: ["Its currency", "Его валюта"],
  replay: ["Replay its shape from my first order's date", "Повторить эту динамику с даты моей первой заявки"],
  movePlan: ["Move my plan into the dates of these prices", "Перенести мой план на период, за который есть цены"],
  withTax: ["Estimate the tax on my sales", "Оценить налог с моих продаж"],
  append: ["Keep the rows that I already have", "Оставить строки, которые уже есть"],
  becomesPath: [
    "This history will become the NAV path of your plan on every page, in place of “{path}”.",
    "Эта история станет динамикой цены пая в вашем плане на всех страницах. Сейчас задано: «{path}».",
  ],
  becomesOwnPath: [
    "{fund} will follow this history on every page, in place of “{path}”. The other funds keep their path.",
    "Фонд {fund} будет следовать этой истории на всех страницах. Сейчас задано: «{path}». У других фондов динамика не изменится.",
  ],
  becomesRate: [
    "This history will become the dollar's rate in your plan on every page.",
    "Эта история станет курсом доллара в вашем плане на всех страницах.",
  ],
  use: ["Import", "Импортировать"],
  chooseFirst: ["First say what this is.", "Сначала укажите, что это."],
});

export const roles = messages({
  prices: ["A fund's published unit prices", "Опубликованные цены пая"],
  market: ["A market before fees, such as an index", "Динамика рынка без учёта расходов, например индекс"],
  usdRub: ["The USD/RUB rate", "Курс доллара"],
  orders: ["A list of my orders, or a statement", "Список моих заявок или выписка"],
});

export const roleNotes = messages({
  prices: [
    "The fund's fees are already inside them, so none is taken again.",
    "Расходы фонда в них уже учтены, поэтому повторно не списываются.",
  ],
  market: [
    "Each fund's fees are taken from it. Unit prices used this way would pay fees twice.",
    "Из него вычитаются расходы каждого фонда. Если загрузить сюда цены пая, расходы спишутся дважды.",
  ],
  usdRub: ["Roubles per dollar, for every conversion.", "Рублей за доллар, для всех пересчётов."],
  orders: ["Dates, buy or sell, and amounts or units.", "Даты, покупка или продажа, суммы или паи."],
});

export const skipReasons = messages({
  "no-date": ["no readable date", "нет даты, или она не читается"],
  "out-of-range": ["outside 1990–2100", "вне 1990–2100 годов"],
  "no-value": ["no readable value", "нет значения, или оно не читается"],
  "not-positive": ["zero or negative", "ноль или меньше"],
  "missing-cells": ["fewer cells than the header", "ячеек меньше, чем в заголовке"],
  total: ["a total", "итоговая строка"],
  "same-day": ["another row of that day counts", "учтена другая строка того же дня"],
});

export const dateOrders = messages({
  dmy: ["Day, month, year", "День, месяц, год"],
  mdy: ["Month, day, year", "Месяц, день, год"],
  ymd: ["Year, month, day", "Год, месяц, день"],
});
export const decimalMarks = messages({
  ".": ["Point: 1,000.50", "Точка: 1,000.50"],
  ",": ["Comma: 1 000,50", "Запятая: 1 000,50"],
});
export const duplicateChoices = messages({first: ["The first", "Первую"], last: ["The last", "Последнюю"]});
