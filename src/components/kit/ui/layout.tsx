import type {Problem} from "fundcost";
import type {ComponentChildren} from "preact";
import {useLayoutEffect, useRef, useState} from "preact/hooks";
import {common} from "../../../i18n/common.js";
import type {Identity} from "../columns.js";
import {Boundary} from "./boundary.js";
import {lazy} from "./lazy.js";

const ProblemList = lazy(() => import("./problem-list.js"));

interface Parent {
  children: ComponentChildren;
}

/** The answer, in a sentence, to the page's heading or to a question of its own. */
export function Answer({question, children, note}: Parent & {question?: string; note?: ComponentChildren}) {
  return (
    <div class="answer">
      {question && <h2>{question}</h2>}
      <p class="lead" aria-live="polite">
        <Boundary>{children}</Boundary>
      </p>
      {note && <p class="note">{note}</p>}
    </div>
  );
}

export function Section({title, note, children, id}: Parent & {title: string; note?: ComponentChildren; id?: string}) {
  return (
    <section class="panel" id={id}>
      <h2>{title}</h2>
      {note && <p class="note">{note}</p>}
      <Boundary>{children}</Boundary>
    </section>
  );
}

/** Folded content, which is not drawn until it is first opened. Costly content can be there `onlyWhileOpen`. */
export function Fold({
  title,
  children,
  open = false,
  id,
  onlyWhileOpen,
}: Parent & {title: ComponentChildren; open?: boolean; id?: string; onlyWhileOpen?: boolean}) {
  const [seen, setSeen] = useState(open);
  const [startsOpen] = useState(open);
  return (
    <details
      class="fold"
      id={id}
      open={startsOpen}
      onToggle={(event) => setSeen(!onlyWhileOpen || event.currentTarget.open)}
    >
      <summary>{title}</summary>
      {seen && <Boundary>{children}</Boundary>}
    </details>
  );
}

export function Dialog({title, onClose, children}: Parent & {title: string; onClose: () => void}) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current?.showModal();
    return () => void setTimeout(() => opener?.focus());
  }, []);
  return (
    <dialog ref={dialog} aria-label={title} onClose={onClose}>
      <div class="dialog-head">
        <h2>{title}</h2>
        <button type="button" onClick={() => dialog.current?.close()}>
          {common.close()}
        </button>
      </div>
      <Boundary>{children}</Boundary>
    </dialog>
  );
}

export function FundName({of}: {of: Identity}) {
  return (
    <span class="fund-name">
      <span class="symbol" style={{color: of.color}} aria-hidden="true">
        {of.symbol}
      </span>
      {of.name}
    </span>
  );
}

export function Problems({problems, title = common.cannotCompute()}: {problems: readonly Problem[]; title?: string}) {
  return (
    <div class="notice bad" role="alert">
      {title}
      <Boundary>
        <ProblemList problems={problems} />
      </Boundary>
    </div>
  );
}

/** A `hint` is about using the page, so it is not printed. */
export function Notes({
  hint,
  items,
  draw,
}: {
  hint?: string;
  items: readonly string[];
  draw?: (item: string) => ComponentChildren;
}) {
  return hint || items.length ? (
    <ul class="notes">
      {hint && <li class="screen-only">{hint}</li>}
      {[...new Set(items)].map((item) => (
        <li key={item}>{draw?.(item) ?? item}</li>
      ))}
    </ul>
  ) : null;
}
