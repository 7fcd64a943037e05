import {messages} from "../../../../i18n/language.js";

export const inCurrency = messages({
  USD: ["{kind} in dollars", "{kind} в долларах"],
  CNY: ["{kind} in yuan", "{kind} в юанях"],
  EUR: ["{kind} in euros", "{kind} в евро"],
  XXX: ["{kind} in foreign currency", "{kind} в валюте"],
});

export const kindWords = messages({
  unknown: ["Kind not known", "Вид не определён"],
  notModelled: ["Closed-end and others", "Закрытые и прочие"],
  ask: ["What does it hold?", "Во что он вкладывает?"],
  holds: ["You said that it holds", "Вы указали вид активов"],
  costFrom: ["{kind}: funds on sale today cost from {cost}", "{kind}: у фондов в продаже сегодня издержки от {cost}"],
});
