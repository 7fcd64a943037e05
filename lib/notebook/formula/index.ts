export {evaluate, type Scope} from "./evaluate.js";
export {toExcel, toExcelIn} from "./excel.js";
export {RESULT_FUNCTIONS, type ResultFunction} from "./signatures.js";
export {completions, givesText, isName, namesIn, readFormula, renameIn, showFormula} from "./text.js";
