import type {ComponentChildren} from "preact";
import {useLayoutEffect, useRef, useState} from "preact/hooks";
import {plan} from "../../../document/plan.js";
import {Presenter} from "../../../kit/ui/presenter.js";
import {BlockFrame} from "./frame.js";
import {blockList} from "./state.js";

const FIGURES = ["result", "what-if", "goal"];
/** A slide that would have to be smaller than this scrolls instead. */
const LEAST_SCALE = 0.8;

/** Named values share a slide with the block after them, and a text with the figure that it leads to. */
function slidesOf<Block extends {type: string}>(blocks: readonly Block[]): Block[][] {
  const slides: Block[][] = [];
  for (const block of blocks) {
    const last = slides.at(-1);
    const isLedTo = last?.length === 1 && last[0]?.type === "text" && FIGURES.includes(block.type);
    if (isLedTo || last?.at(-1)?.type === "name") last.push(block);
    else slides.push([block]);
  }
  return slides;
}

/** A slide has one width on every wide screen, and is scaled to fill the room that there is. */
function Slide({children}: {children: ComponentChildren}) {
  const room = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const [outer, inner] = [room.current, room.current?.firstElementChild];
    if (!outer || !(inner instanceof HTMLElement)) return;
    const observer = new ResizeObserver(() => {
      const scale = Math.min(outer.offsetWidth / inner.offsetWidth, outer.offsetHeight / inner.offsetHeight);
      inner.style.setProperty("--scale", String(Math.max(LEAST_SCALE, scale)));
      outer.dataset.fits = String(scale >= LEAST_SCALE);
    });
    for (const box of [outer, inner]) observer.observe(box);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={room} class="slide-room">
      <div class="slide">{children}</div>
    </div>
  );
}

/** The notebook for a projector: one block at a time, in large type. */
export default function Slides({onLeave}: {onLeave: () => void}) {
  const slides = slidesOf(blockList.value);
  const [reached, setReached] = useState(0);
  const place = Math.min(reached, slides.length - 1);
  const {name} = plan.value;
  const move = (by: number) => setReached(Math.max(0, Math.min(slides.length - 1, place + by)));
  const leave = () => {
    onLeave();
    setTimeout(() => document.querySelector<HTMLElement>("#present")?.focus());
  };
  return (
    <Presenter class="slides" step={place + 1} all={slides.length} onMove={move} onLeave={leave}>
      <Slide key={place}>
        {name && (place ? <p class="note">{name}</p> : <h1>{name}</h1>)}
        {slides[place]?.map((block) => (
          <BlockFrame key={block.id} block={block} isFixed />
        ))}
      </Slide>
    </Presenter>
  );
}
