import {useLayoutEffect, useRef, useState} from "preact/hooks";
import {classroom} from "../../../../i18n/lessons.js";
import {BlockFrame} from "./frame.js";
import {blockList} from "./state.js";

const STEP_KEYS: Record<string, number> = {ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1};

/** Named values share a slide with the block after them, so that a slider is seen with what it moves. */
function slidesOf<Block extends {type: string}>(blocks: readonly Block[]): Block[][] {
  const slides: Block[][] = [];
  for (const block of blocks) {
    const last = slides.at(-1);
    if (last?.at(-1)?.type === "name") last.push(block);
    else slides.push([block]);
  }
  return slides;
}

/** The notebook for a projector: one block at a time, in large type. */
export default function Presenter({onLeave}: {onLeave: () => void}) {
  const slides = slidesOf(blockList.value);
  const [reached, setReached] = useState(0);
  const place = Math.min(reached, slides.length - 1);
  const stage = useRef<HTMLDivElement>(null);
  const move = (by: number) => setReached(Math.max(0, Math.min(slides.length - 1, place + by)));
  const leave = () => {
    onLeave();
    setTimeout(() => document.querySelector<HTMLElement>("#present")?.focus());
  };
  useLayoutEffect(() => {
    if (!stage.current?.contains(document.activeElement)) stage.current?.focus();
    const onKey = (event: KeyboardEvent) => {
      const target = event.target as HTMLElement;
      if (target.closest("dialog")) return;
      if (event.key === "Escape") leave();
      // A field keeps its arrows; a clicker's page keys always step.
      const isTaken = target.matches("input") && event.key.startsWith("Arrow");
      const by = STEP_KEYS[event.key];
      if (!by || isTaken || event.altKey || event.metaKey) return;
      event.preventDefault();
      move(by);
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [place, slides.length]);
  return (
    <div ref={stage} class="presenter" tabIndex={-1}>
      {slides[place]?.map((block) => (
        <BlockFrame key={block.id} block={block} isFixed />
      ))}
      <div class="actions">
        <button type="button" onClick={() => move(-1)}>
          {classroom.back()}
        </button>
        <button type="button" class="primary" onClick={() => move(1)}>
          {classroom.forward()}
        </button>
        <span class="note grow" aria-live="polite">
          {classroom.progress({step: place + 1, all: slides.length})}
        </span>
        <button type="button" onClick={leave}>
          {classroom.leave()}
        </button>
      </div>
    </div>
  );
}
