import type {ComponentChildren} from "preact";
import {useLayoutEffect, useRef} from "preact/hooks";
import {presenting} from "../../../i18n/presenting.js";

const STEP_KEYS: Record<string, number> = {ArrowRight: 1, PageDown: 1, " ": 1, ArrowLeft: -1, PageUp: -1};

interface Props {
  class: string;
  zoom?: number;
  /** Counted from 1. */
  step: number;
  all: number;
  /** What the steps belong to, if that can change. */
  subject?: string;
  namesKeys?: boolean;
  onMove: (by: number) => void;
  onLeave: () => void;
  children: ComponentChildren;
}

/** The whole screen for a projector, stepped through by keys, a clicker or its buttons. */
export function Presenter({class: kind, zoom, step, all, subject, namesKeys, onMove, onLeave, children}: Props) {
  const stage = useRef<HTMLDivElement>(null);
  // Focus must not be lost with a slide that goes.
  useLayoutEffect(() => {
    if (!stage.current?.contains(document.activeElement)) stage.current?.focus();
  }, [subject, step]);
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      if (document.querySelector("dialog[open]")) return;
      if (event.key === "Escape" && !event.defaultPrevented) onLeave();
      const target = event.target as HTMLElement;
      // A field keeps its arrows, and a button or a text its space bar; a clicker's page keys always step.
      const isTaken =
        (target.matches("input") && event.key.startsWith("Arrow")) ||
        (target.matches("button, summary, select, input:not([type=range])") && event.key === " ");
      const by = STEP_KEYS[event.key];
      if (!by || isTaken || event.altKey || event.metaKey) return;
      event.preventDefault();
      onMove(by);
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  });
  return (
    <div ref={stage} class={`presenter ${kind}`} style={{"--zoom": zoom}} tabIndex={-1}>
      {children}
      <div class="actions">
        <button type="button" onClick={() => onMove(-1)}>
          {presenting.back()}
        </button>
        <button type="button" class="primary" onClick={() => onMove(1)}>
          {presenting.forward()}
        </button>
        <span class="note grow" aria-live="polite">
          {presenting.progress({step, all})}
          {namesKeys && <span class="key-hints"> · {presenting.keys()}</span>}
        </span>
        <button type="button" onClick={onLeave}>
          {presenting.leave()}
        </button>
      </div>
    </div>
  );
}
