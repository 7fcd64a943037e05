import {messages} from "./language.js";

export const typing = messages({
  refused: ["This value cannot be used here", "Это значение здесь не подходит"],
  zeroFormula: [
    "This formula gives 0. If you mean that, type 0 itself",
    "Формула даёт 0. Если так и нужно, введите просто 0",
  ],
  number: ["Type a number, such as 1,000.50", "Введите число, например 1 000,50"],
  ambiguousNumber: [
    "A decimal mark or a thousands mark? Type it with no separator, or with a space",
    "Это дробь или тысячи? Введите без разделителя или через пробел",
  ],
  otherCurrency: [
    "Sums here are in {sign}, and this one is in another currency. Convert it and type it in {sign}",
    "Суммы здесь указываются в {sign}, а эта — в другой валюте. Пересчитайте её и введите в {sign}",
  ],
  date: [
    "Type a real date with its year, such as 20.01.2025",
    "Введите существующую дату с годом, например 20.01.2025",
  ],
  ambiguousDate: [
    "Day or month first? Type it as 20.01.2025 or 20 Jan 2025",
    "Сначала день или месяц? Введите в виде 20.01.2025",
  ],
  whole: ["Type a whole number from {min} to {max}", "Введите целое число от {min} до {max}"],
  between: ["Type a number from {min} to {max}", "Введите число от {min} до {max}"],
});

/** What a field says of a percent that was typed as a plain number, or in the wrong place. */
export const typedPercent = messages({
  small: ["Read as {value}. For {meant}, type {meant}", "Принято как {value}. Если нужно {meant}, так и введите"],
  notHere: [
    "This is not a percent. Type the number itself, or a formula such as =100000*15%",
    "Здесь нужен не процент. Введите само число или формулу, например =100000*15%",
  ],
});
