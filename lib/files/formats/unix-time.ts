import {type Cell, cellText} from "./sheet.js";

const MOSCOW = new Intl.DateTimeFormat("sv", {timeZone: "Europe/Moscow", dateStyle: "short", timeStyle: "medium"});

/** A count of seconds or milliseconds since 1970, bare or in .NET's wrapping, from 1989 to 2103. */
export function unixTime(cell: Cell | undefined): Date | undefined {
  const [, seconds, milliseconds] =
    /^(?:\/Date\()?(\d{9,10})(\d{3})?(?:[+-]\d{4})?(?:\)\/)?$/.exec(cellText(cell)) ?? [];
  const isInRange = Number(seconds) > 6e8 && Number(seconds) < 4.2e9;
  return isInRange ? new Date(Number(seconds) * 1000 + Number(milliseconds ?? 0)) : undefined;
}

/**
 * A column of Unix times as written dates. Such a time shows no day of its own: where its day in Moscow is not its day
 * in UTC, it becomes two columns, and the reader asks which.
 */
export function unixColumns(heading: string, cells: readonly Cell[]): [heading: string, cells: Cell[]][] {
  const times = cells.map(unixTime);
  const written = (write: (time: Date) => string) => times.map((time, i) => (time ? write(time) : (cells[i] ?? "")));
  const utc = written((time) => time.toISOString().slice(0, 19).replace("T", " "));
  const isNextDay = (time: Date | undefined) =>
    !!time && time.getUTCHours() >= 20 && !MOSCOW.format(time).startsWith(time.toISOString().slice(0, 10));
  if (!times.some(isNextDay)) return [[heading, utc]];
  return [
    [`${heading} (UTC)`, utc],
    [`${heading} (MSK)`, written((time) => MOSCOW.format(time))],
  ];
}
