import type {Column} from "../../kit/columns.js";

export interface InsideProps {
  /** The holding in view. */
  readonly column: Column;
}
