import {expect, test} from "vitest";
import {funds, ifSold, planOrders, simulate} from "../../lib/index.js";
import {
  button,
  field,
  goTo,
  moneyBack,
  openMore,
  rowOf,
  STARTING,
  setKind,
  setTax,
  shows,
  textOf,
  toTab,
  useSite,
} from "../support/site.js";

const open = useSite();
const START = "2027-02-01";
const SALARY = "2600000";
const FUND = "sber-balanced";
const PLACE = funds.findIndex(({id}) => id === FUND);

const run = (months, iis) =>
  simulate({
    ...STARTING,
    version: 1,
    currency: "RUB",
    investor: {qualified: true},
    orders: planOrders({start: START, amount: "300000", topUp: "10000", months, fromStart: true}),
    holdings: funds.map(({id, channels}) => ({fund: id, channel: channels[0].id})),
    iis,
  }).holdings;
const backs = (holdings) => holdings.map((one) => ifSold(one).back);
const whole = (value) => `₽${Math.round(value).toLocaleString("en-GB")}`;

test("a five-year plan from 2027 is too short for an IIS, and the length offered gives what simulate gives", async () => {
  const page = await open("?lang=en");
  const line = page.locator(".iis-line");
  const figure = (name) => page.locator(`[data-iis="${name}"]`);
  const isShown = (name, value) =>
    expect.poll(async () => Number(await figure(name).getAttribute("data-value"))).toBeCloseTo(value, 2);
  await openMore(page);
  await field(page, "Start date").fill(START);
  await rowOf(page, FUND).getByRole("radio").check();
  await setTax(page, "iis");
  await field(page, "Salary a year, before tax").fill(SALARY);

  const short = run(60, {salary: SALARY});
  await expect.poll(() => moneyBack(page)).toEqual(backs(short));
  await shows(line, "This plan closes the IIS before 2 Feb 2033");
  const {tax, repaid, penalty} = short[PLACE].iis;
  await isShown("early", Number(tax) + Number(repaid) + Number(penalty));
  await shows(rowOf(page, FUND), `after a ${whole(penalty)} penalty`);
  for (const [i, {id}] of funds.entries())
    expect((await textOf(rowOf(page, id))).includes("not on an IIS"), id).toBe(!short[i].iis);

  const promised = Number(await line.locator("[data-offer]").getAttribute("data-offer"));
  await button(line, "Make it 6 years").click();
  const long = run(72, {salary: SALARY});
  await expect.poll(() => moneyBack(page)).toEqual(backs(long));
  const {iis} = long[PLACE];
  expect([iis.repaid, iis.tax].map(Number)).toEqual([0, 0]);
  const refunds = iis.refunds.reduce((total, {amount}) => total + Number(amount), 0);
  expect(promised).toBeCloseTo(backs(long)[PLACE] - backs(run(72))[PLACE], 2);
  await isShown("adds", promised);
  await isShown("refunds", refunds);
  await shows(page.locator(".overview .lead"), `Tax refunds add ${whole(refunds)}.`);
  await shows(rowOf(page, FUND), `with ${whole(refunds)} of refunds`);
  expect(await line.locator(".notice").count()).toBe(0);

  for (const [name, article] of Object.entries({adds: "219.1", refunds: "219.2", free: "219.2", early: "75"})) {
    await figure(name).click();
    await shows(page.getByRole("dialog"), `Tax Code, art. ${article}`);
    await page.keyboard.press("Escape");
  }
  await toTab(page, "When to leave");
  await shows(page.getByRole("tabpanel"), "Refunds, less any repayment and penalty");

  await setKind(page, "Live on it");
  await shows(line, "Money cannot leave an IIS without closing it");
  await setKind(page, "Save");
  await setTax(page, "none");
  await setTax(page, "iis");
  await expect.poll(() => moneyBack(page)).toEqual(backs(long));
  await goTo(page, "Notebook");
  await isShown("adds", promised);
});
