export {isRightAnswer} from "./answer.js";
export {type Computed, computeNotebook, recompute} from "./compute.js";
export {notebookFile, parseNotebook, problemsIn} from "./file.js";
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
export {fractionOf, percentsAmong, pointsOf, type Slip} from "./formula/percents.js";
export {fromPoints, toPoints} from "./formula/points.js";
export {renameName} from "./rename.js";
export {seekGoal, type WhatIfTable, whatIf} from "./what-if.js";
