import {messages} from "./language.js";

export const profile = messages({
  what: ["What this fund is", "Что это за фонд"],
  aim: ["Aim", "Цель"],
  borrowing: ["Borrowing", "Займы"],
  risks: ["Risks that its rules name", "Риски, названные в правилах"],
  noGuarantee: ["No return is guaranteed.", "Доход не гарантирован."],
  term: ["Term", "Срок договора"],
  toDate: [
    "To {date}. It then renews for as long again, unless holders ask to redeem every unit.",
    "До {date}, затем продлевается на тот же срок, если владельцы не потребуют погасить все паи.",
  ],
  fromPayment: [
    "{years} from your first payment, renewed each time for as long again.",
    "{years} с первого взноса, затем каждый раз продлевается на тот же срок.",
  ],
  notice: [
    "Either side can stop that by giving notice {days} ahead.",
    "Любая сторона может отказаться от продления, предупредив за {days}.",
  ],
  relatedParties: ["Related parties", "Связанные лица"],
  exchangeTargets: ["Units can be exchanged into", "На что можно обменять паи"],
  silent: ["The rules say nothing of this.", "В правилах об этом не сказано."],
});

export const paraphrases = messages({
  source: [
    "Our paraphrase of the rules of {fund}, edition of {edition}. Only the rules' own text is binding.",
    "Наш пересказ правил: {fund}, редакция {edition} года. Силу имеет только текст самих правил.",
  ],
  none: ["We have no paraphrase of this clause.", "Пересказа этого пункта у нас нет."],
  loading: ["Loading…", "Загрузка…"],
  failed: [
    "The paraphrase could not be loaded. Check your connection and reload the page.",
    "Не удалось загрузить пересказ. Проверьте соединение и обновите страницу.",
  ],
});
