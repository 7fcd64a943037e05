import {describe, expect, test} from "vitest";
import {buy, growth, scenarioOf, sell} from "../../../test/support/scenarios.js";
import {funds, getFund, simulate} from "../../index.js";
import {draftPapers, draftStatement, fieldsOf, formsOf} from "../index.js";

const BY = "alfa-by-balanced";
const POINTS = [
  ["2024-01-15", "100.00"],
  ["2024-01-31", "100.00"],
  ["2024-02-01", "101.00"],
  ["2024-02-29", "104.00"],
  ["2024-03-04", "110.00"],
  ["2024-04-01", "120.00"],
  ["2024-05-06", "90.00"],
];
const holdingOf = (fund) => ({fund, channel: getFund(fund).channels[0].id});
const belarus = (orders, more = {}) =>
  scenarioOf(orders, {...holdingOf(BY), prices: {kind: "table", points: POINTS}}, {currency: "USD", ...more});
const valuesOf = ({figures}) =>
  Object.fromEntries(Object.entries(figures).map(([name, figure]) => [name, figure?.value]));
const drafted = (scenario, kind) => draftPapers(scenario).filter((paper) => paper.kind === kind);
const FIRST = buy("2024-01-16", "1000");

describe("the Belarus fund", () => {
  test("a purchase states 1,000.00, 9.9000 units and 10.00, and its certificate 990.00", () => {
    const [application] = drafted(belarus([FIRST]), "purchase");
    expect(valuesOf(application)).toMatchObject({amount: "1000.00", units: "9.9000", charge: "10.00"});
    const [certificate] = drafted(belarus([FIRST]), "certificate");
    expect(valuesOf(certificate)).toEqual({value: "990.00", balance: "9.9000", price: "100.00", replaces: "no"});
    expect(certificate).toMatchObject({issueBy: "2024-01-19", prices: "published"});
  });

  test("a plan in roubles is stated in the dollars paid", () => {
    const [paper] = drafted(belarus([buy("2024-01-16", "90000")], {currency: "RUB"}), "purchase");
    expect(paper).toMatchObject({converted: true, figures: {amount: {value: "1000.00", of: "USD"}}});
  });

  test("a part redemption replaces the certificate, and a full one or a refusal gives none", () => {
    const orders = [FIRST, sell("2024-02-02", "0.5"), sell("2024-03-01", "5"), sell("2024-03-29")];
    const [, second, ...rest] = drafted(belarus(orders), "certificate");
    expect(valuesOf(second)).toEqual({value: "539.00", balance: "4.9000", price: "110.00", replaces: "2024-01-16"});
    expect(rest).toEqual([]);
  });

  test("5 units bought at 100 and sold at 110 make 50.00, certified on the day of payment", () => {
    const scenario = belarus([FIRST, sell("2024-03-01", "5")]);
    const [paper] = drafted(scenario, "profit");
    expect(valuesOf(paper)).toMatchObject({cost: "500.00", gross: "550.00", profit: "50.00"});
    expect(paper.date).toBe(simulate(scenario).holdings[0].deals[1].paidDate);
  });

  test("profit takes the oldest lots first, and a loss is zero", () => {
    const orders = [FIRST, buy("2024-03-05", "1100"), sell("2024-03-29", "12"), sell("2024-05-03")];
    const [gain, loss] = drafted(belarus(orders), "profit").map(valuesOf);
    expect(gain).toMatchObject({cost: "1221.00", gross: "1440.00", profit: "219.00"});
    expect(loss).toMatchObject({cost: "858.00", gross: "702.00", profit: "0.00"});
  });

  const FEBRUARY = {from: "2024-02-01", to: "2024-02-29"};

  test("a statement opens at the day before's price: 990.00 to 1,029.60, with no assets invented", () => {
    const statement = draftStatement(belarus([FIRST]), 0, FEBRUARY);
    expect(valuesOf(statement)).toEqual({
      ...FEBRUARY,
      ...{openingPrice: "100.00", closingPrice: "104.00", openingValue: "990.00", closingValue: "1029.60"},
      change: "39.60",
    });
    expect(statement).toMatchObject({operations: [], valuation: undefined});
  });

  test("a day with no published price stays blank, and operations on both end days count", () => {
    const orders = [FIRST, sell("2024-03-01", "5")];
    const statement = draftStatement(belarus(orders), 0, {from: "2024-01-16", to: "2024-03-20"});
    expect(valuesOf(statement)).toMatchObject({openingValue: "0.00", closingPrice: undefined, change: undefined});
    expect(statement.totals).toEqual([
      {type: "purchase", count: 1, units: "9.9000", amount: "1000.00"},
      {type: "redemption", count: 1, units: "5.0000", amount: "550.00"},
    ]);
    expect(draftStatement(belarus(orders), 0, {from: "2024-01-16", to: "2024-01-16"}).operations).toHaveLength(1);
  });

  test("a valuation fills only the end that it is of", () => {
    const assets = [{kind: "account", amount: "1050000"}];
    const scenario = belarus([FIRST], {
      valuation: {date: "2024-02-29", units: "10000", assets, liabilities: {other: "50000"}},
    });
    const closing = draftStatement(scenario);
    expect(valuesOf(closing)).toMatchObject({
      from: "2024-01-01",
      openingAssets: undefined,
      closingAssets: "1000000.00",
    });
    expect(closing.valuation.classes.accounts.value).toBe("1050000.00");
    const opening = draftStatement(scenario, 0, {from: "2024-03-01"});
    expect(valuesOf(opening)).toMatchObject({to: "2024-12-31", openingAssets: "1000000.00", closingAssets: undefined});
    expect(opening.valuation).toBeUndefined();
  });

  test("a modelled statement past the last deal closes at the value that the simulation gives", () => {
    const scenario = scenarioOf([FIRST], holdingOf(BY), {currency: "USD", market: growth("10")});
    const statement = draftStatement(scenario, 0, {to: "2024-12-31"});
    const {value} = simulate({...scenario, end: "2024-12-31"}).holdings[0];
    expect(valuesOf(statement)).toMatchObject({openingPrice: undefined, openingValue: "0.00", closingValue: value});
    expect(statement.prices).toBe("modelled");
  });

  test("a period that ends before it starts, or a fund with no statement, is refused", () => {
    expect(() => draftStatement(belarus([FIRST]), 0, {from: "2024-03-01", to: "2024-02-01"})).toThrow(/is before/);
    expect(() => draftStatement(scenarioOf([FIRST]))).toThrow(BY);
  });
});

