/** In a workbook, a figure may have a defined `name`, and a `formula` in Excel's own syntax that gives it. */
export interface Modelled {
  readonly name?: string | undefined;
  readonly formula?: string | undefined;
}

interface Styled {
  /** A result that the workbook will not recalculate. It is shaded. */
  readonly isFixed?: boolean | undefined;
  /** The decimals to show. Left out, a number written as a string shows those that it has. */
  readonly places?: number | undefined;
  /** Shows 0.15 as 15%. */
  readonly isPercent?: boolean | undefined;
}

/** A string is always text, whatever it starts with. Numbers and dates say that they are. */
export type OutputCell =
  string | (({readonly number: string | number} | {readonly date: string}) & Modelled & Styled) | undefined;

export type OutputRows = readonly (readonly OutputCell[])[];

export interface OutputSheet {
  readonly name: string;
  readonly rows: OutputRows;
  /** Takes the sheet's first row, so `rows` then start in its second. */
  readonly note?: string | undefined;
  /** One by default. A heading in an upper row spans the undefined cells after it. */
  readonly headingRows?: number | undefined;
  readonly frozenColumns?: number | undefined;
  /** Whether the last row holds totals. */
  readonly hasTotals?: boolean | undefined;
  readonly dateFormat?: string | undefined;
  /** The workbook opens on this sheet, or else on its first. */
  readonly isActive?: boolean | undefined;
}
