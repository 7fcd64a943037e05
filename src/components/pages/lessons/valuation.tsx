import {valuePortfolio} from "fundcost/inside";
import file from "../../../../data/examples/lessons/valuation.json";
import {number, percent, roundMoney} from "../../../i18n/format.js";
import {assetKinds, liabilityKinds} from "../../../i18n/valuation.js";
import {Rich} from "../../kit/ui/rich.js";
import {Cascade} from "../../panels/valuation/cascade.js";
import {valuationLine} from "../../panels/valuation/steps.js";
import {toCents} from "./controls.js";
import {fundOf, type Lesson, namesOf, need, numbers, type Run} from "./lesson.js";
import {lessonWords} from "./messages/lessons.js";

const [ACCOUNT, BONDS, DEBT] = [0, 1, 2];
const inDollars = (value = "0") => roundMoney(value, "USD");
const inputOf = (run: Run) => need(run.scenario.valuation);
const resultOf = (run: Run) => valuePortfolio(fundOf(run), inputOf(run));

function stepsOf(run: Run) {
  const {assets, steps} = resultOf(run);
  return [...assets.slice(BONDS).flatMap((asset) => asset.steps), ...steps];
}

function working(run: Run) {
  const {assets, steps, totalAssets} = resultOf(run);
  const ofAssets = inputOf(run).assets.flatMap(({kind}, i) =>
    i === ACCOUNT
      ? []
      : need(assets[i]).steps.map((step) => (
          <>
            {assetKinds[kind]()}. {valuationLine(step)}
          </>
        )),
  );
  const parts = assets.map(({value}) => number(value)).join(" + ");
  return [
    ...ofAssets,
    <Rich key="sum" text={lessonWords.allAssets} values={{parts, total: number(totalAssets)}} />,
    ...steps.map(valuationLine),
  ];
}

export const valuation: Lesson = {
  id: "valuation",
  file,
  terms: [],
  fixed: {due: need(file.valuation.assets[DEBT]?.due)},
  controls: [
    {
      key: "price",
      label: lessonWords.bondPrice,
      path: `valuation.assets.${BONDS}.price`,
      values: numbers(80, 110, 0.5),
      show: percent,
    },
    {
      key: "owed",
      label: liabilityKinds.redemptions,
      path: "valuation.liabilities.redemptions",
      values: numbers(10_000, 300_000, 10_000),
      show: inDollars,
    },
    {
      key: "due",
      label: () => lessonWords.debtToFund({amount: inDollars(file.valuation.assets[DEBT]?.amount)}),
      path: `valuation.assets.${DEBT}.due`,
      values: ["2024-03-25", "2024-03-11"],
      show: (day) => (day < file.valuation.date ? lessonWords.overdue() : lessonWords.notYetDue()),
      isChoice: true,
    },
  ],
  answer: (run) => {
    const {totalAssets, totalLiabilities, units, unitPrice} = resultOf(run);
    return {
      assets: inDollars(totalAssets),
      owed: inDollars(totalLiabilities),
      units: number(units),
      price: toCents(unitPrice),
    };
  },
  rule: (run) => ({values: namesOf(run), sources: [stepsOf(run)]}),
  picture: (run) => <Cascade result={resultOf(run)} />,
  working,
  exercise: (run) => {
    const {assets, units} = inputOf(run);
    const {totalAssets, totalLiabilities, netAssets, unitPrice} = resultOf(run);
    const {quantity = "0", face, price = "0"} = need(assets[BONDS]);
    const debt = need(assets[DEBT]).amount;
    return {
      values: {
        cash: inDollars(need(assets[ACCOUNT]).amount),
        quantity: number(quantity),
        face: inDollars(face),
        price: percent(price),
        debt: inDollars(debt),
        owed: inDollars(totalLiabilities),
        units: number(units),
      },
      asked: "cents",
      answer: unitPrice,
      slips: [
        [Number(totalAssets) / Number(units), "liabilities"],
        [(Number(netAssets) + Number(debt)) / Number(units), "overdue"],
      ],
      working: working(run),
    };
  },
};
