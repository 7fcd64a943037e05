import {type Cell, cellText, normalized} from "../formats/sheet.js";

/** Words that a narrow column breaks in two, with or without a hyphen. */
const STEMS = (
  "заключени поручени наименовани сокращенн валют комисси единиц количеств операци исполнени расчет стоимост " +
  "инструмент направлени зачислени списани статус сделк сумма поставк договор quantity amount commission currency " +
  "transaction settlement description"
).split(" ");

function mended(words: string): string {
  const whole: string[] = [];
  for (const word of words.split(" ")) {
    const last = whole.at(-1) ?? "";
    const isBroken =
      last.length > 1 && STEMS.some((stem) => stem.length > last.length && (last + word).startsWith(stem));
    if (isBroken) whole[whole.length - 1] += word;
    else whole.push(word);
  }
  return whole.join(" ");
}

/** Remarks on how bonds and lots are shown, which do not change what a column is. */
const REMARKS =
  /\([^()]*(облигаци|bond|нкд|accrued|не в лотах|not (in )?lots|на одну)[^()]*\)|[, ](с уч[её]том|включая|с|в т\.? ?ч\.?) нкд/gi;

/** The commonest headings in other European languages, and as programs shorten them. */
const SYNONYMS: readonly (readonly [RegExp, string])[] = [
  [/^(datum|dato|data|fecha|päivä|päivämäärä|buchungstag|handelsdag)( |$)/, "date "],
  [/^(typ|tipo|tyyppi|art|soort|rodzaj|vorgang|transaktion\S*|opération|operación|operazione)( .*|$)/, "type"],
  [/^(antall?|anzahl|stück\S*|aantal|cantidad|quantit[éà]|quantidade|määrä|ilość|liczba)( |$)/, "quantity "],
  [/^(kurs|koers|cours|kurssi|preis|prix|precio|prezzo|preço|pris|cena)( |$)/, "price "],
  [/^(belopp|bel[øo][bp]|betrag|bedrag|montant|importe|importo|valor|summa|kwota|wartość)( |$)/, "amount "],
  [/^(valuta|währung|devise|divisa|moneda|waluta|curr)( |$)/, "currency "],
  [/(^| )(qnty|qnt|qtty)( |$)/, "$1qty$3"],
  [/^(summ|volume currency)( |$)/, "amount "],
  [/^(bank|broker) tax$/, "commission"],
];

/** A heading's words, for matching. */
export function headingWords(cell: Cell | undefined): string {
  const text = cellText(cell)
    .slice(0, 300)
    .replace(/([a-zа-я])([A-ZА-Я][a-zа-я])/g, "$1 $2");
  const words = mended(normalized(text.replace(REMARKS, " ")) || normalized(text));
  return SYNONYMS.reduce((said, [pattern, plain]) => said.replace(pattern, plain), words).trim();
}

/** What a column's figures are counted in, as in "Сумма, тыс. руб.". */
export function scaleOf(heading = ""): number {
  if (/млн|миллион|million|\bml?n\b/i.test(heading)) return 1_000_000;
  return /тыс|т\. ?р(уб|\.|$)|thousand|\bths\b|\bk ?(rub|usd|eur)\b|['’(]000|\b000s/i.test(heading) ? 1000 : 1;
}

/** A column such as "Куплено (продано)", in which a purchase is positive and a sale is negative. */
export const namesBothSides = (heading = ""): boolean =>
  /(куплен|зачисл|выдан|приход|bought).*(продан|списан|погашен|расход|sold)/i.test(heading);
