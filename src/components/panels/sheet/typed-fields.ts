export const TYPED_FIELDS = ["date", "type", "amount", "units", "every", "until"] as const;
export type TypedField = (typeof TYPED_FIELDS)[number];
