import {test} from "vitest";
import cases from "../../test/cases/portfolio.json";
import {expectMatch} from "../../test/support/cases.js";
import {simulatePortfolio} from "./simulate.js";

test.each(cases)("$name", ({portfolio, expected}) => {
  expectMatch(simulatePortfolio(portfolio), expected);
});
