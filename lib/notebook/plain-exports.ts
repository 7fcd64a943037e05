export {
  type Axis,
  type Block,
  blocksOf,
  type GoalBlock,
  NOTEBOOK_LIMITS,
  RESULT_VIEWS,
  type WhatIfBlock,
} from "./blocks.js";
export {argumentsIn} from "./formula/tokens.js";
export {iisChoiceIn, iisObstacle, withIis} from "./iis.js";
export {parseNotebookLazily, readNotebookLink, writeNotebookLink} from "./link.js";
export {figureAt} from "./paths.js";
export {
  asQualified,
  brokerIn,
  followingInflation,
  followingPrices,
  risingWith,
  scenarioToRun,
  selectedIn,
  soughtOrder,
  withBroker,
  withPayment,
} from "./plan.js";
export {repointHoldings} from "./repoint.js";
export {reword} from "./reword.js";
export {type DraftRow, type Notebook, parsePlainNotebook} from "./schema.js";
export {fileWithToday, withToday} from "./today.js";
