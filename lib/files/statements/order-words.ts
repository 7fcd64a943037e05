import {normalized} from "../formats/sheet.js";

/** The words that people type for each keyword of an order, in either language. */
export const WORDS = {
  type: {
    buy: /^(b|buy|bought|purchase|subscri\S+|покуп\S*|купить|купля|приобрет\S+|выдача|взнос)( |$)/,
    sell: /^(s|sell|sale|sold|rede\S+|прода\S*|погаш\S+|погасить)( |$)/,
  },
  every: {
    // "Biweekly" and «раз в 2 недели» are another period, so only whole phrases count.
    week: /^(w|wk|weekly|((every|each|per|once a) )?week|еженед\S*|нед|неделя|понедельно|(каждую|раз в|1 раз в|в) неделю)$/,
    month: /^(m|.*month.*|.*месяц.*|ежемес.*|мес)$/,
    quarter: /^(q|.*quarter.*|.*квартал.*|кв)$/,
    year: /^(y|.*year.*|annual.*|.*год.*)$/,
    "": /^(|once|no|none|нет|разово|один раз|однократно)$/,
  },
  units: {all: /^(all|everything|все|all units|все паи)$/},
};

/** The scenario format's keyword for a typed word, such as "buy" for «Покупка». */
export function readOrderWord(field: keyof typeof WORDS, text: string): string | undefined {
  const word = normalized(text);
  return Object.entries<RegExp>(WORDS[field]).find(([, pattern]) => pattern.test(word))?.[0];
}
