import type {OutputCell} from "fundcost/files";
import {language} from "../../../i18n/language.js";
import type {Live} from "./model-sheet.js";

export const asNumber = (number: string | number | null | undefined): OutputCell =>
  number === undefined || number === null ? undefined : {number};
/** A spreadsheet's number keeps 15 digits, so a longer figure of an order goes as text. */
export const asTyped = (figure: string | undefined): OutputCell =>
  figure && figure.replace(".", "").replace(/^0+|0+$/g, "").length > 15
    ? figure.replace(".", language.value === "ru" ? "," : ".")
    : asNumber(figure || undefined);
export const asDate = (date: string | undefined): OutputCell => (date ? {date} : undefined);
export const valuesOnly: Live = (_, cell) => cell;