test("a consent splits the sum due into securities and money", () => {
  const orders = [buy("2024-01-16", "1000000"), sell("2024-03-04", "all", {inSecurities: true})];
  const securities = [{name: "Bond", price: "1012.40", quantity: "250"}];
  const scenario = scenarioOf(orders, holdingOf("t-capital-bonds-plus"), {securities});
  const {cash, tax} = simulate(scenario).holdings[0].deals[1];
  expect(tax).toBe("0.00");
  expect(drafted(scenario, "consent").map(valuesOf)).toMatchObject([{inSecurities: "253100.00", remainder: cash}]);
  expect(valuesOf(drafted(scenario, "redemption")[0]).wantsSecurities).toBe("yes");
});

test("a redemption forced on an unqualified holder has no application", () => {
  const applications = (more) => {
    const orders = [buy("2024-01-16", "1000000"), sell("2024-03-04", "all", more)];
    const scenario = scenarioOf(orders, holdingOf("t-capital-bonds-plus"));
    expect(simulate(scenario).holdings[0].deals[1].status).toBe("done");
    return drafted(scenario, "redemption");
  };
  expect(applications({})).toHaveLength(1);
  expect(applications({unqualified: true})).toEqual([]);
});

test.each(funds)("every figure on the forms of $id is filled, and exchanges follow its rules", (fund) => {
  const orders = [
    buy("2024-01-16", "1000000"),
    sell("2024-06-04", undefined, {units: undefined, amount: "100000", inSecurities: !!fund.access.qualifiedOnly}),
    {type: "exchange", date: "2024-09-03", units: "all"},
  ];
  const securities = [{name: "Bond", price: "1000", quantity: "10"}];
  const papers = draftPapers(scenarioOf(orders, holdingOf(fund.id), {securities}));
  const rulebook = formsOf(fund);
  expect(rulebook.forms.some(({kind}) => kind === "exchange")).toBe(!!fund.dealing.exchange);
  for (const form of rulebook.forms.filter(({kind}) => kind !== "statement")) {
    const {figures} = papers.find(({kind}) => kind === form.kind);
    const asked = fieldsOf(rulebook, form, "person").filter(({is}) => is === "figure");
    expect(asked.filter(({name}) => !figures[name])).toEqual([]);
    if (form.kind === "redemption") expect(form.fields).not.toContain("amount");
  }
});

test("only a nominee names an owner, and at BCS only a nominee states tax residence", () => {
  const rulebook = formsOf(getFund("bcs-intl-bonds"));
  const form = rulebook.forms.find(({kind}) => kind === "redemption");
  const names = (who) => fieldsOf(rulebook, form, who).map(({name}) => name);
  const added = names("nominee").filter((name) => !names("company").includes(name));
  expect(added).toEqual(["owner", "depo", "ownerUnits", "taxResident"]);
});

test.each([
  ["bcs-intl-bonds", "ownerUnits", ["nominee"]],
  ["sber-balanced", "taxResident", ["person", "nominee"]],
])("the exchange form of %s asks a nominee for %s (appendix 9)", (id, field, asked) => {
  const rulebook = formsOf(getFund(id));
  const form = rulebook.forms.find(({kind}) => kind === "exchange");
  const asks = (who) => fieldsOf(rulebook, form, who).some(({name}) => name === field);
  expect(rulebook.applicants.filter(asks)).toEqual(asked);
});

test("a copy of a fund has its forms under its own name, and an unrelated fund has none", () => {
  const copy = {...getFund(BY), id: "mine", name: {en: "Mine", ru: "Мой"}};
  expect(formsOf({...copy, basedOn: BY})).toMatchObject({fund: copy.name, registration: undefined});
  expect(formsOf(copy)).toBeUndefined();
});
