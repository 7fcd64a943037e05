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
export {readNotebookLink, writeNotebookLink} from "./link.js";
export {type DraftRow, type Notebook, parseNotebook} from "./schema.js";
