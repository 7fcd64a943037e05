// What computes formulas, as a module of its own, so that a page loads it only for a document that has some.
export {notebookFile, parseNotebook, recompute} from "fundcost/notebook";
