import type {LocalText, Step} from "fundcost";
import {runningFees} from "../../../i18n/common.js";
import {termNames, termParts} from "../../../i18n/terms.js";

interface Reading {
  /** The term that it is about. */
  readonly topic: string;
  readonly reading: LocalText;
  readonly clause?: string | undefined;
}

/** By the key of a definition. A key that is not here takes the topic of the one above it. */
const TOPICS: Readonly<Record<string, (() => string) | undefined>> = {...termNames, ...termParts, ...runningFees};

/** Every term of a definition that rests on a reading, each reading once. */
export function readingsIn(term: unknown, topic = termNames.about(), found = new Map<string, Reading>()): Reading[] {
  if (typeof term === "object" && term !== null) {
    const {reading, clause} = term as Pick<Step, "clause" | "reading">;
    if (reading && !found.has(reading.en)) found.set(reading.en, {topic, reading, clause});
    for (const [key, part] of Object.entries(term)) readingsIn(part, TOPICS[key]?.() ?? topic, found);
  }
  return [...found.values()];
}
