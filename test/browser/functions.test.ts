import {expect, test} from "vitest";
import {parseNotebook, writeNotebookLink} from "../../lib/notebook/index.js";
import {buy, scenarioOf} from "../support/scenarios.js";
import {button, shows, TODAY, useSite} from "../support/site.js";

const open = useSite();

test("a link of an earlier day opens on today, with TEXT as written and the functions in help", async () => {
  const text =
    'Year {=TEXT(TODAY(),"yyyy")}, bought {=TEXT(TODAY(),"yyyy-mm-dd")} at {=TEXT(RATE(2,0,-100,121),"0.00")}.';
  const blocks = [
    {id: "a", type: "text", text},
    {id: "b", type: "sheet"},
  ];
  const scenario = scenarioOf([buy("=TODAY()", "50000")]);
  const notebook = parseNotebook({format: "notebook", version: 1, today: "2024-01-16", scenario, blocks});
  const page = await open(`notebook?lang=en#${await writeNotebookLink(notebook)}`);
  await shows(page.locator("main"), `Year 2026, bought ${TODAY} at 0.10.`);
  await shows(page.locator("main"), "3 Mar 2026");
  await button(page, "Help").click();
  await page.getByRole("dialog").getByText("Functions").click();
  expect(await page.getByRole("dialog").innerText()).toContain("NPER(rate, payment");
});
