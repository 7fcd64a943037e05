import {signal} from "@preact/signals";

/** Whether the page is being printed, for what is drawn only then. */
export const isPrinting = signal(false);
addEventListener("beforeprint", () => (isPrinting.value = true));
addEventListener("afterprint", () => (isPrinting.value = false));
