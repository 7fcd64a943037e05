import type {Problem, ProblemCode} from "fundcost";
import {auto} from "./format.js";
import {fill, language, messages, type Template} from "./language.js";
import {placeText} from "./places.js";

export {fieldNames} from "./place-words.js";
export {placeText};

/** Worded for people who type into fields, where the library's own English is for people who write files. */
export const problems = messages({
  required: ["a value is needed", "укажите значение"],
  "unknown-field": ["no such field; the known ones are {known}", "такого поля нет; известные поля: {known}"],
  "wrong-type": [
    "the value has the wrong type (expected: {expected})",
    "значение не того типа (ожидается: {expected})",
  ],
  "not-one-of": ["{value} is not one of: {known}", "{value} нет среди допустимых значений: {known}"],
  "not-a-number": ["{value} is not a number", "{value} — не число"],
  "inexact-number": [
    "{value} is not exact as a JSON number; put it in quotes",
    "число {value} в JSON неточно; возьмите его в кавычки",
  ],
  "not-positive": ["must be more than 0", "должно быть больше 0"],
  "too-small": ["must be at least {limit}", "должно быть не меньше {limit}"],
  "too-large": ["must be at most {limit}", "должно быть не больше {limit}"],
  "too-many-decimals": [
    "too many decimal places (at most {limit})",
    "слишком много знаков после запятой (не больше {limit})",
  ],
  "too-few": ["at least {limit} needed", "нужно не меньше {limit}"],
  "too-many": ["over the limit of {limit}", "превышен предел: {limit}"],
  "too-deep": ["the data are nested more than {limit} levels deep", "вложенность данных больше {limit} уровней"],
  "cell-too-long": ["a cell has more than {limit} characters", "в ячейке больше {limit} знаков"],
  "too-many-faults": ["there are too many errors to list", "ошибок слишком много, чтобы их перечислить"],
  "bad-text": ["{value} does not have the form {expected}", "{value} не соответствует образцу {expected}"],
  "formula-syntax": [
    "{value} does not belong at this place in the formula",
    "{value} не может стоять в этом месте формулы",
  ],
  "formula-unfinished": [
    "the formula is unfinished: a value or a closing bracket is missing",
    "формула не закончена: не хватает значения или закрывающей скобки",
  ],
  "formula-comma": [
    "the comma in {value} could be part of a number or separate arguments; put a semicolon between arguments, and no separator between thousands",
    "неясно, что значит запятая в {value}; разделяйте аргументы точкой с запятой",
  ],
  "formula-too-long": [
    "a formula or its text may have at most {limit} characters",
    "слишком длинная формула или текст (предел знаков: {limit})",
  ],
  "formula-too-deep": [
    "brackets are nested more than {limit} deep",
    "слишком много вложенных скобок (не больше {limit})",
  ],
  "formula-too-much-work": ["the formulas need too much computing", "формулы требуют слишком много вычислений"],
  "formula-unknown-name": ["there is no name {name}", "имя {name} не задано"],
  "formula-unknown-function": ["there is no function {name}", "функции {name} нет"],
  "formula-arguments": ["{name} has the wrong number of arguments", "у функции {name} неверное число аргументов"],
  "formula-needs-number": ["a number is needed, not {value}", "нужно число, а не {value}"],
  "formula-needs-date": ["a date is needed, not {value}", "нужна дата, а не {value}"],
  "formula-zero-divisor": ["division by zero", "деление на ноль"],
  "formula-overflow": ["a number or a power is too large", "слишком большое число или степень"],
  "formula-date-range": ["the date must be from {from} to {to}", "дата должна быть в пределах с {from} по {to}"],
  "formula-no-answer": ["{name} has no answer for these values", "при таких значениях у {name} нет результата"],
  "formula-nothing-above": ["there is no value in the row above", "в строке выше нет значения"],
  "formula-no-today": ["today's date is not known here", "сегодняшняя дата здесь неизвестна"],
  "formula-text-format": [
    "TEXT has no format {format}. Use one such as 0.00, #,##0, 0.0% or dd.mm.yyyy",
    "у функции ТЕКСТ нет формата {format}. Подойдут, например, 0,00, # ##0, 0,0% или ДД.ММ.ГГГГ",
  ],
  "formula-no-results": ["a fund’s results cannot be used here", "здесь нельзя использовать результаты фонда"],
  "not-a-date": ["{value} is not a real date", "{value} — не дата или такой даты не бывает"],
  "date-out-of-range": ["{value} is outside the years 1990 to 2100", "{value} — вне периода с 1990 по 2100 год"],
  "before-start": ["{value} is before {start}", "{value} раньше, чем {start}"],
  "after-end": ["{value} is after {end}", "{value} позже, чем {end}"],
  "not-a-plain-plan": ["exchanges and fund events are not covered here", "обмены и события фонда здесь не учитываются"],
  duplicate: ["{value} occurs twice", "{value} встречается дважды"],
  "newer-version": [
    "this was made by a newer version of Fundcost (format {value})",
    "данные сохранены в более новой версии Fundcost (формат {value})",
  ],
  "units-or-amount": [
    "for a sale, enter one of units, an amount or a share",
    "для продажи укажите что-то одно: паи, сумму или долю",
  ],
  "securities-only": [
    "this applies only to an order that is paid in securities",
    "это возможно только при расчёте ценными бумагами",
  ],
  "one-deal-only": [
    "this date belongs to one deal, not to a repeating order",
    "эта дата относится к одной сделке, у повторяющейся заявки её быть не может",
  ],
  "all-at-once": ["such a redemption takes all the units, once", "так погашаются только все паи и один раз"],
  "no-consent-needed": [
    "an unqualified holder is not asked to consent to securities",
    "согласие неквалифицированного владельца на выдел бумаг не требуется",
  ],
  "stated-repeats": [
    "a statement’s figures belong to one deal, not to a repeating order",
    "данные выписки относятся к одной сделке, у повторяющейся заявки их быть не может",
  ],
  "rises-too-far": ["with this rise the amount grows too large", "с таким ростом сумма становится слишком большой"],
  "no-split": [
    "a ratio of 1 changes nothing: 10 turns each unit into ten, and 0.1 turns ten into one",
    "коэффициент 1 ничего не меняет: 10 превращает один пай в десять, а 0,1 — десять в один",
  ],
  "too-many-orders": ["more than {limit} orders after repetition", "с учётом повторов заявок больше {limit}"],
  "portfolio-orders": [
    "a portfolio may have at most {limit} orders, repetitions included",
    "в портфеле может быть не больше {limit} заявок с учётом повторов",
  ],
  "portfolio-holdings": [
    "a portfolio may have at most {limit} funds",
    "в портфеле может быть не больше {limit} фондов",
  ],
  "prices-or-market": ["this fund needs prices or a market", "этому фонду нужны цены или рынок"],
  "account-missing": ["choose the fund that you really hold", "укажите фонд, паями которого вы владеете"],
  "iis-cannot-hold": [
    "an IIS holds only Russian open-ended and exchange-traded funds",
    "на ИИС можно держать только российские открытые и биржевые фонды",
  ],
  "iis-too-many": [
    "it opens on {date}, and a person may have only {limit} IIS at once",
    "счёт открывается {date}, а одновременно можно иметь не больше {limit} ИИС",
  ],
  "iis-needs-tax": ["an IIS needs tax to be counted", "для расчёта ИИС нужно учитывать налог"],
  "iis-needs-roubles": [
    "an IIS is kept in roubles, so the plan must be too",
    "ИИС ведётся в рублях, поэтому и план нужен в рублях",
  ],
  "iis-needs-resident": [
    "an IIS is only for an individual who is a tax resident of Russia",
    "вычеты по ИИС получает только физическое лицо — налоговый резидент России",
  ],
  "iis-too-old": [
    "{value} is before {start}, and an IIS opened earlier follows other rules, which we do not cover",
    "{value} — раньше {start}, а для ИИС, открытых до этого дня, действуют другие правила, и мы их не считаем",
  ],
  "iis-opened-late": ["{value} is after the first order, of {date}", "{value} — позже первой заявки, поданной {date}"],
  "not-for-iis": ["this analysis does not cover an IIS", "этот расчёт не учитывает ИИС"],
  "iis-early-sale": [
    "the sale of {date} takes money out of the IIS without closing it. Only a sale of everything, with no purchase after it, can take money out",
    "продажа {date} выводит деньги с ИИС, не закрывая его. Вывести деньги можно, только продав всё и ничего больше не покупая",
  ],
  "iis-units-left": [
    "the sale of {date} cannot close the IIS, as the last purchase's units are not entered yet. File it a few days later",
    "продажа {date} не закроет ИИС: паи последней покупки ещё не зачислены. Подайте заявку на несколько дней позже",
  ],
  "rate-missing": [
    "a USD/RUB rate is needed to convert between roubles and dollars",
    "для пересчёта рублей и долларов нужен курс",
  ],
  "rate-vanishes": ["the rate rounds to zero on {date}", "на {date} курс округляется до нуля"],
  "market-missing": ["fund no. {holding} has neither prices nor a market", "у фонда № {holding} нет ни цен, ни рынка"],
  "path-starts-late": [
    "the data starts on {start}, but a value is needed for {date}",
    "данные начинаются с {start}, а нужно значение на {date}",
  ],
  "tier-gap": ["a gap: this tier must start at {expected}", "разрыв: эта ступень должна начинаться с {expected}"],
  "tier-overlap": [
    "an overlap: this tier must start at {expected}",
    "наложение: эта ступень должна начинаться с {expected}",
  ],
  "not-rising": ["must come after the one before it, {previous}", "значение должно идти после предыдущего: {previous}"],
  "date-or-size": [
    "a fee changes either on dates or with the fund's size, not both",
    "ставка может зависеть либо от даты, либо от размера фонда, но не от того и другого сразу",
  ],
  "tier-empty": ["a tier must end after it starts", "верхняя граница ступени должна быть больше нижней"],
  "tier-unbounded": ["only the last tier may have no end", "верхней границы может не быть только у последней ступени"],
  "tier-bounded": [
    "nothing covers what lies above {value}: leave the last tier's end empty",
    "выше {value} ставки нет: не указывайте верхнюю границу последней ступени",
  ],
  "timing-order": [
    "an order is priced no later than its entry and paid no earlier, and a sale is not priced before it is accepted",
    "цена определяется не позже записи в реестре, выплата — не раньше неё, а цена погашения — не раньше приёма заявки",
  ],
  "window-order": [
    "windows must run forward and must not overlap",
    "интервалы должны идти по порядку и не пересекаться",
  ],
  "not-json": ["this is not a JSON file, or it is damaged", "это не файл JSON, или он повреждён"],
  "unpacked-too-large": [
    "larger than the limit of {limit} MB once unpacked",
    "размер после распаковки превышает {limit} МБ",
  ],
  "too-many-rows": ["more than the limit of {limit} rows", "слишком много строк (не больше {limit})"],
  "old-excel": [
    "the workbook has a password. Open it in Excel and save a copy without one",
    "книга защищена паролем. Откройте её в Excel и сохраните копию без пароля",
  ],
  "damaged-file": ["it is damaged or cut short", "он повреждён или сохранён не полностью"],
  "pdf-file": [
    "a PDF cannot be read. Ask your broker or management company for the same report in Excel (XLSX or XLS), HTML or CSV",
    "PDF прочитать нельзя. Запросите у брокера или управляющей компании тот же отчёт в формате Excel (XLSX или XLS), HTML или CSV",
  ],
  "unknown-format": [
    "this format cannot be read. Save the table as XLSX or CSV",
    "такой формат не поддерживается. Сохраните таблицу в XLSX или CSV",
  ],
  "open-quote": ["a quotation mark is opened and never closed", "кавычка открыта и не закрыта"],
  "no-dates": ["it is empty, or has no rows with dates", "он пуст, или в нём нет строк с датами"],
  "no-values": ["no row has both a date and a positive value", "нет ни одной строки с датой и положительным значением"],
  "not-a-showcase": [
    "it is not the Bank of Russia's showcase of funds: no sheet has its headings and funds",
    "это не витрина данных ПИФ Банка России: ни на одном листе нет её заголовков и фондов",
  ],
  "showcase-undated": [
    "the showcase's date is neither in a sheet's name nor above its headings",
    "даты витрины нет ни в названии листа, ни над заголовками",
  ],
  "showcase-columns": [
    "it must have exactly one column for each of {known}",
    "нужно ровно по одному столбцу с такими заголовками: {known}",
  ],
  "nothing-understood": [
    "enter a rate: the lines that were understood give none",
    "укажите ставку: из понятых строк она не следует",
  ],
  "which-date-column": ["several columns hold dates. Choose one", "даты есть в нескольких столбцах. Выберите один"],
  "which-value-column": [
    "it is not clear which column holds the unit price or rate. Choose it",
    "неясно, в каком столбце цена пая или курс. Выберите его",
  ],
  "which-date-order": [
    "{value} can be read in more than one way. Choose the order of day, month and year",
    "{value} можно прочесть по-разному. Выберите порядок дня, месяца и года",
  ],
  "which-of-mixed-dates": [
    "{value} has the day first, but row {other} has the month first. Choose the order",
    "в {value} сначала идёт день, а в строке {other} — месяц. Выберите порядок",
  ],
  "several-instruments": [
    "it holds the prices of more than one fund or currency. Choose one",
    "в нём данные по нескольким фондам или валютам. Выберите, что загрузить",
  ],
  "which-decimal-mark": [
    "{value} could be a fraction or thousands. Choose the decimal mark",
    "неясно, что отделено в числе {value}: дробная часть или тысячи. Выберите десятичный разделитель",
  ],
  "which-table": ["several tables hold deals. Choose one", "сделки есть в нескольких таблицах. Выберите одну"],
  "which-instrument": [
    "the deals are in several instruments. Choose one",
    "здесь сделки с несколькими инструментами. Выберите один",
  ],
  "which-currency": [
    "the deals are in several currencies. Choose one",
    "здесь сделки в нескольких валютах. Выберите одну",
  ],
  "which-opening-cost": [
    "the statement opens with units already held. Enter what you paid for them",
    "выписка начинается с остатка паёв. Укажите, сколько вы за них заплатили",
  ],
  "opening-too-late": ["must be before the first deal, on {date}", "нужна дата раньше первой сделки — {date}"],
  "which-sign": [
    "nothing says whether this is a purchase or a sale. Choose which figures are purchases",
    "не сказано, покупка это или продажа. Укажите, какие суммы считать покупками",
  ],
  "which-reading": [
    "some rows are in doubt. Check the proposed reading, and confirm or correct it",
    "некоторые строки вызывают сомнения. Проверьте, как они прочитаны, и подтвердите или исправьте",
  ],
  "which-column": [
    "columns {known} could mean the same. Say what they mean",
    "столбцы {known} могут означать одно и то же. Укажите, что в них",
  ],
  "no-deal-size": [
    "no column of amounts or units was found. Say what the columns mean",
    "не найден столбец сумм или паёв. Укажите, что означают столбцы",
  ],
  "no-deals": [
    "no purchase, sale or payout could be read",
    "не удалось прочитать ни одной покупки, продажи или выплаты",
  ],
  "which-duplicate": [
    "the same date as in row {other} has another value. Choose which counts",
    "в строке {other} на ту же дату указано другое значение. Выберите, какое брать",
  ],
  "extra-cells": [
    "more cells than in the header; a number with a comma may have lost its quotation marks",
    "ячеек больше, чем в заголовке; возможно, число с запятой осталось без кавычек",
  ],
  circle: ["depends on itself: {chain}", "циклическая ссылка: {chain}"],
  "uses-faulty": ["depends on “{place}”, which has an error", "зависит от «{place}», а там ошибка"],
  "long-chain": [
    "is in a chain of more than {limit} formulas that wait for each other",
    "слишком длинная цепочка формул, зависящих друг от друга; предел: {limit}",
  ],
  "too-much-simulation": [
    "takes too much calculation: use fewer steps, funds or orders",
    "слишком много вычислений: уменьшите число шагов, фондов или заявок",
  ],
  "no-such-holding": [
    "{value} is neither a fund of this notebook nor a number from 1 to {limit}",
    "{value} — не название фонда из этого расчёта и не номер от 1 до {limit}",
  ],
  "several-holdings": [
    "{value} fits several funds; give the fund's number instead",
    "под {value} подходит несколько фондов; укажите номер фонда",
  ],
  "no-return": ["these orders have no rate of return", "для этих заявок доходность не определена"],
  "unfit-name": [
    "{value} cannot be a name: use letters, digits and _, start with a letter, and avoid reserved words",
    "{value} не годится как имя: нужны буквы, цифры и _, первой идёт буква, служебные слова заняты",
  ],
  "not-a-named-value": ["{value} is not one of the notebook's names", "среди именованных значений нет {value}"],
  "no-figure-here": [
    "has no decimal or date of the scenario to stand for",
    "в сценарии на этом месте нет числа или даты",
  ],
  "not-a-figure": ["gives {value}, which is neither a number nor a date", "получается {value}, а нужно число или дата"],
  "one-sheet": ["must include the sheet exactly once", "таблица заявок должна быть ровно одна"],
  "history-missing": ["import a market's history first", "сначала загрузите историю рынка"],
  "history-short": ["the history is too short; days needed: {days}", "история слишком коротка; нужно дней: {days}"],
  "damaged-link": [
    "it is damaged or cut short. Ask for it again, or for the file",
    "она повреждена или обрезана. Попросите прислать её снова или прислать файл",
  ],
  "file-too-large": ["larger than the limit of {limit} MB", "размер превышает {limit} МБ"],
}) satisfies Record<ProblemCode, Template>;

const UNFORMATTED = ["known", "cause", "row", "other", "chain"];

/** The cause alone, as a sentence. */
export function causeText({code, details}: Problem): string {
  const {russianName, place, chain, unfinishedRows} = details;
  const unfinished = unfinishedRows === undefined ? [] : String(unfinishedRows).split(",").map(Number);
  // A name has no dot or bracket, and may be spelt as a field is.
  const titleText = (title: string) =>
    /[.[]/.test(title) || String(details.fields).split(",").includes(title) ? placeText(title, unfinished) : title;
  const named = {
    ...details,
    ...(russianName && language.value === "ru" && {name: russianName}),
    ...(code === "uses-faulty" && place && {place: titleText(String(place))}),
    ...(code === "circle" && {chain: String(chain).split(" → ").map(titleText).join(" → ")}),
  };
  const values = Object.entries(named).map(([name, value]) => [
    name,
    UNFORMATTED.includes(name) || code === "not-one-of" ? value : auto(value),
  ]);
  const text = fill(problems[code], Object.fromEntries(values));
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export const problemText = (problem: Problem): string =>
  [placeText(problem.field), causeText(problem)].filter(Boolean).join(": ");
