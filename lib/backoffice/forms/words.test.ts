import {expect, test} from "vitest";
import {inWords} from "../index.js";

test.each([
  [
    "990.00",
    "USD",
    "девятьсот девяносто долларов США ноль центов",
    "nine hundred and ninety US dollars and zero cents",
  ],
  ["1.01", "USD", "один доллар США один цент", "one US dollar and one cent"],
  ["1.01", "RUB", "один рубль одна копейка", "one rouble and one kopeck"],
  ["22.22", "RUB", "двадцать два рубля двадцать две копейки", "twenty-two roubles and twenty-two kopecks"],
  [
    "111.14",
    "RUB",
    "сто одиннадцать рублей четырнадцать копеек",
    "one hundred and eleven roubles and fourteen kopecks",
  ],
  ["0.5", "RUB", "ноль рублей пятьдесят копеек", "zero roubles and fifty kopecks"],
  ["21000", "RUB", "двадцать одна тысяча рублей ноль копеек", "twenty-one thousand roubles and zero kopecks"],
  ["2002002", "units", "два миллиона две тысячи два пая", "two million two thousand and two units"],
  ["-3", "USD", "минус три доллара США ноль центов", "minus three US dollars and zero cents"],
  ["1.0000", "units", "один пай", "one unit"],
  ["12", "units", "двенадцать паёв", "twelve units"],
  ["9.9000", "units", "девять целых девять десятых пая", "nine point nine units"],
  ["21.0001", "units", "двадцать одна целая одна десятитысячная пая", "twenty-one point zero zero zero one units"],
  ["2.00012", "units", "две целых двенадцать стотысячных пая", "two point zero zero zero one two units"],
  ["0.11", "units", "ноль целых одиннадцать сотых пая", "zero point one one units"],
  ["0.000002", "units", "ноль целых две миллионных пая", "zero point zero zero zero zero zero two units"],
  ["100.021", "USD", "сто целых двадцать одна тысячная доллара США", "one hundred point zero two one US dollars"],
] as const)("%s %s in words", (value, of, ru, en) => {
  expect(inWords(value, of)).toEqual({en, ru});
});

test("a sum beyond a float's digits keeps its last rouble and kopeck", () => {
  expect(inWords("9007199254740993.01", "RUB").ru).toMatch(
    /^девять квадриллионов .* девяносто три рубля одна копейка$/,
  );
});

test("what is no number is refused", () => {
  expect(() => inWords("1,5", "RUB")).toThrow(/value/);
});
