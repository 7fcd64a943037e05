import {test} from "vitest";
import belarusBook from "../faults/scenarios/belarus-book.json";
import {linkTo, shows, useSite} from "../support/site.js";

const open = useSite();

test.each([
  ["en", "Row 3 (B, 11 Mar 2024) is refused. Below the minimum (§12)", "99.99"],
  ["ru", "отказ. Меньше минимума", "99,99"],
])("the books show a refused joiner and the day before's price, in %s", async (language, refusal, price) => {
  const page = await open(await linkTo(`notebook?lang=${language}`, belarusBook));
  await shows(page.locator("#book"), refusal);
  await shows(page.locator("#book .steps"), price);
});
