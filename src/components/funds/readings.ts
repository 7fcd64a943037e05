import type {Step} from "fundcost";

type Source = Pick<Step, "clause" | "reading">;

/** Every term of a definition that rests on a reading, each reading once. */
export function readingsIn(term: unknown, found = new Map<string, Source>()): Source[] {
  if (typeof term === "object" && term !== null) {
    const {reading} = term as Source;
    if (reading && !found.has(reading.en)) found.set(reading.en, term);
    for (const part of Object.values(term)) readingsIn(part, found);
  }
  return [...found.values()];
}
