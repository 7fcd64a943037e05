// A bundler loads a whole list of named exports together. Two lists keep the formulas' code out of pages that use none.
export * from "./computing-exports.js";
export * from "./plain-exports.js";
