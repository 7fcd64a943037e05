import type {OrderCells} from "fundcost/files";

export const TYPED_FIELDS = ["date", "type", "amount", "units", "every", "until", "rise"] as const;
/** The columns for a statement's own figures, with their names in an order's `stated`. */
export const STATED = {
  statedUnits: "units",
  statedPrice: "price",
  statedCash: "cash",
  statedTax: "tax",
  statedCharge: "charge",
} as const;
export type StatedField = keyof typeof STATED;
export const STATED_FIELDS = Object.keys(STATED) as StatedField[];
export const ALL_FIELDS = [...TYPED_FIELDS, ...STATED_FIELDS, "course" as const];
export type TypedField = (typeof ALL_FIELDS)[number];

export const isStated = (field: TypedField): field is StatedField => field in STATED;
export const isMoney = (field: TypedField) =>
  field === "amount" || field === "statedCash" || field === "statedTax" || field === "statedCharge";
export const isDate = (field: TypedField) => field === "date" || field === "until";
export const takesFormula = (field: TypedField): boolean => field !== "type" && field !== "every" && field !== "course";
export const textIn = (cells: OrderCells, field: TypedField): string => cells[field] ?? "";
