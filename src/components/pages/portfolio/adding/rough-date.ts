import {date, today} from "../../../../i18n/format.js";
import {type Reading, typedDate} from "../../../kit/ui/typed.js";
import {form} from "../messages/form.js";

/** A past day, month or year. A month or a year stands for its middle, or for its first day until the middle has come. */
export function roughDate(text: string, now = today()): Reading {
  // A Russian phone's decimal keypad has a comma and no point.
  const typed = text.trim().replaceAll(",", ".");
  const [, month, year] = /^(?:(0?[1-9]|1[0-2])[./ -])?((?:19|20)\d\d)$/.exec(typed) ?? [];
  if (!year) {
    const {value} = typedDate(typed);
    return !value ? {error: form.notADate()} : value > now ? {error: form.future()} : {value};
  }
  const days = month ? ["15", "01"].map((day) => `${month.padStart(2, "0")}-${day}`) : ["07-01", "01-01"];
  const value = days.map((day) => `${year}-${day}`).find((day) => day <= now);
  return value ? {value, note: form.takenAs({date: date(value)})} : {error: form.future()};
}
