import {type FeeLevel, ifSold, type Scenario, simulate} from "fundcost";
import {returnToMatch} from "fundcost/analysis";

/** For a scenario's first holding: its costs at each level of fees, and the market return that matches the deposit. */
export function outlook(given: Scenario) {
  const scenario = {...given, investor: {...given.investor, qualified: true}};
  const costAt = (fees: FeeLevel) => {
    const [result] = simulate({...scenario, fees, deposit: undefined}).holdings;
    return result ? ifSold(result).cost : "0";
  };
  const costs = {fixed: costAt("fixed"), typical: costAt("typical"), ceilings: costAt("ceilings")};
  const [least = "0", , most = "0"] = Object.values(costs).sort((a, b) => Number(a) - Number(b));
  return {costs: {...costs, least, most}, match: scenario.deposit ? returnToMatch(scenario, 0) : null};
}
