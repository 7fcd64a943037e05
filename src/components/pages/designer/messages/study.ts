import {plural} from "../../../../i18n/format.js";
import {messages} from "../../../../i18n/language.js";

/** In Russian this is the genitive, as after «для». A modelled count may be fractional; any client at all counts as one. */
export const forClients = (clients: string): string =>
  plural(Math.max(1, Math.round(Number(clients))), {
    en: {one: "client", other: "clients"},
    ru: {one: "клиента", other: "клиентов"},
  });

export const news = messages({
  unchanged: [
    "With these clients, **{fund}** would earn its manager **{after}** over {years}.",
    "С такими клиентами фонд **«{fund}»** принесёт управляющей компании **{after}** за {years}.",
  ],
  shutsOut: ["“{name}” **shuts out {clients}**.", "«{name}» **закрывает фонд для {clients}**."],
  illegal: ["“{name}” **is above a legal cap**.", "«{name}» **превышает установленный законом предел**."],
  loss: ["“{name}” **does not cover the fixed cost**: {net}.", "«{name}» **не покрывает постоянных расходов**: {net}."],
  dearer: ["“{name}” is **dearer for {clients}**.", "«{name}» **дороже для {clients}**."],
  earnsLess: ["“{name}” **loses revenue**: {change}.", "«{name}» **снижает выручку**: {change}."],
  earns: [
    "“{name}” earns the manager **{after}** over {years} instead of {before} (**{change}**).",
    "«{name}» принесёт управляющей компании **{after}** за {years} вместо {before} (**{change}**).",
  ],
  itEarns: [
    "It earns the manager **{after}** over {years} instead of {before} (**{change}**).",
    "Управляющая компания получит **{after}** за {years} вместо {before} (**{change}**).",
  ],
  earnsMost: [
    "Of the variants, “{name}” earns most: **{after}** over {years}, against the baseline's {before} (**{change}**).",
    "Из вариантов больше всего приносит «{name}»: **{after}** за {years} против {before} у базы (**{change}**).",
  ],
  noneEarnsMore: [
    "No variant earns more than the baseline's **{before}** over {years}.",
    "Ни один вариант не приносит больше базы: **{before}** за {years}.",
  ],
  unusedChannel: [
    "No segment uses the new channel of “{name}” yet: move one to it under “Clients”.",
    "Новым каналом варианта «{name}» пока никто не пользуется: переведите в него сегмент на вкладке «Клиенты».",
  ],
  cheaper: ["It is cheaper for {clients}.", "Для {clients} станет дешевле."],
  letsIn: ["It opens the fund to {clients}.", "Фонд откроется для {clients}."],
  refused: [
    "The orders of {clients} are refused, wholly or in part, both before and after.",
    "Заявки {clients} полностью или частично не принимаются ни до, ни после.",
  ],
});

export const studyText = messages({
  baselineNamed: ["Baseline: {fund}", "База: {fund}"],
  revenueByYear: ["The manager's revenue by year", "Выручка УК по годам"],
  assetsByYear: ["Assets at each year's end", "СЧА на конец каждого года"],
  studyYear: ["Year of the study", "Год расчёта"],
  totals: ["What each variant earns", "Что приносит каждый вариант"],
  someOf: ["({some} of {all})", "({some} из {all})"],
  figure: ["Figure", "Показатель"],
  againstBaseline: ["Against the baseline", "Разница с базой"],
  net: ["Net of the fixed cost", "За вычетом постоянных расходов"],
  presentValue: ["Present value, at {percent}", "Приведённая стоимость по ставке {percent}"],
  breakEven: ["Assets needed to break even", "СЧА для безубыточности"],
  lastAssets: ["Assets at the end", "СЧА на конец срока"],
  bySource: ["Revenue by source", "Выручка по источникам"],
  basis: ["Over {years}, with the market at {percent} a year.", "За {years}, при доходности рынка {percent} в год."],
  phased: ["Each change applies from its earliest day.", "Каждое изменение действует с самой ранней допустимой даты."],
  atOnce: ["Every change applies from the first day.", "Все изменения действуют с первого дня."],
  byAgents: ["The agents' shares are your assumptions.", "Доли агентов — ваши допущения."],
});

export const steps = messages({
  terms: ["Terms", "Условия"],
  clients: ["Clients", "Клиенты"],
  comparison: ["Comparison", "Сравнение"],
  memo: ["Memo", "Записка"],
});

export const fateNames = messages({
  same: ["no change", "без изменений"],
  "shut-out": ["✕ shut out", "✕ теряет доступ"],
  "let-in": ["✓ let in", "✓ получает доступ"],
  refused: ["refused by both", "отказ в обоих случаях"],
});

export const fateTotals = messages({
  "shut-out": ["Clients shut out", "Теряют доступ, клиентов"],
  loses: ["Clients who pay more", "Платят больше, клиентов"],
  gains: ["Clients who pay less", "Платят меньше, клиентов"],
  "let-in": ["Clients let in", "Получают доступ, клиентов"],
});

export const marketNames = messages({
  bad: ["Revenue in a bad market, {percent} a year", "Выручка на плохом рынке, {percent} в год"],
  good: ["Revenue in a good market, {percent} a year", "Выручка на хорошем рынке, {percent} в год"],
});

export const book = messages({
  segments: ["Client segments", "Сегменты клиентов"],
  segmentsNote: [
    "Clients join on the first day, unless their units have an age: then they are there already, and the first payment is what the units are worth. A segment leaves after some months, or at a yearly rate.",
    "Клиенты приходят в первый день. Если указан возраст паёв, они уже в фонде, а первый платёж — стоимость их паёв. Сегмент уходит либо весь через заданный срок, либо постепенно, каждый год.",
  ],
  heldMonths: ["Age of units, months", "Возраст паёв, месяцев"],
  newEachYear: ["New each year", "Новых в год"],
  leaving: ["Or leaving, % a year", "Или отток, % в год"],
  routes: ["Each segment's channel and account", "Канал и счёт каждого сегмента"],
  assumptions: ["Assumptions", "Допущения"],
  phaseIn: ["Apply each change from the earliest day allowed", "Вводить изменения с самой ранней допустимой даты"],
  followSize: [
    "Fees that go by the fund's size follow these clients' assets",
    "Ставки, зависящие от СЧА, считать по активам этих клиентов",
  ],
  threeMarkets: ["Also try a bad and a good market", "Посчитать также плохой и хороший рынок"],
  bad: ["Bad market", "Плохой рынок"],
  good: ["Good market", "Хороший рынок"],
  economics: ["The manager's costs and agents", "Расходы УК и агенты"],
  fixedCost: ["Fixed cost a year", "Постоянные расходы в год"],
  discount: ["Discount rate", "Ставка дисконтирования"],
  agents: ["Agents", "Агенты"],
  share: ["Agent's share of charges", "Доля агента в надбавках и скидках"],
  trail: ["Agent's share of the management fee", "Доля агента в вознаграждении УК"],
});
