import type {FeeLevel, Fund, Holding, Scenario} from "fundcost";
import type {Progress} from "fundcost/analysis";
import {rankFundsIfSold} from "fundcost/catalogue";

type Request = {scenario: Scenario; funds: readonly Fund[]; broker: Holding["broker"]; levels: readonly FeeLevel[]};

/** The funds' places at each level of fees. */
export const ranks = ({scenario, funds, broker, levels}: Request, progress: Progress) =>
  levels.map((fees, i) =>
    rankFundsIfSold({...scenario, fees}, funds, {broker}, (share) => progress((i + share) / levels.length)),
  );
