import {expect, test} from "vitest";
import {DESKTOP, field, PHONE, useSite} from "../support/site.js";

const open = useSite();
const LANGUAGES = ["en", "ru"];

/** Waits until the tab has drawn something and the page has then kept its height for a second. */
async function settle(page) {
  await page.locator('[role="tabpanel"] :is(svg, dl)').first().waitFor({timeout: 90_000});
  await page.waitForFunction(async () => {
    const height = document.body.offsetHeight;
    await new Promise((done) => setTimeout(done, 1000));
    return height === document.body.offsetHeight && !document.querySelector('.job[data-status="running"]');
  });
}

/** Every word and figure in sight, with those in fields. A figure's groups of digits are one word. */
function wordsInSight() {
  const isSeen = (element, {top, width}) =>
    width > 1 &&
    top < innerHeight &&
    element.checkVisibility({checkOpacity: true}) &&
    !element.closest(".unseen, .skip");
  const texts = [...document.querySelectorAll("input:not([type=radio], [type=checkbox], [type=range]), select")]
    .filter((control) => isSeen(control, control.getBoundingClientRect()))
    .map((control) => control.selectedOptions?.[0]?.text ?? (control.value || control.placeholder));
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  while (walker.nextNode()) {
    range.selectNodeContents(walker.currentNode);
    if (isSeen(walker.currentNode.parentElement, range.getBoundingClientRect())) texts.push(range.toString());
  }
  return texts
    .flatMap((text) => text.replace(/(\d)\s(?=\d{3})/g, "$1").split(/\s+/))
    .filter((word) => /[\p{L}\d]/u.test(word));
}

test.each(LANGUAGES)("the first screen in %s has the whole table in 150 words at most", async (lang) => {
  const page = await open(`?lang=${lang}`);
  await settle(page);
  const {y, height} = await page.locator(".fund-table").boundingBox();
  expect(y + height).toBeLessThan(DESKTOP.height);
  const words = await page.evaluate(wordsInSight);
  expect(words).toContain("Fundcost");
  expect(words.length, words.join(" ")).toBeLessThanOrEqual(150);
});

test("a newcomer starts on a rouble fund, learns what costs include, and can read the chart's axis", async () => {
  const page = await open("?lang=ru", {viewport: PHONE});
  await settle(page);
  expect(await page.locator(".opened-fund > h2").textContent()).toContain("Сбер Сбалансированный");
  expect(await page.locator(".overview .answer").textContent()).toContain("включают налог и упущенный доход");
  const chart = page.locator(".chart svg").first();
  const labels = await chart.locator('[data-mark="y-axis tick label"]').boundingBox();
  expect(labels.x).toBeGreaterThanOrEqual((await chart.boundingBox()).x - 0.5);
});

test.each([
  ["en", "Amount"],
  ["ru", "Сумма"],
])("a phone in %s has the inputs, the answer and a fund's figures in sight together", async (lang, amount) => {
  const page = await open(`?lang=${lang}`, {viewport: PHONE});
  const row = page.locator(".fund-table [data-place]").first();
  for (const part of [field(page, amount), page.locator("#plan"), page.locator(".overview .lead"), row]) {
    const {y, height} = await part.boundingBox();
    expect(y + height).toBeLessThan(PHONE.height);
  }
  expect((await page.locator("header").boundingBox()).height).toBeLessThan(56);
});

test.each(
  ["?", "holding-period?", "risk?", "?tab=terms&"].flatMap((path) => LANGUAGES.map((lang) => `${path}lang=${lang}`)),
)("the whole page at %s fits four phone screens, and none to the side", async (path) => {
  const page = await open(path, {viewport: PHONE});
  await settle(page);
  const {scrollHeight, scrollWidth} = await page.evaluate(() => {
    const {scrollHeight, scrollWidth} = document.documentElement;
    return {scrollHeight, scrollWidth};
  });
  expect(scrollHeight).toBeLessThanOrEqual(4 * PHONE.height);
  expect(scrollWidth).toBeLessThanOrEqual(PHONE.width);
});
