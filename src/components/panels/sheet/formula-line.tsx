import type {ComponentChildren} from "preact";
import {useLayoutEffect, useRef} from "preact/hooks";
import {notebook} from "../../../i18n/notebook.js";
import type {Column} from "../../kit/columns.js";
import {CitedFund} from "../../kit/explain/rulebook.js";

const DOUBLE_CLICK_MS = 400;

/** The cells must not move under the pointer, so the bar keeps its height in a drag and a double click. */
function useSteadyHeight() {
  const bar = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const box = bar.current;
    if (!box) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const follow = ({type}: Event) => {
      clearTimeout(timer);
      if (type === "pointerdown") box.style.height = `${box.offsetHeight}px`;
      else timer = setTimeout(() => box.style.removeProperty("height"), type === "click" ? DOUBLE_CLICK_MS : 0);
    };
    const types = ["pointerdown", "click", "pointercancel", "keydown"];
    for (const type of types) document.addEventListener(type, follow, true);
    return () => {
      clearTimeout(timer);
      for (const type of types) document.removeEventListener(type, follow, true);
    };
  }, []);
  return bar;
}

interface Props {
  place?: string | undefined;
  fund?: Column["fund"] | undefined;
  children?: ComponentChildren;
}

/**
 * The formula bar of any sheet. A sheet draws it just above its cells, and feeds it from its own selection:
 * `place` names the selected cell ("Row 3, Amount"), and the children are its text, its formula in `<code>`,
 * or the `<Steps>` of its figure, whose clauses are those of `fund`. With nothing selected, give it a short hint in
 * `<p class="note">`. It is one line high, and grows to hold an explanation.
 */
export function FormulaLine({place, fund, children}: Props) {
  const bar = useSteadyHeight();
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
    <section ref={bar} class="formula screen-only" aria-label={notebook.formula()} aria-live="polite" tabIndex={0}>
      <span class="formula-place">{place ?? <i aria-hidden="true">fx</i>}</span>
      <div class="formula-text">
        <CitedFund.Provider value={fund}>{children}</CitedFund.Provider>
      </div>
    </section>
  );
}
