import type {ComponentChildren} from "preact";
import {useState} from "preact/hooks";
import {common} from "../../../i18n/common.js";
import {number} from "../../../i18n/format.js";

export interface TableData {
  readonly head: readonly ComponentChildren[];
  /** The first cell of a row is its heading. */
  readonly rows: readonly (readonly ComponentChildren[])[];
  /** The columns that hold words rather than figures, besides the first. */
  readonly words?: readonly number[] | "all";
  /** The last row sums up the others. */
  readonly total?: boolean;
}

const PAGE = 120;

/** Stands under a list of which only the first rows are shown. */
export const ShowMore = ({shown, all, onChange}: {shown: number; all: number; onChange: (shown: number) => void}) => (
  <p class="note">
    {common.firstRows({shown: number(shown), all: number(all)})}{" "}
    <button type="button" onClick={() => onChange(shown * 4)}>
      {common.showMore()}
    </button>
  </p>
);

export function Table({
  label,
  head,
  rows,
  words = [],
  total,
  class: kind = "",
}: TableData & {label: string; class?: string}) {
  const [shown, setShown] = useState(PAGE);
  const visible = rows.filter((_, row) => row < shown || (total && row === rows.length - 1));
  const align = (column: number) => (column === 0 || words === "all" || words.includes(column) ? undefined : "figure");
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard */}
      <section class={`scroller ${kind}`} tabIndex={0} aria-label={label}>
        <table>
          <thead>
            <tr>
              {head.map((cell, i) => (
                <th key={i} scope="col" class={align(i)}>
                  {cell}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {visible.map((cells, row) => (
              <tr key={row} class={total && row === visible.length - 1 ? "total" : undefined}>
                {cells.map((cell, i) =>
                  i ? (
                    <td key={i} class={align(i)} data-label={typeof head[i] === "string" ? head[i] : undefined}>
                      {cell}
                    </td>
                  ) : (
                    <th key={i} scope="row">
                      {cell}
                    </th>
                  ),
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      {rows.length > visible.length && <ShowMore shown={shown} all={rows.length} onChange={setShown} />}
    </>
  );
}
