import {ledgerTable, type Scenario} from "fundcost";
import type {Progress} from "fundcost/analysis";
import {type Block, type Notebook, seekGoal, whatIf} from "fundcost/notebook";

type InNotebook<Type> = {notebook: Notebook; block: Extract<Block, {type: Type}>};

export const whatIfGrid = ({notebook, block}: InNotebook<"what-if">, progress: Progress) =>
  whatIf(notebook, block, progress);

export const goal = ({notebook, block}: InNotebook<"goal">, progress: Progress) => seekGoal(notebook, block, progress);

export const periods = ({scenario, span, holding}: {scenario: Scenario; span: "month" | "year"; holding: number}) =>
  ledgerTable(scenario, span, holding);
