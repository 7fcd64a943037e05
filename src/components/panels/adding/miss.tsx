import {date, number} from "../../../i18n/format.js";
import {messages} from "../../../i18n/language.js";
import {SHOWCASE} from "../showcase/source.js";
import type {Listing} from "../showcase/use-catalogue.js";

const miss = messages({
  amongFew: [
    "No such fund is among the {count} built in. For the rest, download the Bank of Russia's showcase of funds and drop the file on this page:",
    "Такого фонда нет среди встроенных (их {count}). Чтобы искать среди всех, скачайте «Витрину данных ПИФ» Банка России и перетащите файл на эту страницу:",
  ],
  amongAll: [
    "No such fund is among the {count} in the showcase of {date}. Try its ISIN, as we know only some tickers and former names. For a newer fund, download the latest showcase and drop it on this page:",
    "В витрине на {date} такого фонда нет (всего фондов: {count}). Попробуйте ISIN: тикеры и прежние названия мы знаем не все. Если фонд новый, скачайте свежую витрину и перетащите файл на эту страницу:",
  ],
});

/** What a search that found nothing says: how many funds are loaded, and how to get the rest. */
export function Miss({listing: {catalogue, origin}}: {listing: Listing}) {
  if (!catalogue) return null;
  const count = number(catalogue.funds.length);
  // Safari gives no focus to a pressed link, so a list around it would close before the click.
  const keepFocus = (event: Event) => event.preventDefault();
  return (
    <>
      {origin === "built-in" ? miss.amongFew({count}) : miss.amongAll({count, date: date(catalogue.asOf)})}{" "}
      <a href={SHOWCASE} lang="en" rel="noreferrer" target="_blank" onMouseDown={keepFocus}>
        cbr.ru/RSCI/data_showcase
      </a>
    </>
  );
}
