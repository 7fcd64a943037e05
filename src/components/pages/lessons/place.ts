import {signal} from "@preact/signals";
import {LESSONS} from "./course.js";
import {type Lesson, need, type Settings} from "./lesson.js";

/** Where the class is. It lives in the address's fragment, so the address is always a link to it. */
export interface Place {
  readonly lesson: Lesson;
  readonly settings: Settings;
  readonly seed: number;
  readonly presenting: boolean;
}

export const MOST_SEED = 9999;

function fromAddress(): Place {
  const {lesson, seed, present, ...settings} = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  return {
    lesson: LESSONS.find(({id}) => id === lesson) ?? need(LESSONS[0]),
    settings,
    seed: /^[1-9]\d{0,3}$/.test(seed ?? "") ? Number(seed) : 1,
    presenting: present === "1",
  };
}

export const place = signal(fromAddress());
addEventListener("hashchange", () => (place.value = fromAddress()));

export const fragmentOf = ({lesson, settings, seed, presenting}: Place): string =>
  new URLSearchParams({
    lesson: lesson.id,
    ...settings,
    seed: String(seed),
    ...(presenting && {present: "1"}),
  }).toString();

let pending: ReturnType<typeof setTimeout> | undefined;

export function go(change: Partial<Place>): void {
  place.value = {...place.peek(), ...(change.lesson && {settings: {}}), ...change};
  // Browsers limit how often the address may change, and a slider would pass that.
  clearTimeout(pending);
  pending = setTimeout(() => history.replaceState(null, "", `#${fragmentOf(place.peek())}`), 100);
}

export const neighbour = (lesson: Lesson, by: number): Lesson | undefined => LESSONS[LESSONS.indexOf(lesson) + by];
