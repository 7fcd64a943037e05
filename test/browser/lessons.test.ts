import {expect, test} from "vitest";
import {button, cell, field, shows, textOf, useSite} from "../support/site.js";

const open = useSite();
const LESSONS = 17;
const WORDS = {
  en: {
    next: "Next lesson",
    answer: "Your answer",
    check: "Check",
    right: "Right",
    wrong: "Not yet",
    fresh: "New numbers",
  },
  ru: {
    next: "Следующий урок",
    answer: "Ваш ответ",
    check: "Проверить",
    right: "Верно",
    wrong: "Пока неверно",
    fresh: "Другой вариант",
  },
};

test.each(["en", "ru"])(
  "every lesson moves with its control, shows its clause and checks its exercise (%s)",
  async (lang) => {
    const words = WORDS[lang];
    const page = await open(`lessons?lang=${lang}`);
    const questions = new Set();
    for (let lesson = 1; lesson <= LESSONS; lesson++) {
      await expect.poll(async () => questions.has(await textOf(page.locator(".answer h2")))).toBe(false);
      questions.add(await textOf(page.locator(".answer h2")));
      const before = await textOf(page.locator(".lead"));
      await page.locator(".lesson-controls input").first().press("End");
      await expect.poll(() => textOf(page.locator(".lead")), {message: `lesson ${lesson}`}).not.toBe(before);
      expect(await page.locator("#working .clause, #working .assumption").count(), `lesson ${lesson}`).toBeGreaterThan(
        0,
      );
      await expect.poll(() => page.locator(".picture").evaluate((picture) => picture.offsetHeight)).toBeGreaterThan(80);

      await page.locator("#solution > summary").click();
      const answer = await textOf(page.locator("#solution .key-line strong"));
      for (const [text, verdict] of [
        [/2024|2025/.test(answer) ? "01.01.2020" : "123456789", words.wrong],
        [answer, words.right],
      ]) {
        await field(page, words.answer).fill(text);
        await button(page, words.check).click();
        await shows(page.locator("#exercise [role=status]"), verdict);
      }
      expect(await textOf(page.locator("main")), `lesson ${lesson}`).not.toMatch(/undefined|NaN|[{}]|\*\*|\[\[/);
      if (lesson < LESSONS) await button(page, words.next).click();
    }
    expect(await button(page, words.next).isDisabled()).toBe(true);
  },
);

test("a link brings back a lesson's controls and its exercise's numbers", async () => {
  const page = await open("lessons?lang=en#lesson=fifo");
  const first = await textOf(page.locator(".question"));
  await field(page, "Units to sell").press("Home");
  await button(page, "New numbers").click();
  await expect.poll(() => textOf(page.locator(".question"))).not.toBe(first);
  await button(page, "Share").click();
  const other = await open(await field(page, "Link").inputValue());
  for (const part of [".lead", ".question"])
    expect(await textOf(other.locator(part))).toBe(await textOf(page.locator(part)));
  await button(other, "Make it my own class, in the notebook").click();
  await other.waitForURL(/notebook/);
  await shows(cell(other, 3, "units-0"), "5.00000");
});

test("the presenter steps by keyboard, in large type, into the next lesson", async () => {
  const page = await open("lessons?lang=en#lesson=unit&present=1", {viewport: {width: 1920, height: 1080}});
  expect(await textOf(page.locator(".lead"))).toBe("");
  await page.keyboard.press("ArrowRight");
  await shows(page.locator(".lead"), "A unit is worth");
  expect(
    await page
      .locator(".lead")
      .evaluate((lead) => Number.parseFloat(getComputedStyle(lead).fontSize) * lead.currentCSSZoom),
  ).toBeGreaterThan(28);
  for (let step = 3; step <= 9; step++) {
    await page.keyboard.press("PageDown");
    await shows(page.locator(".presenter"), `Step ${step} of 9`);
  }
  await page.locator(".presenter .key-line").waitFor();
  await page.keyboard.press("Space");
  await shows(page.locator(".presenter h1"), "Is a premium the same");
  await page.keyboard.press("Escape");
  await field(page, "Lesson").waitFor();
});

test("a term leads to its place in the glossary", async () => {
  const page = await open("lessons?lang=ru#lesson=fifo");
  await page.locator(".lead").getByRole("link", {name: "скидка"}).click();
  await shows(page.locator(":target"), "Скидка Discount");
});

test.each([
  [1920, 1080, "en"],
  [1280, 720, "ru"],
])("every slide of every lesson fits %i × %i (%s)", async (width, height, lang) => {
  const page = await open(`lessons?lang=${lang}#lesson=unit&present=1`, {viewport: {width, height}});
  await page.locator(".picture svg").waitFor();
  const {overflowing, exercises} = await page.evaluate(async () => {
    const found = {overflowing: [], exercises: 0};
    const slide = () => document.querySelector(".presenter").textContent;
    for (let before; before !== slide(); ) {
      before = slide();
      const parts = [document.documentElement, ...document.querySelectorAll(".presenter, .stage, .stage > *")];
      if (parts.some((part) => part.scrollHeight > part.clientHeight + 2 || part.scrollWidth > part.clientWidth + 2))
        found.overflowing.push(
          `${location.hash} ${document.querySelector(".presenter .grow").textContent.slice(0, 12)}`,
        );
      found.exercises += document.querySelectorAll(".key-line").length;
      document.body.dispatchEvent(new KeyboardEvent("keydown", {key: "PageDown", bubbles: true}));
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    }
    return found;
  });
  expect({overflowing, exercises}).toEqual({overflowing: [], exercises: LESSONS});
});
