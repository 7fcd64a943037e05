import {signal} from "@preact/signals";

const query = matchMedia("(max-width: 640px)");

/** Whether the screen is a phone's. */
export const isNarrow = signal(query.matches);
query.addEventListener("change", () => (isNarrow.value = query.matches));
