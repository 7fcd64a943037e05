import {catalogue, notModelled} from "../../../../i18n/catalogue.js";
import {date} from "../../../../i18n/format.js";
import type {Row} from "../../../panels/showcase/use-ranking.js";
import {finder} from "./messages.js";

function whyNoPlace({entry, placed}: Row): string | undefined {
  if (entry.notModelled) return notModelled[entry.notModelled]();
  if (!entry.fund) return catalogue.unsettled();
  if (placed?.unranked?.code === "ran-out") return catalogue.ranOut({date: date(placed.unranked.date)});
  if (placed?.unranked) return placed.unranked.code === "refused" ? catalogue.refuses() : catalogue.unlike();
  return undefined;
}

/** Why a row has a range, or no place. */
export const remarkOn = (row: Row): string | undefined =>
  row.placed?.unread && !row.placed.unranked ? finder.unread() : whyNoPlace(row);
