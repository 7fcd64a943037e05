import type {Path} from "./presets.js";

/** Each point's share of the way along, and its level. */
export type Shape = readonly (readonly number[])[];

const MOST_POINTS = 30;

export const steadyShape = (percent: number): Shape =>
  [0, 0.25, 0.5, 0.75, 1].map((share) => [share, (1 + percent / 100) ** (5 * share)]);

function shapeOf(path: Path): Shape {
  if (path.kind === "growth") return steadyShape(Number(path.percent));
  const {points} = path;
  const step = Math.ceil(points.length / MOST_POINTS);
  const kept = points.filter((_, i) => i % step === 0 || i === points.length - 1);
  const times = kept.map(([day]) => Date.parse(day));
  const [first = 0, last = 0] = [times[0], times.at(-1)];
  return kept.map(([, level], i) => [((times[i] ?? 0) - first) / (last - first || 1), Number(level)]);
}

/** A shape the size of an icon. Its name always stands beside it. */
export function ShapePicture({shape}: {shape: Shape}) {
  const levels = shape.map(([, level = 0]) => level);
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  // A small move stays small in the picture.
  const span = Math.max(high - low, high / 3);
  const points = shape.map(([share = 0, level = 0]) => [2 + 36 * share, 11 - (18 * (level - (low + high) / 2)) / span]);
  return (
    <svg class="path-picture" viewBox="0 0 40 22" aria-hidden="true">
      <polyline points={points.join(" ")} />
    </svg>
  );
}

export const PathPicture = ({path}: {path: Path}) => <ShapePicture shape={shapeOf(path)} />;
