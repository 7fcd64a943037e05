import {toCardinal as english} from "n2words/en-GB";
import {toCardinal as russian} from "n2words/ru-RU";
import * as z from "zod";
import {Dec} from "../../basics/decimal.js";
import {type Currency, currency, decimal, type LocalText} from "../../basics/fields.js";
import {validate} from "../../basics/validate.js";

interface Noun {
  readonly en: readonly [one: string, other: string];
  /** `few` is also the genitive singular, which follows a fraction. */
  readonly ru: readonly [one: string, few: string, many: string];
  readonly gender: "masculine" | "feminine";
}

const NOUNS: Record<Currency | "units", Noun> = {
  RUB: {en: ["rouble", "roubles"], ru: ["рубль", "рубля", "рублей"], gender: "masculine"},
  USD: {en: ["US dollar", "US dollars"], ru: ["доллар США", "доллара США", "долларов США"], gender: "masculine"},
  units: {en: ["unit", "units"], ru: ["пай", "пая", "паёв"], gender: "masculine"},
};
const COINS: Record<Currency, Noun> = {
  RUB: {en: ["kopeck", "kopecks"], ru: ["копейка", "копейки", "копеек"], gender: "feminine"},
  USD: {en: ["cent", "cents"], ru: ["цент", "цента", "центов"], gender: "masculine"},
};
const SCALES = ["тысячн", "миллионн", "миллиардн", "триллионн", "квадриллионн", "квинтиллионн"];
const figure = decimal({min: -1e24, max: 1e24, decimals: 20});
const measure = z.enum([...currency.options, "units"]);

function inRussian(count: bigint, {ru: [one, few, many], gender}: Omit<Noun, "en">): string {
  const form = new Intl.PluralRules("ru").select(Number(count % 100n));
  return `${russian(count, {gender})} ${form === "one" ? one : form === "few" ? few : many}`;
}

const counted = (count: bigint, noun: Noun): LocalText => ({
  en: `${english(count)} ${noun.en[count === 1n ? 0 : 1]}`,
  ru: inRussian(count, noun),
});

function fractional(whole: bigint, digits: string, noun: Noun): LocalText {
  const places = digits.length;
  const stem =
    ["десят", "сот"][places - 1] ?? `${["", "десяти", "сто"][places % 3]}${SCALES[Math.floor(places / 3) - 1]}`;
  const parts = (count: bigint, of: string) =>
    inRussian(count, {ru: [`${of}ая`, `${of}ых`, `${of}ых`], gender: "feminine"});
  return {
    en: `${english(whole)} point ${[...digits].map((digit) => english(BigInt(digit))).join(" ")} ${noun.en[1]}`,
    ru: `${parts(whole, "цел")} ${parts(BigInt(digits), stem)} ${noun.ru[1]}`,
  };
}

function unsigned(size: Dec, of: Currency | "units"): LocalText {
  const [integer = "0", digits = ""] = size.toFixed().split(".");
  const whole = BigInt(integer);
  if (digits.length > (of === "units" ? 0 : 2)) return fractional(whole, digits, NOUNS[of]);
  const main = counted(whole, NOUNS[of]);
  if (of === "units") return main;
  const coins = counted(BigInt(digits.padEnd(2, "0")), COINS[of]);
  return {en: `${main.en} and ${coins.en}`, ru: `${main.ru} ${coins.ru}`};
}

/** A sum or a number of units in words. Nothing is rounded: a price finer than a coin is read as a fraction. */
export function inWords(value: string, of: Currency | "units"): LocalText {
  const exact = new Dec(validate(figure, value, "value"));
  const {en, ru} = unsigned(exact.abs(), validate(measure, of, "of"));
  return exact.lt(0) ? {en: `minus ${en}`, ru: `минус ${ru}`} : {en, ru};
}
