import {useState} from "preact/hooks";
import {FigureDialog} from "../cards/cards.js";
import type {Computed} from "./lines.js";
import type {Total} from "./totals.js";

/** The arithmetic of a total, in the same dialog as on Compare. */
export function useTotalDialog({outcomes}: Computed) {
  const [opened, open] = useState<{total: Total; outcome: number}>();
  const outcome = opened && outcomes[opened.outcome];
  const dialog = opened && outcome && (
    <FigureDialog outcome={outcome} name={opened.total} onClose={() => open(undefined)} />
  );
  return [dialog, (total: Total, place: number) => open({total, outcome: place})] as const;
}
