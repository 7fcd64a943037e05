import {messages} from "./language.js";

export const fundTypes = messages({
  "open-ended": ["Open-ended", "Открытый"],
  "exchange-traded": ["Exchange-traded", "Биржевой"],
  interval: ["Interval", "Интервальный"],
  "closed-end": ["Closed-end", "Закрытый"],
});

export const assetKinds = messages({
  shares: ["Shares", "Акции"],
  bonds: ["Bonds", "Облигации"],
  "money-market": ["Money market", "Денежный рынок"],
  mixed: ["Mixed", "Смешанные"],
  metals: ["Precious metals", "Драгметаллы"],
  unknown: ["Not known", "Не определены"],
});

export const notModelled = messages({
  "closed-end": [
    "Not modelled: a closed-end fund does not redeem units on request.",
    "Не считаем: закрытый фонд не гасит паи по заявке.",
  ],
  "winding-up": ["Not modelled: it is being wound up.", "Не считаем: фонд прекращается."],
  forming: ["Not modelled: it is not formed yet.", "Не считаем: фонд ещё не сформирован."],
});

export const termTitles = messages({
  manager: ["Manager's fee", "Вознаграждение управляющей компании"],
  depositary: ["Depositary, registrar and auditor", "Депозитарий, регистратор и аудитор"],
  expenses: ["Other expenses", "Прочие расходы"],
  success: ["Success fee", "Плата за успех"],
  payouts: ["Payouts", "Выплаты дохода"],
  entry: ["Premium on purchase", "Надбавка при покупке"],
  exit: ["Discount on sale", "Скидка при погашении"],
});

export const catalogue = messages({
  asOf: ["terms as of {date} · cost is not return", "условия на {date} · низкие издержки не обещают доходности"],
  inferred: [
    "The kind of assets is inferred from a fund's name and benchmark.",
    "Вид активов определён нами по названию фонда и его индикатору.",
  ],
  assumed: [
    "The showcase gives no minimums, dealing days or currency, so we assume none, daily dealing and roubles. The size of payouts is an assumption too; change it on Compare.",
    "В витрине нет минимальных сумм, сроков сделок и валюты, поэтому мы считаем, что минимума нет, сделки ежедневные, а фонд рублёвый. Размер выплат — тоже допущение; его можно изменить в «Сравнении».",
  ],
  any: ["Any", "Все"],
  assets: ["Assets", "Активы"],
  paysOut: ["Pays out income", "С выплатами"],
  spread: ["What the plan costs in each fund", "Издержки плана в каждом фонде"],
  addNamed: ["Compare: add {fund}", "Сравнить: добавить {fund}"],
  unsettled: [
    "Not ranked: a line of its terms needs your answer.",
    "Не в рейтинге: по одному из условий нужен ваш ответ.",
  ],
  ranOut: ["Not ranked: the money runs out on {date}.", "Не в рейтинге: {date} деньги кончатся."],
  refuses: ["Not ranked: it refuses one of your orders.", "Не в рейтинге: фонд не примет одну из ваших заявок."],
  unlike: [
    "Not ranked: a sale by units takes unlike sums out of the funds.",
    "Не в рейтинге: продажа числа паёв забирает из фондов разные суммы.",
  ],

  fromBuiltIn: [
    "These are only {count} funds, as of {date}. To rank them all, download the Bank of Russia's showcase of funds and choose the file here. It stays in your browser.",
    "Здесь лишь несколько фондов ({count}) на {date}. Чтобы увидеть все, скачайте «Витрину данных ПИФ» Банка России и выберите файл здесь. Он останется в вашем браузере.",
  ],
  fromHost: [
    "The Bank of Russia's showcase as of {date}; funds listed: {count}. You can drop a newer file here.",
    "«Витрина данных ПИФ» Банка России на {date}; фондов в списке: {count}. Сюда можно перетащить файл посвежее.",
  ],
  fromOwn: [
    "Your copy of the Bank of Russia's showcase as of {date}; funds listed: {count}. A new one comes out each month.",
    "Ваш файл «Витрины данных ПИФ» Банка России на {date}; фондов в списке: {count}. Новый выходит каждый месяц.",
  ],
  chooseFile: ["Choose the showcase file", "Выбрать файл витрины"],
  forget: ["Forget my file", "Забыть мой файл"],
  reading: ["Reading the file…", "Читаем файл…"],
  notKept: [
    "The browser would not keep the file, so it lasts until you leave this page.",
    "Браузер не сохранил файл: он действует, пока открыта эта страница.",
  ],
  isShowcase: ["This is the Bank of Russia's showcase of funds.", "Это «Витрина данных ПИФ» Банка России."],
  dropThere: [
    "The browser would not keep the file. Drop it on the Catalogue page itself.",
    "Браузер не сохранил файл. Перетащите его прямо на страницу «Каталог».",
  ],
  openShowcase: ["Rank its funds", "Открыть в каталоге"],
});
