import {signal} from "@preact/signals";
import {options} from "preact";

/** Whether the page is being printed, for what is drawn only then. */
export const isPrinting = signal(false);
addEventListener("beforeprint", () => {
  // A script's print() takes the page as it is when this returns, before any render that was put off.
  const {debounceRendering} = options;
  Object.assign(options, {debounceRendering: (render: () => void) => render()});
  isPrinting.value = true;
  Object.assign(options, {debounceRendering});
});
addEventListener("afterprint", () => (isPrinting.value = false));
