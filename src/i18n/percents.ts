import {messages} from "./language.js";

/** What a field says when a percent may be out by a hundred. */
export const percentNotes = messages({
  whole: [
    "This gives {whole}: in a formula 1 is 100%. For {meant}, write the number with its % sign",
    "Получается {whole}: в формуле 1 — это 100%. Если нужно {meant}, поставьте после числа знак %",
  ],
  twice: [
    "A value that is already {whole} is divided by 100 again. Leave out the extra % or /100",
    "Значение уже равно {whole} и ещё раз делится на 100. Уберите лишний знак % или /100",
  ],
  mixed: [
    "Beside a percent, {value} counts as {whole}. For {meant}, write it with its % sign",
    "Рядом с процентом число {value} означает {whole}. Если нужно {meant}, поставьте знак %",
  ],
  rate: [
    "As a rate, {value} is {whole}. For {meant}, write it with its % sign",
    "Ставка {value} — это {whole}. Если нужно {meant}, поставьте знак %",
  ],
  inPoints: [
    "In formulas {name} is {value}. Write {name}% for {meant}",
    "В формулах {name} — это {value}. Чтобы получить {meant}, пишите {name}%",
  ],
  bounds: [
    "{name} is a percent, so this range is {from} to {to}. Type its ends with the % sign",
    "{name} — процент, поэтому диапазон получился от {from} до {to}. Введите границы со знаком %",
  ],
  accepted: ["Answers from {from} to {to} are right", "Верны ответы от {from} до {to}"],
});
