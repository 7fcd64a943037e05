import {messages} from "./language.js";

export const modelSheet = messages({
  title: ["Model", "Модель"],
  name: ["Name", "Имя"],
  value: ["Value", "Значение"],
  formula: ["Formula", "Формула"],
});

export const templateTitles = messages({
  salary: ["Saving from a salary", "Коплю с зарплаты"],
  pot: ["Living on a pot", "Живу на капитал"],
  instalments: ["One sum or instalments", "Сразу или частями"],
  fifo: ["A class on FIFO", "Занятие о FIFO"],
});

/** The named values of the templates. */
export const templateNames = messages({
  salary: ["salary", "зарплата"],
  share: ["share", "доля"],
  saving: ["saving", "взнос"],
  years: ["years", "срок_в_годах"],
  market: ["market", "доходность_рынка"],
  start: ["start", "начало"],
  pot: ["pot", "капитал"],
  draw: ["draw", "снятие"],
  total: ["total", "сумма"],
  months: ["months", "число_месяцев"],
  sold: ["sale", "погашение"],
  wait: ["wait", "ожидание"],
});

export const templateUnits = messages({
  days: ["days", "дн."],
  units: ["units", "паёв"],
});

/** `{a}` and the like become live values. */
export const templateTexts = messages({
  empty: ["An empty notebook", "Пустой блокнот"],
  choose: [
    "A template opens as a new notebook, and your document is kept.",
    "Шаблон откроется как новый блокнот, а ваш документ сохранится.",
  ],
  salaryIntro: [
    "You put aside part of each month's pay, and sell everything at the end. The fund takes at least 15,000 ₽ the first time and 1,500 ₽ later. The orders are formulas that follow the values below. The market's return is an assumption.",
    "Вы откладываете часть каждой зарплаты, а в конце всё продаёте. Первый взнос в этот фонд — от 15 000 ₽, следующие — от 1 500 ₽. Заявки записаны формулами и меняются вслед за значениями ниже. Доходность рынка — допущение.",
  ],
  salaryResult: [
    "You pay in {a}\u00a0₽ and get back {b}\u00a0₽. With the growth that its fees forgo, the fund costs you {c}\u00a0₽, or {d} times your monthly payment.",
    "Вы внесёте {a}\u00a0₽ и получите {b}\u00a0₽. Комиссии вместе с упущенным из-за них доходом обойдутся в {c}\u00a0₽. Это ваш ежемесячный взнос, умноженный на {d}.",
  ],
  salaryWhatIf: [
    "Which matters more, saving harder or saving longer? The table gives the money back.",
    "Что важнее: откладывать больше или дольше? В таблице — сумма на выходе.",
  ],
  salaryGoal: [
    "What monthly pay would bring this plan to three million?",
    "При какой зарплате этот план даст три миллиона?",
  ],
  potIntro: [
    "You invest once and sell units for the same sum every month. While the fund earns more than you take, the pot grows; after that it shrinks faster each year. The market here is steady, and Risk shows what a real one may do.",
    "Вы вкладываете один раз и каждый месяц гасите паи на одну и ту же сумму. Пока фонд зарабатывает больше, чем вы снимаете, капитал растёт; иначе он тает всё быстрее. Рынок здесь ровный, а неровный можно посмотреть на странице «Риск».",
  ],
  potResult: [
    "You take {a} of the pot a year, and {b}\u00a0₽ is left at the end. With no costs at all, {c}\u00a0₽ a month would use it up exactly.",
    "Вы снимаете {a} капитала в год, и в конце остаётся {b}\u00a0₽. Совсем без издержек его хватило бы ровно при снятии {c}\u00a0₽ в месяц.",
  ],
  potWhatIf: [
    "What is left, by the sum drawn and the market:",
    "Сколько останется при разных снятиях и доходности рынка:",
  ],
  instalmentsIntro: [
    "You have a sum to invest for three years. With one month it all goes in at once; with more it goes in equal parts, and the rest waits without interest. A smaller payment may also fall in a dearer tier of the premium.",
    "У вас есть сумма на три года. При одном месяце она вкладывается сразу, при нескольких — равными частями, а остаток ждёт без процентов. К тому же с небольшого взноса надбавка может быть выше.",
  ],
  instalmentsResult: [
    "Each payment is {a}\u00a0₽, and you get back {b}\u00a0₽. In a rising market every month of waiting loses; in a falling one it gains.",
    "Каждый взнос — {a}\u00a0₽, на выходе {b}\u00a0₽. На растущем рынке каждый месяц ожидания в убыток, на падающем — в плюс.",
  ],
  fifoIntro: [
    "Each purchase makes a lot with its own date. A sale takes the oldest lot first, and each lot pays the discount for its own age. So one sale can bear several rates. Here there are two purchases a year apart; choose how many units to sell, and how many days after the second one.",
    "Каждая покупка образует партию со своей датой. При погашении сначала списывается самая старая партия, и скидка для каждой зависит от её возраста. Поэтому в одной заявке бывает несколько ставок. Здесь две покупки с разницей в год; выберите, сколько паёв погасить и через сколько дней после второй покупки.",
  ],
  fifoQuestion: [
    "What percentage of all the units bought is left after the sale? Round it to a whole number.",
    "Сколько процентов всех купленных паёв останется после погашения? Округлите до целого.",
  ],
  fifoHint: [
    "Add up the units of both purchases, then take away those sold.",
    "Сложите паи обеих покупок и вычтите погашенные.",
  ],
  fifoSolution: [
    "The two lots hold {c} units. Selling {a} leaves {b}; divide that by {c}.",
    "Паёв в двух партиях: {c}. Погашено {a}, остаётся {b}; делим остаток на {c}.",
  ],
  fifoWhatIf: [
    "The cost rises faster once the sale reaches into the younger lot:",
    "Издержки растут быстрее, как только погашение затрагивает молодую партию:",
  ],
});
