import type {ComponentChildren} from "preact";
import {useState} from "preact/hooks";
import type {Objection} from "../../document/attempt.js";

interface Props<Item> {
  items: readonly Item[];
  line: (item: Item, at: number) => ComponentChildren;
  opened: (item: Item, replace: (item: Item) => Objection, at: number) => ComponentChildren;
  blank: Item;
  addText: string;
  removeText: string;
  least?: number;
  onChange: (items: Item[]) => Objection;
}

/** A line for each item. One at a time opens to be changed. */
export function OpeningList<Item>({items, line, opened, blank, addText, removeText, least = 0, onChange}: Props<Item>) {
  const [open, setOpen] = useState<number>();
  const change = (next: Item[], toOpen?: number) => onChange(next) ?? setOpen(toOpen);
  return (
    <>
      <ul class="valued">
        {items.map((item, i) => (
          <li key={i}>
            <button type="button" aria-expanded={open === i} onClick={() => setOpen(open === i ? undefined : i)}>
              {line(item, i)}
            </button>
            {open === i && (
              <div class="opened">
                {opened(item, (next) => onChange(items.with(i, next)), i)}
                <button
                  type="button"
                  class="screen-only"
                  disabled={items.length <= least}
                  onClick={() => change(items.toSpliced(i, 1))}
                >
                  {removeText}
                </button>
              </div>
            )}
          </li>
        ))}
      </ul>
      <div class="actions screen-only">
        <button type="button" onClick={() => change([...items, blank], items.length)}>
          {addText}
        </button>
      </div>
    </>
  );
}
