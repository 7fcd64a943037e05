import {messages} from "./language.js";

/** What each page is, for search engines and messengers. */
export const descriptions = messages({
  catalogue: [
    "Russia's retail funds, ranked by what your plan costs in each.",
    "Розничные ПИФы России по издержкам для вашего плана.",
  ],
  designer: [
    "Change a fund's fees, and see what the manager earns and which clients pay more.",
    "Измените тариф фонда и узнайте, сколько заработает управляющая компания и кто из клиентов заплатит больше.",
  ],
  funds: [
    "The terms of five real funds side by side, each with its clause.",
    "Условия пяти реальных фондов в одной таблице, со ссылками на пункты правил.",
  ],
  glossary: ["The terms of unit funds, in English and Russian.", "Термины паевых фондов по-русски и по-английски."],
  "holding-period": [
    "The cost of leaving a fund on any day, the best day to file, and the cheapest channel.",
    "Сколько стоит выйти из фонда в любой день, когда лучше подать заявку и через какой канал.",
  ],
  index: [
    "What an investment really costs in five real funds, by each fund's own rules, to the kopeck.",
    "Во что на самом деле обходится вложение в пять реальных фондов: по их правилам, до копейки.",
  ],
  inside: [
    "A fund's own side: its unit price, permitted assets, orders, winding up and forms.",
    "Фонд изнутри: стоимость пая, разрешённые активы, заявки, прекращение и бланки.",
  ],
  lessons: [
    "How a fund's rules work, one at a time, each with a picture and an exercise.",
    "Как работают правила фондов: в каждом уроке одно правило, наглядный пример и задача.",
  ],
  method: [
    "How Fundcost works out prices, deals, tax and costs, and what it assumes.",
    "Как Fundcost считает цены, сделки, налог и издержки и какие делает допущения.",
  ],
  portfolio: [
    "What the funds that you hold cost you a year, what selling them would bring after tax, and whether moving to a cheaper fund of the same kind pays.",
    "Сколько в год стоят ваши фонды, что вы получите при продаже после налога и окупится ли переход в более дешёвый фонд того же вида.",
  ],
  notebook: [
    "Your own purchases and sales in a sheet, with every deal, lot and tax year worked out.",
    "Ваши покупки и продажи в таблице: каждая сделка, партия паёв и налог за год.",
  ],
  risk: [
    "Your plan on thousands of random markets, or from every start date of a real history.",
    "Ваш план в тысячах случайных сценариев рынка или на исторических данных, с любой датой начала.",
  ],
});
