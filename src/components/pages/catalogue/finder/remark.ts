import type {Row} from "../../../panels/showcase/use-ranking.js";
import {whyNoPlace} from "../list.js";
import {finder} from "./messages.js";

/** Why a row has a range, or no place. */
export const remarkOn = (row: Row): string | undefined =>
  row.placed?.unread && !row.placed.unranked ? finder.unread() : whyNoPlace(row);
