import type * as Core from "../lib/index.js";
import type * as Portfolio from "../lib/portfolio/index.js";
import {built, cpuTimesInTurn, type Finding, ms, tenYears} from "./measure.js";

const MOST = 2.5;

/** Each of the scenario's five funds twice, in `accounts` accounts. With `held`, the last sale is left out. */
function workOf(percent: number, held: boolean, accounts: number) {
  const given = tenYears(percent, "auto");
  const scenario = held
    ? {...given, orders: given.orders.filter(({type}) => type === "buy"), end: "2026-01-20"}
    : given;
  const {orders, holdings, tax, ...shared} = scenario;
  const ten = [...holdings, ...holdings].map((holding) => ({...holding, orders}));
  const split = Array.from({length: accounts}, (_, a) => ({holdings: ten.filter((_, h) => h % accounts === a)}));
  return {scenario, portfolio: {format: "portfolio", ...shared, accounts: split}};
}

export async function tenFunds(): Promise<Finding[]> {
  const {simulate} = await built<typeof Core>("index");
  const {simulatePortfolio} = await built<typeof Portfolio>("portfolio");
  return [false, true].map((held) => {
    const work = (run: number) => workOf(5 + run / 10, held, 3);
    const [five = 0, ten = 0] = cpuTimesInTurn(
      [(run) => simulate(work(run).scenario), (run) => simulatePortfolio(work(run).portfolio)],
      10,
    );
    return {
      job: `A portfolio of ten funds, ${held ? "still held" : "sold"}, against \`simulate\` on five`,
      measured: `${ms(ten)} against ${ms(five)} of CPU: ${(ten / five).toFixed(2)}×`,
      target: `${MOST}×`,
      met: ten / five <= MOST,
    };
  });
}
