import {endStep, travel} from "./open.js";

const TYPED_IN = 'input:not([type="checkbox"], [type="radio"], [type="file"]), textarea';
const targetOf = ({target}: Event) => (target instanceof Element ? target : undefined);

/** A field keeps Ctrl+Z for its own text while that text is not in the document. */
const hasOwnUndo = (element: Element | undefined) =>
  !!element?.closest("dialog") || (!!element?.matches(TYPED_IN) && element.matches('.sheet *, [aria-invalid="true"]'));

function onKey(event: KeyboardEvent): void {
  const target = targetOf(event);
  const direction = event.code === "KeyY" || event.shiftKey ? "redo" : "undo";
  if ((event.ctrlKey || event.metaKey) && ["KeyZ", "KeyY"].includes(event.code) && !hasOwnUndo(target)) {
    event.preventDefault();
    travel(direction);
  } else if (!target?.matches(TYPED_IN)) endStep();
}

/** Makes each thing that the user does one step of the history, and takes Ctrl+Z and Ctrl+Y on any page. */
export function watchGestures(): void {
  const capture = {capture: true};
  for (const type of ["pointerdown", "focusin", "paste", "cut", "drop"]) addEventListener(type, endStep, capture);
  addEventListener(
    "input",
    (event) => targetOf(event)?.matches(`select, input:not(${TYPED_IN})`) && endStep(),
    capture,
  );
  addEventListener("keydown", onKey, capture);
}
