export {readNotebookLink, writeNotebookLink} from "./link.js";
export {type DraftRow, type Notebook, parseNotebook} from "./schema.js";
