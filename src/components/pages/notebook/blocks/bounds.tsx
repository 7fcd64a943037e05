import {boundsText} from "./scale.js";

/** Says when the range of a percent looks a hundred times too wide. */
export function Bounds({name, from, to}: {name: string; from: string; to: string}) {
  const text = boundsText(name, [from, to]);
  return text ? (
    <p class="notice screen-only" role="status">
      {text}
    </p>
  ) : null;
}
