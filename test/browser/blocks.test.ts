import {expect, test} from "vitest";
import {button, field, PHONE, shows, useSite} from "../support/site.js";

const open = useSite();

async function enter(locator, text) {
  await locator.focus();
  await locator.press("ControlOrMeta+a");
  await locator.pressSequentially(text);
  await locator.press("Tab");
}

async function add(page, kind) {
  await page.locator("#add").press("Enter");
  await button(page, kind).press("Enter");
  await page.locator(`.block-editor[aria-label="${kind}"] :focus`).waitFor();
}

test("a notebook is built by keyboard in Russian, and its link opens elsewhere for reading", async () => {
  const page = await open("notebook?lang=ru");
  await add(page, "Именованное значение");
  await enter(field(page, "Имя"), "взнос");
  await enter(field(page, "взнос"), "1000");
  await field(page, "Ползунок").press("Space");

  await add(page, "Текст");
  await page.keyboard.type("За год: **{=ОКРУГЛ(взнос*12,5; 0)}**");
  await shows(page.locator(".written strong"), "12 500");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await shows(page.locator(".block").nth(1), "За год");

  await add(page, "Таблица «что если»");
  await enter(field(page.locator(".block-editor"), "Формула"), "=взнос*3");
  await shows(page.locator(".what-if"), "6 000");
  await add(page, "Подбор параметра");
  await enter(field(page.locator(".block-editor"), "Формула"), "=взнос*4");
  await enter(field(page, "Цель"), "6000");
  await shows(page.locator(".block").last(), "взнос = 1 500");
  await add(page, "Результат");
  await shows(page.locator(".block").last(), "Стоимость на конец");
  await button(page.locator(".block").last(), "Удалить блок").press("Enter");
  await expect.poll(() => page.locator(".block").count()).toBe(5);
  await add(page, "Вопрос");
  await page.keyboard.type("Сколько за два месяца?");
  await enter(field(page, "Правильный ответ"), "=взнос*2");
  await field(page, "Решение").fill("Два взноса.");

  await button(page, "Поделиться").press("Enter");
  await page.getByLabel("Открывать для чтения").press("Space");
  await expect.poll(() => field(page, "Ссылка").inputValue()).toContain("view=read");
  const other = await open(await field(page, "Ссылка").inputValue(), {viewport: PHONE});
  await shows(other.locator(".written strong"), "12 500");
  await other.getByRole("slider").press("ArrowRight");
  await shows(other.locator(".written strong"), "13 750");
  expect(await other.locator(".block-tools, #add, .sheet").count()).toBe(0);
  for (const [answer, verdict] of [
    ["2000", "Пока неверно"],
    ["2 200", "Верно."],
  ]) {
    await field(other, "Ваш ответ").fill(answer);
    await other.keyboard.press("Enter");
    await shows(other.locator(".question form"), verdict);
  }

  await other.getByRole("slider").press("ArrowLeft");
  await expect.poll(() => other.locator(".question [role=status]").innerText()).toBe("");
  await other.getByRole("slider").press("ArrowRight");
  await other.goto(other.url().replace(/[?&]view=read/, ""));
  await shows(other.locator(".written strong"), "13 750");
  expect(await other.locator(".block-tools, #add, .sheet, .menu:visible").count()).toBe(0);

  expect(await other.locator(".answer-key").isVisible()).toBe(false);
  await other.emulateMedia({media: "print"});
  await shows(other.locator(".answer-key:visible"), "2 200");
  await other.emulateMedia({media: "screen"});
  await button(other, "Презентация").press("Enter");
  await other.locator(".presenter:focus").waitFor();
  // The name stands above the sheet, so the first slide has it and the text.
  await shows(other.locator(".presenter"), "За год: 13 750");
  await other.keyboard.press("ArrowRight");
  await shows(other.locator(".presenter"), "Дата Заявка Сумма");

  const solved = await field(page, "Ссылка").inputValue();
  await page.getByLabel("Не отправлять решения").press("Space");
  await expect.poll(() => field(page, "Ссылка").inputValue()).not.toBe(solved);
  const pupil = await open(await field(page, "Ссылка").inputValue());
  await field(pupil, "Ваш ответ").fill("2000");
  await pupil.keyboard.press("Enter");
  await shows(pupil.locator(".question form"), "Верно.");
  expect(await pupil.locator(".question .fold, .answer-key").count()).toBe(0);
});

test("in a template, 15% and 15 are the same percent, and a slider is presented with its result", async () => {
  const page = await open("notebook?lang=en");
  await button(page, "Templates").click();
  await button(page, "Saving from a salary").click();
  await field(page, "share").fill("15%");
  await shows(page.locator("main"), "You pay in 1,350,000 ₽");
  await shows(page.locator("h1"), "Saving from a salary");
  expect(await page.title()).toBe("Saving from a salary");
  await shows(page.locator("tr.total"), "₽1,350,000.00");
  await field(page, "share").fill("0.5");
  await shows(page.locator(".named .notice"), "5% to 50%");
  await shows(page.locator("[data-type=text] .notice"), "refused 59 of 61 orders");
  await field(page, "share").fill("15");
  await button(page, "Present").click();
  await page.locator(".presenter:focus").waitFor();
  await page.keyboard.press("ArrowRight");
  await shows(page.locator(".presenter"), "You pay in 1,350,000 ₽");
  expect(await page.locator(".presenter input[type=range]").count()).toBe(4);
});
