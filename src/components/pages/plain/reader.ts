import * as formats from "../../../i18n/format.js";
import {isLanguage, type Language, language, local} from "../../../i18n/language.js";

// What a Markdown page imports as ./generated/reader.js. A cell that uses any of it runs again when the language changes.

const {lang: chosen} = document.documentElement;
if (isLanguage(chosen)) language.value = chosen;

/** A generator, as Framework's runtime reads one. It starts anew once ended, which the preview does to an edited cell. */
function perLanguage<Value>(make: () => Value) {
  let given: Language | undefined;
  let stop = () => {};
  return {
    async next() {
      if (given === language.value)
        await new Promise((changed) => (stop = language.subscribe((now) => now !== given && changed(now))));
      stop();
      given = language.value;
      return {done: false, value: make()};
    },
    return() {
      stop();
      given = undefined;
    },
  };
}

export const lang = perLanguage(() => language.value);
export const t = perLanguage(() => (en: string, ru: string) => local({en, ru}));
const {money, roundMoney, number, percent, rate, count, period, date, compact, locale} = formats;
export const format = perLanguage(() => ({
  money,
  roundMoney,
  number,
  percent,
  rate,
  count,
  period,
  date,
  compact,
  locale,
}));
