import type * as Plot from "@observablehq/plot";
import {signal} from "@preact/signals";
import {createContext} from "preact";
import {useContext, useEffect, useLayoutEffect, useRef, useState} from "preact/hooks";
import {common} from "../../../i18n/common.js";
import {dateParts} from "../../../i18n/format.js";
import {Fold} from "../ui/layout.js";
import {firstFetches} from "../ui/lazy.js";
import {Table, type TableData} from "../ui/table.js";

export const NARROW = 560;
/** The left margin that Plot leaves for an axis unless it is given another. */
const PLOT_MARGIN = 40;
const UNSEEN_DELAY_MS = 150;

export interface ChartProps {
  label: string;
  /** The same figures, for those who cannot see the picture or want them exact. */
  table: () => TableData;
  /** Called with the datum under the pointer. */
  onPoint?: ((datum: unknown) => void) | undefined;
}

/** A width for the charts within, whatever their boxes measure. What is hidden until it is printed has no box to measure. */
export const PaperWidth = createContext<number | undefined>(undefined);

export type Marks = typeof import("./marks.js");
const loaded = signal<{marks?: Marks; error?: unknown}>({});

export const loadMarks = (): Promise<unknown> =>
  firstFetches()
    .then(() => import("./marks.js"))
    .then(
      (marks) => loaded.peek().marks ?? (loaded.value = {marks}),
      (error) => (loaded.value = {error}),
    );

/** Plot labels its groups in English, so the words and the table beside a chart speak for the picture. */
export function hideFromSpeech(plot: Element): void {
  for (const group of plot.querySelectorAll("[aria-label], [aria-description]")) {
    group.setAttribute("data-mark", group.getAttribute("aria-label") ?? "");
    group.removeAttribute("aria-label");
    group.removeAttribute("aria-description");
  }
  plot.setAttribute("aria-hidden", "true");
}

/** By how many pixels the labels of the vertical axis stick out on the left. Their width depends on language and font. */
function overhang(plot: Element): number {
  const labels = plot.querySelector('[data-mark="y-axis tick label"]')?.getBoundingClientRect();
  return labels?.width ? Math.max(0, Math.ceil(plot.getBoundingClientRect().left - labels.left)) : 0;
}

const LazyTable = ({label, table}: ChartProps) => <Table label={label} {...table()} />;

/** A Plot chart that fits its box, with its table folded under it. */
export function Chart({
  options,
  onPlot,
  ...props
}: ChartProps & {options: (width: number, Plot: Marks) => Plot.PlotOptions; onPlot?: (plot: Plot.Plot) => void}) {
  const box = useRef<HTMLDivElement>(null);
  const [, setWidth] = useState(0);
  const width = useRef(0);
  const paper = useContext(PaperWidth);
  const {marks, error} = loaded.value;
  if (error) throw error;
  useEffect(() => void loadMarks(), []);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      const measured = Math.floor(entry?.contentRect.width ?? 0);
      if (!measured || measured === width.current) return;
      width.current = measured;
      setWidth(measured);
    });
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  const draw = () => {
    width.current ||= box.current?.clientWidth ?? 0;
    const drawn = paper ?? width.current;
    if (!drawn || !marks) return;
    const wanted = {width: drawn, className: "plot", ...options(drawn, marks)};
    const place = (more?: Plot.PlotOptions) => {
      const made = marks.plot({...wanted, ...more});
      hideFromSpeech(made);
      box.current?.replaceChildren(made);
      return made;
    };
    const first = place();
    const lacking = overhang(first);
    const plot = lacking ? place({marginLeft: (wanted.marginLeft ?? PLOT_MARGIN) + lacking}) : first;
    plot.addEventListener("input", () => plot.value && props.onPoint?.(plot.value));
    onPlot?.(plot);
  };
  // A chart that is out of sight waits until the input rests, so that what is in sight repaints sooner.
  const inSight = useRef(true);
  const [fault, setFault] = useState<{error: unknown}>();
  if (fault) throw fault.error;
  useLayoutEffect(() => {
    const observer = new IntersectionObserver((entries) => (inSight.current = entries.at(-1)?.isIntersecting ?? true));
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (inSight.current || !box.current?.firstChild) return draw();
    const timer = setTimeout(() => {
      try {
        draw();
      } catch (error) {
        setFault({error});
      }
    }, UNSEEN_DELAY_MS);
    return () => clearTimeout(timer);
  });
  return (
    <div class="chart">
      <div ref={box} role="img" aria-label={props.label} />
      <Fold title={common.asTable()}>
        <LazyTable {...props} />
      </Fold>
    </div>
  );
}

/** A time axis in the reader's language, with as much detail as the span needs. */
export function timeAxis(from: Date, to: Date, width: number): Plot.ScaleOptions {
  const days = (+to - +from) / 86_400_000;
  const ticks = Math.max(2, Math.floor(width / 130));
  const detail: Intl.DateTimeFormatOptions =
    days / ticks > 220
      ? {year: "numeric"}
      : days / ticks > 16
        ? {month: "short", year: "numeric"}
        : {day: "numeric", month: "short"};
  return {
    type: "utc",
    label: null,
    ticks: Math.min(ticks, Math.max(1, days)),
    tickFormat: (moment: Date) => dateParts(moment, detail).replace(" г.", ""),
  };
}

export const shortened = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;
