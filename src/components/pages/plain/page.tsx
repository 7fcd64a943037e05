import {hideFromSpeech} from "../../kit/charts/chart.js";
import {mount} from "../../panels/frame/mount.js";

/** Fits what cells display for a screen reader. Inputs gives a range's label only to the number beside its slider. */
function mendCells(): void {
  for (const plot of document.querySelectorAll(".observablehq svg[class^=plot]:not([aria-hidden])"))
    hideFromSpeech(plot);
  for (const slider of document.querySelectorAll<HTMLInputElement>(".observablehq input[type=range]")) {
    const label = slider.form?.querySelector("label");
    if (label) slider.setAttribute("aria-labelledby", (label.id ||= `${label.htmlFor}-label`));
  }
}

/** For the pages that are written in Markdown: the header's buttons, and the care of any cells. */
export function start(root: Element): Promise<void> {
  new MutationObserver(mendCells).observe(document.body, {childList: true, subtree: true});
  mendCells();
  return mount(root);
}
