export {
  type Axis,
  type Block,
  blocksOf,
  type GoalBlock,
  NOTEBOOK_LIMITS,
  RESULT_VIEWS,
  type WhatIfBlock,
} from "./blocks.js";
export {type Computed, computeNotebook, recompute} from "./compute.js";
export {notebookFile, parseNotebook} from "./file.js";
export {
  completions,
  evaluate,
  isName,
  namesIn,
  RESULT_FUNCTIONS,
  type ResultFunction,
  readFormula,
  renameIn,
  type Scope,
  showFormula,
  toExcel,
} from "./formula/index.js";
export {parseNotebookLazily, readNotebookLink, writeNotebookLink} from "./link.js";
export {figureAt} from "./paths.js";
export {renameName} from "./rename.js";
export {type DraftRow, type Notebook, parsePlainNotebook} from "./schema.js";
export {seekGoal, type WhatIfTable, whatIf} from "./what-if.js";
