import {messages} from "./language.js";

/** Exchange-traded funds and payouts. */
export const trading = messages({
  commission: ["Broker's commission", "Комиссия брокера"],
  spread: ["Spread", "Спред"],
  spreadHint: ["The gap between buying and selling prices", "Разница цен покупки и продажи"],
  payouts: ["Payouts a year", "Выплаты за год"],
  payoutsHint: ["Of the unit's value; an assumption", "От стоимости пая; это допущение"],
  use: ["Payouts", "Выплаты"],
  notARule: ["It is not a rule of the fund.", "Это не правило фонда."],
  broker: [
    "We assume whole units on the exchange, a commission of {percent} and a spread of {spread}.",
    "Допущение: целые паи на бирже, комиссия брокера {percent}, спред {spread}.",
  ],
  brokerInFractions: [
    "We assume a commission of {percent} and a spread of {spread}. The unit's real price is not known, so units are fractions.",
    "Допущение: комиссия брокера {percent}, спред {spread}. Настоящая цена пая неизвестна, поэтому паи дробные.",
  ],
  reinvest: [
    "We assume payouts of {percent} a year, reinvested: {gross} in all, less tax of {tax}.",
    "Допущение: выплаты {percent} в год реинвестируются. Всего {gross}, из них налог {tax}.",
  ],
  keep: [
    "We assume payouts of {percent} a year, which you keep: {gross} in all, less tax of {tax}.",
    "Допущение: выплаты {percent} в год вы забираете. Всего {gross}, из них налог {tax}.",
  ],
  waiting: ["{amount} waits for the next purchase.", "Остаток до следующей покупки: {amount}."],
  returned: ["Includes {amount} that was waiting.", "В том числе свободный остаток: {amount}."],
  costLine: [
    "Half the spread and the broker's commission. Both are assumptions, not the fund's rules.",
    "Половина спреда и комиссия брокера. Это допущения, а не правила фонда.",
  ],
  forgone: [
    "It includes the growth lost on money that waited, and on the tax on any reinvested payouts.",
    "Сюда же входит доход, упущенный на свободном остатке и на налоге с реинвестированных выплат.",
  ],
  missing: [
    "{fund} pays out income, which its published prices leave out. Add the payouts as rows in the notebook, or its return is understated.",
    "Фонд «{fund}» выплачивает доход, и в опубликованных ценах его нет. Внесите выплаты строками в блокноте, иначе доходность занижена.",
  ],
});

export const payoutUses = messages({reinvest: ["Reinvest", "Реинвестировать"], keep: ["Keep", "Забирать"]});
