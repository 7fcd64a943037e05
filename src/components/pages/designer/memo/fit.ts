/** The height of an A4 page within the margins that print.css gives it, in CSS pixels, less a line to spare. */
const PAGE = 1015;

/** Ways to set the memo, the most generous first. A brief memo leaves out what the workbook has, and says so. */
const SETTINGS = [
  ...[8.5, 8, 7.5].map((points) => ({pages: 1, points, isBrief: false})),
  ...[9, 8.5, 8, 7.5, 7].map((points) => ({pages: 2, points, isBrief: false})),
  ...[8, 7.5, 7, 6.5].map((points) => ({pages: 2, points, isBrief: true})),
];

/** In pages. A part that would straddle the first page's end moves whole to the second, unless it may be split. */
function lengthOf(sheet: HTMLElement): number {
  const {top, height} = sheet.getBoundingClientRect();
  const moved = [...sheet.querySelectorAll(":scope > section:not(.tariff), .tariff :is(h3, tr)")]
    .map((part) => part.getBoundingClientRect())
    .find((box) => box.bottom - top > PAGE);
  return (height + (moved ? Math.max(0, PAGE - (moved.top - top)) : 0)) / PAGE;
}

/** Fonts and names differ too much to count lines, so this measures a copy at the paper's width. */
export function fitToPaper(memo: HTMLElement): void {
  const copy = document.body.appendChild(memo.cloneNode(true) as HTMLElement);
  copy.classList.add("measured");
  for (const {pages, points, isBrief} of SETTINGS) {
    for (const sheet of [memo, copy]) {
      sheet.style.setProperty("--print-size", `${points}pt`);
      sheet.toggleAttribute("data-brief", isBrief);
    }
    const isTooWide = [...copy.querySelectorAll("table")].some((table) => table.offsetWidth > copy.offsetWidth + 1);
    if (!isTooWide && lengthOf(copy) <= pages) break;
  }
  copy.remove();
}
