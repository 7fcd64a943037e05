import {computeNotebook, fromPoints, parseNotebook, percentsAmong, toPoints} from "fundcost/notebook";
import {beforeAll, describe, expect, test} from "vitest";
import holding from "../../../../data/examples/template-holding.json";
import {language} from "../../../i18n/language.js";
import {model, setName} from "../../document/model.js";
import {shownPercent, typedPercent} from "./entry.js";
import {percentSlipText, percents, shownIn, slipText, typedIn} from "./percent-entry.js";
import {typedMoney} from "./typed.js";

const NAMES = {rate: "=15%", bare: "15", salary: "150000"};
beforeAll(() => {
  for (const [name, entry] of Object.entries(NAMES)) expect(setName(name, entry)).toBeUndefined();
});

const valueIn = (stored) => Number(model.value.evaluate(stored));
/** A number, marked with "!" if the field says a word, or "refused". */
const outcome = ({value, note}, slip, times = 1) =>
  value === undefined ? "refused" : `${Number((valueIn(value) * times).toFixed(9))}${note || slip(value) ? "!" : ""}`;
const inPercent = (scale) => (stored) => slipText(stored) ?? percentSlipText(stored, scale);

const PLACES = {
  "a name": (text) => outcome(typedIn(undefined, text), slipText),
  "a percent's name, bounds or range": (text) => outcome(typedIn("fraction", text), inPercent("fraction")),
  "a field in percent": (text) => outcome(typedPercent(text), (stored) => percentSlipText(stored, "points"), 0.01),
  "a money cell": (text) => outcome(text.startsWith("=") ? typedIn(undefined, text) : typedMoney(text, "₽"), slipText),
};

describe.each(["en", "ru"])("typed in %s", (lang) => {
  test.each([
    ["15", "15", "0.15", "0.15", "15"],
    ["15%", "0.15", "0.15", "0.15", "refused"],
    ["15 %", "0.15", "0.15", "0.15", "refused"],
    ["-15%", "-0.15", "-0.15", "-0.15", "refused"],
    ["0,15", "0.15", "0.0015!", "0.0015!", "0.15"],
    ["0.15", "0.15", "0.0015!", "0.0015!", "0.15"],
    ["0.15%", "0.0015", "0.0015", "0.0015", "refused"],
    ["15.00%\r\n", "0.15", "0.15", "0.15", "refused"],
    ["15,00\u00a0%\r\n", "0.15", "0.15", "0.15", "refused"],
    ["=15%", "0.15", "0.15", "0.15", "0.15"],
    ["=0.15", "0.15", "0.15", "0.15", "0.15"],
    ["=15", "15", "15!", "15!", "15"],
    ["=rate", "0.15", "0.15", "0.15", "0.15"],
    ["=bare", "15", "15!", "15!", "15"],
    ["=bare%", "0.15", "0.15", "0.15", "0.15"],
    ["=rate*2", "0.3", "0.3", "0.3", "0.3"],
    ["=rate+1%", "0.16", "0.16", "0.16", "0.16"],
    ["=bare+1%", "15.01!", "15.01!", "15.01!", "15.01!"],
    ["=rate%", "0.0015!", "0.0015!", "0.0015!", "0.0015!"],
    ["=rate/100", "0.0015!", "0.0015!", "0.0015!", "0.0015!"],
  ])("%j", (text, ...expected) => {
    language.value = lang;
    expect(Object.values(PLACES).map((place) => place(text))).toEqual(expected);
  });
});

test.each(["FV", "PV", "PMT"])("%s doubts a rate that is a number of points", (name) => {
  const isDoubted = (rate) => !!slipText(`=${name}(${rate},12,100)`);
  expect(["15", "bare", "bare/12", "5/12"].filter((rate) => !isDoubted(rate))).toEqual([]);
  expect(["15%", "0.15", "rate", "rate/12", "bare%", "bare/100/12", "bare/1200"].filter(isDoubted)).toEqual([]);
});

test("being a percent follows through arithmetic", () => {
  const are =
    "rate -rate rate*2 2*rate rate/12 rate+1% (1+rate)^(1/12)-1 ROUND(rate,2) MAX(rate,0) IF(bare>1,rate,0) return()";
  const areNot = "bare rate*100 salary*rate salary*(1+rate) 50*20% 150000*20% rate/rate 1/rate rate>1% FV(rate,1,1)";
  const isPercent = (body) => percents.value.isPercent(`=${body}`);
  expect(are.split(" ").filter((body) => !isPercent(body))).toEqual([]);
  expect(areNot.split(" ").filter(isPercent)).toEqual([]);
  expect(percentsAmong({a: "=b", b: "=a"}).isPercent("=a")).toBe(false);
});

test("a percent is edited as it was typed", () => {
  language.value = "en";
  expect(shownIn(undefined, typedIn(undefined, "15 %").value)).toBe("15%");
  expect(shownIn("fraction", "0.15")).toBe("15%");
  expect(typedIn("points", "15%").value).toBe("15");
  for (const text of ["=rate", "=15%", "=rate+1%", "=bare%", "=(bare+1)%", "=(1+rate)*(1+rate)", "=ABOVE()+1%"])
    expect(shownPercent(typedPercent(text).value)).toBe(text);
});

test.each(["=bare", "=rate", "=15%", "=rate*100", "=bare-rate*100", "=3*4", "=2^2*100/50", "=-bare", "=(bare+1)/2"])(
  "the stored growth %s keeps its value, and again when what is shown of it is typed back",
  (stored) => {
    const growthOf = (percent) =>
      parseNotebook({
        format: "notebook",
        version: 1,
        names: NAMES,
        scenario: {
          version: 1,
          currency: "RUB",
          orders: [],
          market: {kind: "growth", percent},
          holdings: [holding],
        },
      });
    const notebook = growthOf(stored);
    expect(notebook.scenario.market.percent).toBe(computeNotebook(notebook).evaluate(stored));
    expect(growthOf(toPoints(fromPoints(stored))).scenario).toEqual(notebook.scenario);
  },
);
